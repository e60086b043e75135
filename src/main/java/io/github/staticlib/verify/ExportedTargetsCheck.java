package io.github.staticlib.verify;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.bundle.Merged;
import io.github.staticlib.cmake.CMake;
import io.github.staticlib.cmake.ConsumerProject;
import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.Codemodel;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.consumer.ConsumerBuild;
import io.github.staticlib.host.Diagnostics;
import io.github.staticlib.host.Executables;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.host.ShellWords;
import io.github.staticlib.host.ToolFailure;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.linker.LinkLine;
import io.github.staticlib.linker.Linker;
import io.github.staticlib.linker.Linkers;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.plan.ProjectPackage;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Template;
import io.github.staticlib.support.Words;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Links a program against each library target that the project exports and each pkg-config module,
 * and makes sure that none takes one of the project's libraries from elsewhere.
 */
final class ExportedTargetsCheck {
  private static final int MOST_LISTED = 20;

  private final Merged merged;
  private final ConfiguredProject producer;
  private final Path prefix;
  private final Log log;

  /** What each program of the consumer project links, as users would say it. */
  private final List<String> subjects = new ArrayList<>();

  /** {@code prefix} is the unpacked package. */
  ExportedTargetsCheck(Merged merged, Path prefix, Log log) {
    this.merged = merged;
    this.producer = merged.project();
    this.prefix = prefix;
    this.log = log;
  }

  /** Returns how many targets and modules link. */
  int run(PackagePlan plan, String packageFile) throws IOException {
    ConsumerBuild user = new ConsumerBuild(merged, prefix.resolveSibling("n"));
    ConsumerProject project = user.project();
    StringBuilder body =
        new StringBuilder(Template.text(ExportedTargetsCheck.class, "own-names.cmake"));
    for (ProjectPackage own : plan.packages()) {
      // A directory for each, since two packages may have targets of one name.
      StringBuilder script =
          new StringBuilder("find_package(" + own.name() + " CONFIG REQUIRED)\n");
      own.targets()
          .forEach(target -> script.append(program(target, "link_target", List.of(target))));
      project.write(own.name() + "/CMakeLists.txt", script.toString());
      body.append("add_subdirectory(" + own.name() + ")\n");
    }
    modules().forEach((name, flags) -> body.append(program(name, "link_flags", flags)));
    if (subjects.isEmpty()) {
      return 0;
    }
    project.askForModel();
    Map<String, String> variables = new TreeMap<>();
    plan.packages()
        .forEach(
            own ->
                variables.put(
                    own.name() + "_DIR",
                    slashed(prefix.resolve(plan.layout().folderFor(own.name())))));
    try {
      user.configure(prefix, body.toString(), false, variables);
    } catch (ToolFailure failure) {
      log.warn(
          "A consumer cannot use the project's exported targets or .pc files. "
              + failure.getMessage());
      return 0;
    }
    Codemodel model = project.model();
    refuseOutsideLibraries(model, packageFile);
    List<String> output = project.attempt("programs");
    List<String> failed = new ArrayList<>();
    int linked = 0;
    for (int i = 0; i < subjects.size(); i++) {
      Optional<BuildTarget> program = model.target("p" + i);
      if (program.isPresent() && Files.exists(program.get().artifacts().get(0))) {
        linked++;
      } else if (program.isPresent()) {
        failed.add(subjects.get(i));
      }
    }
    if (!failed.isEmpty()) {
      Diagnostics errors = new Diagnostics();
      output.forEach(errors);
      log.warn(
          "A program does not link against %s of %s:\n%s\nIf the same happens with the project's own cmake --install, consumers should link %s instead."
              .formatted(
                  Words.firstFew(failed),
                  packageFile,
                  String.join("\n", errors.summary()),
                  plan.layout().target()));
    }
    FileTrees.tidy(prefix.resolveSibling("n"), log);
    return linked;
  }

  private String program(String subject, String function, List<String> items) {
    subjects.add(subject);
    return "%s(p%d %s)\n".formatted(function, subjects.size() - 1, CMakeText.list(items));
  }

  /** The link flags of each {@code .pc} file, as pkg-config gives them. */
  private Map<String, List<String>> modules() throws IOException {
    Map<String, List<String>> flags = new TreeMap<>();
    CMake cmake = producer.cmake();
    Optional<Path> tool =
        Stream.of("pkg-config", "pkgconf")
            .flatMap(name -> Executables.find(name, cmake.environment(), cmake.host()).stream())
            .findFirst();
    // Microsoft's linker does not take such flags.
    if (tool.isEmpty() || merged.layout().platform().isMsvc()) {
      log.info(
          "The .pc files are not checked, because "
              + (tool.isEmpty()
                  ? "pkg-config is not on the PATH."
                  : "MSVC's linker does not take their flags."));
      return flags;
    }
    List<Path> files =
        FileTrees.files(prefix).stream().filter(file -> file.toString().endsWith(".pc")).toList();
    Set<String> folders = new LinkedHashSet<>();
    files.forEach(file -> folders.add(String.valueOf(file.getParent())));
    merged
        .dependencies()
        .packages()
        .forEach(each -> folders.add(each.prefix().resolve("lib/pkgconfig").toString()));
    folders.add(cmake.variable("PKG_CONFIG_PATH"));
    // This machine's own modules are of no use to a cross build.
    boolean cross = producer.toolchain().crossCompiling();
    CMake searching =
        cmake.overriding(
            Map.of(
                cross ? "PKG_CONFIG_LIBDIR" : "PKG_CONFIG_PATH",
                String.join(File.pathSeparator, folders),
                "PKG_CONFIG_SYSROOT_DIR",
                ""));
    for (Path file : files) {
      String name = file.getFileName().toString();
      List<String> output = new ArrayList<>();
      List<String> command =
          List.of(tool.get().toString(), "--static", "--libs", name.replaceFirst("\\.pc$", ""));
      if (searching.exitCode(prefix, command, output::add) == 0) {
        flags.put(name, ShellWords.split(String.join(" ", output), false));
      } else if (cross) {
        log.info(
            name
                + " is not checked, because it requires a pkg-config module of the target system.");
      } else {
        log.warn(
            "pkg-config cannot use %s here, so it is not checked:\n".formatted(name)
                + String.join("\n", Words.first(3, output)));
      }
    }
    return flags;
  }

  private void refuseOutsideLibraries(Codemodel model, String packageFile) throws IOException {
    Set<String> own = new HashSet<>(Set.of(merged.layout().libraryName()));
    producer.model().installation().rules().stream()
        .filter(rule -> !rule.target().isEmpty())
        .map(InstallRule::destination)
        .filter(path -> path.matches(".*\\.(a|lib|dylib|so)"))
        .forEach(path -> own.add(LibraryNames.stem(Path.of(path))));
    merged.closure().excluded().forEach(file -> own.remove(LibraryNames.stem(file)));
    Linker linker = Linkers.of(merged.layout().platform(), producer.toolchain().isZig());
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < subjects.size(); i++) {
      Optional<BuildTarget> program = model.target("p" + i);
      if (program.isPresent()) {
        LinkLine line = linker.read(program.get().linkLine());
        for (String file :
            outsideLibraries(
                line, linker, own, prefix, producer.toolchain().systemLinkDirectories())) {
          faults.add(subjects.get(i) + " links " + file);
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new BuildFailure(
          "Consumers of %s would link one of the project's libraries from outside the package:"
              .formatted(packageFile),
          String.join("\n", Words.first(MOST_LISTED, faults)),
          "Correct the path in the project's Config or .pc file, or add that library to <targets>.");
    }
  }

  /** The files outside the prefix that a link line takes for libraries with these names. */
  static List<String> outsideLibraries(
      LinkLine line, Linker linker, Set<String> names, Path prefix, List<Path> system) {
    List<Path> folders = new ArrayList<>();
    line.directories().forEach(folder -> PathText.parse(folder).ifPresent(folders::add));
    folders.addAll(system);
    List<String> outside = new ArrayList<>();
    for (LinkLine.Item item : line.items()) {
      Optional<Path> file = Optional.empty();
      if (item instanceof LinkLine.Named named) {
        file =
            LibraryNames.find(linker.candidates(named.name(), named.mode().staticOnly()), folders);
      } else if (item instanceof LinkLine.FileItem path) {
        file = PathText.parse(path.path()).filter(Path::isAbsolute);
      }
      file.filter(each -> each.getFileName() != null && names.contains(LibraryNames.stem(each)))
          .filter(each -> !FileTrees.real(each).startsWith(FileTrees.real(prefix)))
          .ifPresent(each -> outside.add(each.toString()));
    }
    return outside;
  }
}
