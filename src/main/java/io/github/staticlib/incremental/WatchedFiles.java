package io.github.staticlib.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.staticlib.cmake.tree.NamedPaths;
import io.github.staticlib.cmake.tree.ObjectInputs;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.HeaderNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files outside a build tree that a build may read, and what the build tool knows of them. */
final class WatchedFiles {
  /**
   * A source directory that is the module's also holds Java sources and logs, which change all the
   * time. Such a file still counts if a build file or a dependency record names it.
   */
  private static final Pattern IGNORED =
      Pattern.compile("\\..*|.*\\.(java|kt|scala|class|log)|.*~");

  private static final Pattern LIBRARY = Pattern.compile(".*\\.(a|lib|so|dylib|tbd)");
  private static final Pattern FETCH_SCRIPT =
      Pattern.compile(".*(-subbuild/CMakeLists\\.txt|/fc-tmp/.*|/fc-stamp/.*)");

  /** Beside the source directory, which is always watched. */
  static final class State {
    /** Of a folder among them, only its own stamp counts. */
    Set<String> files = new TreeSet<>();

    /** With all below them. */
    Set<String> folders = new TreeSet<>();

    /** Folders of which only the headers and libraries count. */
    Set<String> searched = new TreeSet<>();

    Set<String> system = new TreeSet<>();
    Set<String> tools = new TreeSet<>();

    /** The build tool compares the dates of these for the outputs that it makes from them. */
    Set<String> tracked = new TreeSet<>();

    /** Files and folders that something reads without the build tool's knowledge. */
    Set<String> untracked = new TreeSet<>();
  }

  private final BuildRequest request;
  private final Path tree;
  private final State state;

  WatchedFiles(BuildRequest request, Path tree, State state) {
    this.request = request;
    this.tree = tree;
    this.state = state;
  }

  void add(ProjectInputs inputs, List<Path> buildFiles) throws IOException {
    inputs.system().forEach(folder -> state.system.add(folder.toString()));
    inputs.tools().forEach(tool -> state.tools.add(tool.toString()));
    state.files.addAll(state.system);
    state.files.addAll(state.tools);
    addUntracked(inputs.scripts());
    addTracked(inputs.sources());
    inputs.includeFolders().forEach(folder -> addFolder(state.folders, folder));

    NamedPaths named = new NamedPaths();
    inputs.external().forEach(text -> addUntracked(named.in('"' + text + '"')));
    for (Path file : buildFiles) {
      Set<Path> paths = new HashSet<>();
      new String(Files.readAllBytes(file), UTF_8)
          .lines()
          .distinct()
          .forEach(line -> paths.addAll(named.in(line)));
      paths.removeIf(this::isOwn);
      if (FETCH_SCRIPT.matcher(FileTrees.slashed(file)).matches()) {
        addUntracked(paths);
      }
      for (Path path : paths) {
        if (Files.isDirectory(path)) {
          addFolder(state.searched, path);
        } else {
          state.files.add(path.toString());
        }
      }
    }
  }

  /** Returns those of the objects' inputs that lie in the tree. */
  List<Path> add(CompiledObjects objects) throws IOException {
    ObjectInputs inputs = objects.inputs();
    Set<Path> tracked = new HashSet<>(inputs.ofOtherOutputs());
    Set<Path> untracked = new HashSet<>(inputs.ofOtherBuilds());
    for (Path object : objects.files()) {
      tracked.addAll(inputs.tracked(object));
      untracked.addAll(inputs.untracked(object));
    }
    if (inputs.objects().isEmpty()) {
      // Visual Studio and Xcode track headers, but do not say which.
      list().stream().filter(WatchedFiles::isHeader).forEach(tracked::add);
    }
    addTracked(tracked);
    addUntracked(untracked);
    tracked.addAll(untracked);
    return tracked.stream().filter(file -> file.startsWith(tree)).toList();
  }

  void addUntracked(Collection<Path> paths) {
    for (Path path : paths) {
      state.untracked.add(path.toString());
      if (Files.isDirectory(path)) {
        addFolder(state.folders, path);
      } else {
        addFile(path);
      }
    }
  }

  boolean isTool(Path file) {
    return state.tools.contains(file.toString());
  }

  boolean isTracked(Path file) {
    return state.tracked.contains(file.toString());
  }

  boolean isUntracked(Path file) {
    return isBelowAny(file, state.untracked);
  }

  /** The files as they are now. One that is not among {@code known} is not read. */
  Map<String, FileVersion> versions(Map<String, FileVersion> known) throws IOException {
    Map<String, FileVersion> versions = new TreeMap<>();
    for (Path file : list()) {
      FileVersion old = known.get(file.toString());
      versions.put(file.toString(), old == null ? FileVersion.stamped(file) : old.now(file));
    }
    return versions;
  }

  /** The files that are in only one of the two, or differ. */
  static Set<Path> changed(Map<String, FileVersion> before, Map<String, FileVersion> now) {
    Set<Path> changed = new TreeSet<>();
    before.forEach(
        (name, version) -> {
          if (!version.isSameAs(now.get(name))) {
            changed.add(Path.of(name));
          }
        });
    now.keySet().stream()
        .filter(name -> !before.containsKey(name))
        .map(Path::of)
        .forEach(changed::add);
    return changed;
  }

  Set<Path> list() throws IOException {
    Set<Path> all =
        new HashSet<>(FileTrees.files(request.settings().sourceDirectory(), this::isIgnored));
    Set<Path> walked = new HashSet<>();
    all.forEach(file -> walked.add(file.getParent()));
    for (Path folder : state.folders.stream().map(Path::of).toList()) {
      if (!walked.contains(folder) && Files.isReadable(folder)) {
        all.addAll(FileTrees.files(folder, this::isIgnored));
      }
    }
    for (Path folder : state.searched.stream().map(Path::of).toList()) {
      if (!walked.contains(folder) && Files.isReadable(folder)) {
        FileTrees.children(folder).stream()
            .filter(file -> isHeader(file) || LIBRARY.matcher(file.toString()).matches())
            .filter(file -> !isIgnored(file))
            .forEach(all::add);
      }
    }
    state.files.stream().map(Path::of).forEach(all::add);
    return all;
  }

  private void addTracked(Collection<Path> files) {
    for (Path file : files) {
      if (state.tracked.add(file.toString())) {
        addFile(file);
      }
    }
  }

  /** An {@code #include} looks beside the file that holds it. */
  private void addFile(Path file) {
    if (!isOwn(file)) {
      state.files.add(file.toString());
      addFolder(state.searched, requireNonNull(file.getParent()));
    } else if (file.startsWith(tree) && !FileTrees.real(file).startsWith(FileTrees.real(tree))) {
      // A link that leads out of the tree.
      state.files.add(file.toString());
    }
  }

  /**
   * The system's folders are too large to search. A package manager's work shows in their stamps.
   */
  private void addFolder(Set<String> folders, Path folder) {
    if (!isOwn(folder)) {
      boolean system =
          isBelowAny(folder, state.system) && !folder.startsWith(request.module().baseDirectory());
      (system ? state.files : folders).add(folder.toString());
    }
  }

  /** The tree, and the folders beside it that are named after it. */
  private boolean isOwn(Path path) {
    return path.toString().startsWith(tree.toString());
  }

  /** Maven's output is passed over, unless CMake names something in it. */
  private boolean isIgnored(Path path) {
    ModuleInfo module = request.module();
    String name = path.getFileName().toString();
    return IGNORED.matcher(name).matches()
        || path.equals(module.buildDirectory())
        || path.equals(module.workDirectory())
        || (name.equals("target") && Files.exists(path.resolveSibling("pom.xml")))
        || (name.startsWith(module.finalName() + "-")
            && module.buildDirectory().equals(path.getParent()));
  }

  private static boolean isHeader(Path file) {
    return HeaderNames.hasHeaderExtension(file.toString());
  }

  private static boolean isBelowAny(Path path, Set<String> folders) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent)
        .anyMatch(folder -> folders.contains(folder.toString()));
  }
}
