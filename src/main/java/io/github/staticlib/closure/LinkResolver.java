package io.github.staticlib.closure;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.Objects.requireNonNull;

import io.github.staticlib.archive.read.FileKind;
import io.github.staticlib.archive.read.LinkerScript;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.linker.LinkLine;
import io.github.staticlib.linker.LinkLine.FileItem;
import io.github.staticlib.linker.LinkLine.Mode;
import io.github.staticlib.linker.LinkLine.Named;
import io.github.staticlib.linker.LinkLine.Option;
import io.github.staticlib.linker.Linker;
import io.github.staticlib.linker.Linkers;
import io.github.staticlib.plan.ExternalDependencies;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides for each item of the link line whether it is merged, shipped or left to the consumer. */
final class LinkResolver {
  private static final Pattern FRAMEWORK = Pattern.compile("/([^/]++)(?<=\\.framework)");

  private final ConfiguredProject project;
  private final TargetGraph graph;
  private final PathOwners places;
  private final Inputs inputs;
  private final ExternalLinks external;
  private final SharedLibraries shared;
  private final List<Path> directories = new ArrayList<>();
  private final Linker linker;
  private final LinkLine line;
  private final Set<Path> openScripts = new HashSet<>();
  private final Set<Target> shippedTargets = new HashSet<>();
  private final Log log;

  LinkResolver(
      ConfiguredProject project,
      TargetGraph graph,
      PathOwners places,
      Inputs inputs,
      ExternalLinks external,
      Log log) {
    this.project = project;
    this.graph = graph;
    this.places = places;
    this.inputs = inputs;
    this.external = external;
    this.log = log;
    linker = Linkers.of(project.platform(), project.toolchain().isZig());
    line = linker.read(ProbeLinkLine.ofTargets(project, graph));
    for (String folder : linker.read(project.linkProbe().linkLine()).directories()) {
      path(folder).ifPresent(directories::add);
    }
    graph.linked().forEach(target -> directories.addAll(target.paths("LINK_DIRECTORIES")));
    directories.removeIf(places::isSystemFolder);
    List<Path> runFolders = new ArrayList<>(directories);
    line.runDirectories().forEach(folder -> path(folder).ifPresent(runFolders::add));
    shared = new SharedLibraries(places, project.platform(), runFolders, log);
  }

  void resolve(List<Path> listedArchives) throws IOException {
    for (LinkLine.Item item : line.items()) {
      if (item instanceof FileItem file) {
        Optional<Path> path = path(file.path()).filter(each -> each.getFileName() != null);
        if (path.isPresent()) {
          file(path.get(), file.mode(), chainOf(path.get(), path.get().getFileName().toString()));
        } else {
          external.addOption(List.of(file.path()));
        }
      } else if (item instanceof Named named) {
        named(named, null);
      } else if (item instanceof Option option) {
        option(option.words());
      }
    }
    new SharedTargets(project, graph).optionsForConsumers(log).forEach(external::addOption);
    inputs.addUnlinkedObjectLibraries();
    for (Path archive : listedArchives) {
      file(archive, Mode.PLAIN, List.of());
    }
  }

  /** The targets whose code is merged or ships. */
  Set<Target> packed() {
    Set<Target> packed = new HashSet<>(shippedTargets);
    packed.addAll(inputs.targets());
    return packed;
  }

  ExternalDependencies finish() {
    external.addInterfaceTargets(packed());
    return external.finish(shared);
  }

  private void option(List<String> words) {
    if (words.get(0).endsWith("framework")) {
      external.addFlag(String.join(" ", words));
    } else if (words.get(0).matches("-i?F.*")) {
      path(words.size() > 1 ? words.get(1) : words.get(0).substring(2))
          .filter(folder -> !slashed(folder).matches("(.*\\.sdk)?/(System/)?Library/.*"))
          .map(places::label)
          .map(
              "Frameworks are not packaged. Consumers need their own copy of those in %s, and an -F option for its directory."
                  ::formatted)
          .ifPresent(log::warn);
    } else {
      external.addOption(words);
    }
  }

  /** {@code chain} is set where a linker script names the library. */
  private void named(Named library, @Nullable List<String> chain) throws IOException {
    Platform platform = project.platform();
    String name = library.name();
    if (name.matches("jvm|jawt")) {
      return;
    }
    boolean staticOnly =
        library.mode().staticOnly() || project.linkProbe().linkFlags().contains("-static");
    List<String> candidates = linker.candidates(name, staticOnly);
    // Microsoft's linker looks in the current folder first, where CMake leaves the top directory's
    // libraries.
    Optional<Path> file =
        LibraryNames.find(candidates, platform.isMsvc() ? List.of(project.tree()) : List.of())
            .or(() -> LibraryNames.find(candidates, directories));
    if (file.isPresent()) {
      file(
          file.get(),
          library.mode(),
          chain != null ? chain : chainOf(file.get(), name.replaceFirst("^:", "")));
      return;
    }
    if (inputs.excludesName(candidates)) {
      return;
    }
    if (platform.os().equals("linux")
        && !project.toolchain().crossCompiling()
        && !name.matches("c|m|dl|rt|pthread|util")
        && LibraryNames.find(candidates, places.systemLibraries()).isEmpty()) {
      log.warn(
          "-l%s (linked by %s) was not found in the link directories or on this system. "
                  .formatted(name, String.join(" > ", chainOf(project.tree(), name)))
              + "It is not merged, and consumers must supply it. To merge it, link it by its full path or by its target.");
    }
    external.addFlag(linker.library(name, library.mode()));
  }

  /** An empty chain stands for {@code <archives>}. */
  private void file(Path file, Mode mode, List<String> chain) throws IOException {
    boolean listed = chain.isEmpty();
    Optional<Path> holder =
        places
            .packageOf(file)
            .filter(each -> !listed && each.holds(file))
            .map(NativePackage::library);
    if (holder.isPresent()) {
      graph
          .owner(file)
          .filter(unused -> places.packageOf(file).orElseThrow().embedded())
          .ifPresent(shippedTargets::add);
      file(holder.get(), mode, chain);
      return;
    }
    Optional<Target> owner = graph.owner(file);
    boolean built = owner.isPresent() && !owner.get().imported();
    Matcher framework = FRAMEWORK.matcher(slashed(file));
    Optional<NativePackage> dependency =
        places.packageOf(file).filter(each -> !each.embedded() && !listed);

    if (!listed && !built && LibraryNames.stem(file).matches("jvm|jawt")) {
      // Whether they are needed shows in the merged library's symbols.
      log.debug("Leaving out " + file);
    } else if (owner.filter(inputs::givesObjects).isPresent()) {
      log.debug("Merging the objects of " + file);
    } else if (dependency.isPresent()) {
      boolean isLibrary = FileTrees.real(file).equals(FileTrees.real(dependency.get().library()));
      // Its merged library may not hold every library that it ships.
      if (!isLibrary && owner.filter(Target::isStatic).isPresent()) {
        external.addTargetOf(dependency.get(), owner.get(), searchFlag(file));
      }
      // Its other files usually follow its library, and are then already provided for.
      if (isLibrary || !external.hasPackage(dependency.get())) {
        external.addPackage(
            dependency.get(), isLibrary && mode.whole(), owner.map(graph::isVisible).orElse(true));
      }
    } else if (inputs.excludes(file, owner)) {
      if (!listed && !leaveToFindDependency(owner, file) && places.isSystemFile(file)) {
        external.addFlag(searchFlag(file));
      }
    } else if (framework.find()
        && (!Files.isRegularFile(file) || FileKind.of(file) != FileKind.ARCHIVE)) {
      option(List.of("-F" + slashed(file).replaceFirst("/[^/]+\\.framework(/.*)?$", "")));
      external.addFlag("-framework " + framework.group(1).replace(".framework", ""));
    } else if (!listed && !built && places.isRuntime(file)) {
      external.addFlag(searchFlag(file));
    } else if (!Files.isRegularFile(file)) {
      throw new BuildFailure(
          "%s, %s, %s."
              .formatted(
                  places.label(file),
                  inputs.describe(file, chain).origin(),
                  Files.isSymbolicLink(file) ? "is a broken symbolic link" : "does not exist"),
          "Supply the file or correct its path. If the build generates it, use add_dependencies to make the target that links it depend on that step.");
    } else {
      byContent(file, mode, chain, owner);
    }
  }

  private void byContent(Path file, Mode mode, List<String> chain, Optional<Target> owner)
      throws IOException {
    FileKind kind = FileKind.of(file, project.platform());
    boolean dynamic =
        !chain.isEmpty() && (kind == FileKind.SHARED_LIBRARY || kind == FileKind.IMPORT_LIBRARY);
    if (!dynamic && kind != FileKind.LINKER_SCRIPT) {
      inputs.add(file, mode.whole(), chain);
    } else if (places.isBelowSystem(file) && leaveToFindDependency(owner, file)) {
      log.debug(file + " is left to find_dependency");
    } else if (places.isSystemFile(file)) {
      String flag = searchFlag(file);
      external.addFlag(linker.inMode(flag, new Mode(false, false, mode.alwaysNeeded())));
      if (chain.isEmpty()) {
        log.warn(
            "%s is a linker script of the system, not an archive, so consumers link it as %s. To merge the libraries that it names, list them in <archives>: %s"
                .formatted(file, flag, LinkerScript.inputs(file)));
      }
    } else if (dynamic) {
      owner.ifPresent(shippedTargets::add);
      external.add(
          kind == FileKind.SHARED_LIBRARY
              ? shared.add(file, mode.alwaysNeeded())
              : shared.addImportLibrary(file, owner.map(graph::files).orElse(List.of())));
    } else {
      script(file, mode, chain);
    }
  }

  private void script(Path script, Mode mode, List<String> chain) throws IOException {
    if (!openScripts.add(FileTrees.real(script))) {
      throw new BuildFailure(
          "The linker script %s refers to itself, directly or through another script."
              .formatted(places.label(script)),
          "Correct the script, or link the archives that it names directly.");
    }
    Path folder = requireNonNull(script.getParent());
    directories.add(folder);
    for (String name : LinkerScript.inputs(script)) {
      if (name.startsWith("-l")) {
        named(new Named(name.substring(2), mode), chain);
      } else {
        List<Path> folders =
            Stream.of(List.of(folder), directories, places.systemLibraries())
                .flatMap(List::stream)
                .toList();
        Optional<Path> file = LibraryNames.find(List.of(name), folders);
        if (file.isEmpty()) {
          throw new BuildFailure(
              "The linker script %s names %s, which does not exist."
                  .formatted(places.label(script), name),
              "Put that file into the script's directory.");
        }
        // The user did not list the script's inputs in <archives>, even if the script is there.
        file(file.get().normalize(), mode, chain.isEmpty() ? List.of(places.label(script)) : chain);
      }
    }
    directories.remove(directories.size() - 1);
    openScripts.remove(FileTrees.real(script));
  }

  private boolean leaveToFindDependency(Optional<Target> owner, Path file) throws IOException {
    return owner.isPresent() && external.addTarget(owner.get(), List.of(searchFlag(file)));
  }

  private String searchFlag(Path file) throws IOException {
    return linker.searchFlag(places.linkName(file));
  }

  private List<String> chainOf(Path file, String spelling) {
    return graph
        .owner(file)
        .or(() -> graph.linkerOf(spelling))
        .map(graph::chain)
        .orElse(project.report().chosen());
  }

  private Optional<Path> path(String text) {
    return PathText.resolve(project.tree(), text).map(Path::normalize);
  }
}
