package io.github.staticlib.contents;

import static java.util.Objects.requireNonNull;

import io.github.staticlib.archive.read.FileKind;
import io.github.staticlib.cmake.MsvcFlags;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.cmake.model.Toolchain;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.linker.LinkLine;
import io.github.staticlib.linker.Linker;
import io.github.staticlib.linker.Linkers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Traces a shipment back to the files that the project did not build itself. Paths are real. */
final class Ingredients {
  final SortedSet<Path> sources = new TreeSet<>();
  final SortedSet<Path> headers = new TreeSet<>();

  /** The system's and the JDK's. */
  final List<Path> platformHeaders = new ArrayList<>();

  /** Archives, objects and shared libraries. */
  final SortedSet<Path> prebuilt = new TreeSet<>();

  /** The name of each found package that is only headers, by one of its files. */
  final SortedMap<Path, String> headerOnly = new TreeMap<>();

  /** Files of libraries that are used but not inside. Their headers do not make them part. */
  final SortedSet<Path> leftOut = new TreeSet<>();

  /** The SHA-256 of some prebuilt files. */
  final Map<Path, String> digests = new HashMap<>();

  boolean cxxRuntime;

  /** The folder of Zig's headers and runtimes, if any file there was read. */
  @Nullable Path zigLibrary;

  private final ConfiguredProject project;
  private final Toolchain toolchain;
  private final IncludedFiles included;
  private final List<Path> systemIncludes;
  private final Map<String, Target> byName = new HashMap<>();
  private final Map<Path, Target> builders = new HashMap<>();
  private final Map<Path, Path> realFolders = new HashMap<>();
  private final Set<Path> read = new HashSet<>();
  private final Set<Path> omitted = new HashSet<>();
  private final Set<String> compiled = new HashSet<>();
  private final Set<String> linked = new HashSet<>();

  Ingredients(ConfiguredProject project, Shipment shipment) throws IOException {
    this.project = project;
    toolchain = project.toolchain();
    included = new IncludedFiles(project.tree());
    systemIncludes = toolchain.systemIncludeDirectories();
    cxxRuntime = shipment.cxxRuntime();
    for (Target target : project.report().targets()) {
      byName.putIfAbsent(target.name(), target);
      if (!target.imported() && target.type().endsWith("_LIBRARY")) {
        built(target.name())
            .forEach(each -> each.artifacts().forEach(file -> builders.put(real(file), target)));
      }
    }
    for (Path file : shipment.leftOut()) {
      omitted.add(real(file));
      leaveOut(file);
    }
    for (Path file : shipment.libraries()) {
      addLibrary(file);
    }
    for (String target : shipment.targets()) {
      addLinked(target);
    }
    shipment.digests().forEach((file, digest) -> digests.put(real(file), digest));
    read.addAll(shipment.headers());
    addHeaders();
  }

  private void addLibrary(Path file) throws IOException {
    Target builder = builders.get(real(file));
    boolean inTree = file.startsWith(project.tree());
    if (builder != null) {
      addLinked(builder.name());
    } else if (inTree && file.toString().matches("(?i).*\\.(o|obj|lo)")) {
      // Without a target's folder, it comes from one of the project's custom commands.
      Optional<String> target = IncludedFiles.targetOf(file);
      if (target.isPresent()) {
        addCompiled(target.get());
      }
      sources.add(real(file));
    } else {
      prebuilt.add(real(file));
    }
  }

  private void addCompiled(String name) throws IOException {
    Optional<BuildTarget> built = project.model().target(name);
    if (built.isEmpty() || !compiled.add(name)) {
      return;
    }
    BuildTarget target = built.get();
    target.compiledSources().forEach(source -> sources.add(real(source)));
    Target described = byName.get(name);
    Set<Path> files =
        included.of(target, described == null ? project.tree() : described.buildDirectory());
    read.addAll(files);
    if (files.isEmpty() && !target.compiledSources().isEmpty()) {
      // Without the compiler's word, any folder on the include path may have been read.
      target.includes().forEach(folder -> read.add(folder.resolve("any.h")));
    }
    for (Path object : target.objectSources()) {
      if (!omitted.contains(real(object))) {
        addLibrary(object);
      }
    }
  }

  /** A target's sources and, if it is a program or a shared library, what its link took in. */
  private void addLinked(String name) throws IOException {
    addCompiled(name);
    Optional<BuildTarget> built =
        project
            .model()
            .target(name)
            .filter(each -> !each.type().matches("(STATIC|OBJECT)_LIBRARY"));
    if (built.isEmpty() || !linked.add(name)) {
      return;
    }
    BuildTarget target = built.get();
    List<String> words = new ArrayList<>(target.linkFlags());
    words.addAll(target.linkWords());
    for (Path file : filesOf(words, requireNonNull(byName.get(name)).buildDirectory())) {
      FileKind kind = FileKind.of(file, project.platform());
      if (kind != FileKind.ARCHIVE && kind != FileKind.OBJECT) {
        leaveOut(file);
      } else if (!isOfTheCLibrary(file)) {
        addLibrary(file);
      }
    }
    cxxRuntime |=
        compiled.stream().flatMap(this::built).anyMatch(each -> each.languages().contains("CXX"))
            && (toolchain.isZig()
                || words.contains("-static-libstdc++")
                || words.contains("-static")
                || MsvcFlags.runtime(target.compileFlags())
                    .filter(kind -> !kind.endsWith("DLL"))
                    .isPresent());
  }

  private boolean isOfTheCLibrary(Path archive) {
    return LibraryNames.stem(archive).matches("c|m|dl|rt|util|pthread|mingw\\w*|moldname")
        && FileTrees.isUnderAny(real(archive), toolchain.systemLinkDirectories());
  }

  private List<Path> filesOf(List<String> words, Path buildDirectory) {
    // Makefiles name files from the target's own folder.
    Path base =
        toolchain.variable("GENERATOR").startsWith("Ninja") ? project.tree() : buildDirectory;
    Linker linker = Linkers.of(project.platform());
    LinkLine line = linker.read(words);
    List<Path> folders = new ArrayList<>();
    line.directories().forEach(text -> PathText.resolve(base, text).ifPresent(folders::add));
    folders.addAll(toolchain.systemLinkDirectories());
    List<Path> files = new ArrayList<>();
    for (LinkLine.Item item : line.items()) {
      if (item instanceof LinkLine.FileItem file) {
        LibraryNames.find(List.of(file.path()), List.of(base, project.tree()))
            .ifPresent(files::add);
      } else if (item instanceof LinkLine.Named named) {
        LibraryNames.find(linker.candidates(named.name(), named.mode().staticOnly()), folders)
            .ifPresent(files::add);
      }
    }
    return files.stream().map(Path::normalize).toList();
  }

  private void leaveOut(Path file) {
    Target builder = builders.get(real(file));
    if (builder == null) {
      leftOut.add(real(file));
    } else {
      built(builder.name())
          .forEach(each -> each.compiledSources().forEach(source -> leftOut.add(real(source))));
    }
  }

  private void addHeaders() {
    List<Path> all = read.stream().map(this::real).sorted().toList();
    List<Path> platform = new ArrayList<>(systemIncludes);
    Path source = FileTrees.real(project.sourceDirectory());
    for (Path file : all) {
      if (file.endsWith("jni.h") && !source.startsWith(file.getParent())) {
        platform.add(file.getParent());
      } else if (zigLibrary == null && toolchain.isZig()) {
        zigLibrary = zigLibraryAround(file);
      }
    }
    Stream.ofNullable(zigLibrary).forEach(platform::add);
    all.stream()
        .filter(file -> !sources.contains(file))
        .forEach(
            file -> (FileTrees.isUnderAny(file, platform) ? platformHeaders : headers).add(file));
    Set<String> seen = new HashSet<>();
    compiled.forEach(name -> addHeaderOnlyPackages(name, all, seen));
  }

  /**
   * Zig does not tell CMake where its headers are. They lie in {@code include} and {@code libc*}.
   */
  private static @Nullable Path zigLibraryAround(Path header) {
    for (Path folder = header; folder.getParent() != null; folder = folder.getParent()) {
      if (folder.getFileName().toString().matches("include|libc.*")
          && Files.isDirectory(folder.resolveSibling("libcxx"))
          && Files.exists(folder.resolveSibling("zig.h"))) {
        return folder.getParent();
      }
    }
    return null;
  }

  private void addHeaderOnlyPackages(String name, List<Path> all, Set<String> seen) {
    Target target = byName.get(name);
    if (target == null || !seen.add(name)) {
      return;
    }
    target.mentions().forEach(other -> addHeaderOnlyPackages(other, all, seen));
    String found = target.packageName();
    if (!target.isInterface() || found.matches("|JNI") || linksAFile(target, new HashSet<>())) {
      return;
    }
    Optional<Path> config =
        PathText.parse(project.report().value("package " + found, "file"))
            .filter(file -> !file.endsWith("Find" + found + ".cmake"));
    for (Path folder : target.paths("INTERFACE_INCLUDE_DIRECTORIES")) {
      Path real = FileTrees.real(folder);
      all.stream()
          .filter(file -> file.startsWith(real))
          .findFirst()
          .flatMap(
              header ->
                  systemIncludes.contains(real) ? config : config.or(() -> Optional.of(header)))
          .ifPresent(file -> headerOnly.put(real(file), found));
    }
  }

  private boolean linksAFile(Target target, Set<String> seen) {
    return !target.isInterface()
        || target.mentions().stream()
            .filter(seen::add)
            .anyMatch(
                name ->
                    byName.containsKey(name)
                        ? linksAFile(requireNonNull(byName.get(name)), seen)
                        : name.contains("/") || name.startsWith("-l"));
  }

  private Stream<BuildTarget> built(String name) {
    return project.model().target(name).stream();
  }

  /** Thousands of files lie in a few folders. A link to a library is followed too. */
  private Path real(Path file) {
    Path parent = file.getParent();
    return parent == null || Files.isSymbolicLink(file)
        ? FileTrees.real(file)
        : realFolders.computeIfAbsent(parent, FileTrees::real).resolve(file.getFileName());
  }
}
