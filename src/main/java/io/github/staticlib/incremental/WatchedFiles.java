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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files outside a build tree that a build may read, and what the build tool knows of them. */
final class WatchedFiles {
  /**
   * A source directory that is the module's also holds Java sources and logs, which change all the
   * time. Such a file still counts if a build file or a dependency record names it.
   */
  private static final Set<String> IGNORED = Set.of(".java", ".kt", ".scala", ".class", ".log");

  private static final Set<String> LIBRARY = Set.of(".a", ".lib", ".so", ".dylib", ".tbd");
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

    /** The names in the paths of the tracked files' folders. */
    Set<String> headerFolderNames = new TreeSet<>();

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
  private final Map<String, Path> found = new HashMap<>();
  private final Set<Path> walked = new HashSet<>();
  private final Set<Path> searched = new HashSet<>();

  /** An instance lists each folder once, so take a new one after a tool has run. */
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
    addUntracked(inputs.generators());
    addTracked(inputs.sources());
    inputs.includeFolders().forEach(folder -> addFolder(state.folders, folder));

    NamedPaths named = new NamedPaths();
    inputs.external().forEach(text -> addUntracked(named.in('"' + text + '"')));
    for (Path file : buildFiles) {
      Set<Path> paths = new HashSet<>();
      boolean hasRules = file.endsWith("build.make") || file.toString().endsWith(".ninja");
      for (String line : new String(Files.readAllBytes(file), UTF_8).lines().distinct().toList()) {
        Set<Path> inLine = named.in(line);
        inLine.removeIf(this::isOwn);
        paths.addAll(inLine);
        // Only a custom command depends on a header by name, and it may leave old outputs behind.
        if (hasRules && !line.startsWith(" ") && !line.startsWith("\t")) {
          addUntracked(inLine.stream().filter(WatchedFiles::isHeader).toList());
        }
      }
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

  /** Adds the files that {@code versions} lacks. */
  void complete(Map<String, FileVersion> versions, Function<Path, FileVersion> version)
      throws IOException {
    for (Path file : list()) {
      versions.computeIfAbsent(file.toString(), name -> version.apply(file));
    }
  }

  List<Path> list() throws IOException {
    addBelow(request.settings().sourceDirectory());
    for (String folder : state.folders) {
      addBelow(Path.of(folder));
    }
    for (String folder : state.searched) {
      addSearched(Path.of(folder));
    }
    state.files.forEach(name -> found.computeIfAbsent(name, Path::of));
    return List.copyOf(found.values());
  }

  /**
   * To hide {@code sys/types.h}, a new header must lie in a subfolder that is called {@code sys}.
   */
  private void addSearched(Path folder) throws IOException {
    if (walked.contains(folder) || !searched.add(folder) || !Files.isReadable(folder)) {
      return;
    }
    for (Path child : FileTrees.children(folder)) {
      String name = child.getFileName().toString();
      if (isHeader(child) || LIBRARY.contains(extension(name))) {
        if (!isIgnored(child)) {
          found.put(child.toString(), child);
        }
      } else if (state.headerFolderNames.contains(name)
          && FileTrees.isFolder(child)
          && !isIgnored(child)
          && !isOwn(child)
          && !isSystem(child)) {
        addSearched(child);
      }
    }
  }

  private void addBelow(Path folder) throws IOException {
    if (walked.add(folder) && Files.isReadable(folder)) {
      for (Path file : FileTrees.files(folder, this::isIgnored)) {
        found.put(file.toString(), file);
        walked.add(file.getParent());
      }
    }
  }

  private void addTracked(Collection<Path> files) {
    for (Path file : files) {
      if (state.tracked.add(file.toString())) {
        requireNonNull(file.getParent())
            .forEach(name -> state.headerFolderNames.add(name.toString()));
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
      (isSystem(folder) ? state.files : folders).add(folder.toString());
    }
  }

  private boolean isSystem(Path folder) {
    return isBelowAny(folder, state.system) && !folder.startsWith(request.module().baseDirectory());
  }

  /** The tree, and the folders beside it that are named after it. */
  private boolean isOwn(Path path) {
    return path.toString().startsWith(tree.toString());
  }

  /** Maven's output is passed over, unless CMake names something in it. */
  private boolean isIgnored(Path path) {
    ModuleInfo module = request.module();
    String name = path.getFileName().toString();
    return name.startsWith(".")
        || name.endsWith("~")
        || IGNORED.contains(extension(name))
        || path.equals(module.buildDirectory())
        || path.equals(module.workDirectory())
        || (name.equals("target") && Files.exists(path.resolveSibling("pom.xml")))
        || (name.startsWith(module.finalName() + "-")
            && module.buildDirectory().equals(path.getParent()));
  }

  private static String extension(String name) {
    return name.substring(Math.max(0, name.lastIndexOf('.')));
  }

  private static boolean isHeader(Path file) {
    return HeaderNames.hasHeaderExtension(file.toString());
  }

  private static boolean isBelowAny(Path path, Set<String> folders) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent)
        .anyMatch(folder -> folders.contains(folder.toString()));
  }
}
