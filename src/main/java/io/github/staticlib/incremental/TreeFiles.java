package io.github.staticlib.incremental;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.github.staticlib.cmake.tree.Downloads;
import io.github.staticlib.cmake.tree.TargetDigests;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.support.HeaderNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The files inside a build tree that CMake has generated or that objects were made from. */
final class TreeFiles {
  private static final int MOST_COPIES = 200;
  private static final Pattern OBJECT =
      Pattern.compile("(.*/)?CMakeFiles/[^/]+\\.dir/.*\\.(o|obj|gch|pch)");
  private static final Pattern DOWNLOAD = Pattern.compile("_deps/[^/]+-src");

  /** What CMake and the build tool keep for themselves, and change from run to run. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "Testing|_deps/[^/]+-subbuild/(?!CMakeLists).*"
              + "|(.*/)?(\\.[^/]*|CMakeCache\\.txt|Makefile2?|compile_commands\\.json)"
              + "|(.*/)?install_manifest[^/]*|.*\\.(ninja|log|d|sln|slnx|vcxproj[^/]*|xcodeproj)"
              + "|(.*/)?CMakeFiles/((\\d|_|CMake|Check|Find|Makefile|Verify|cmake\\.|fc-stamp"
              + "|generate\\.)[^/]*(?<!\\.dir)|[^/]+\\.dir/(?!flags\\.make|compiler_depend\\.ts)"
              + "[^/]*\\.(make|cmake|txt|ts|internal|includecache))");

  /**
   * @param versions of the generated files and of the objects' inputs
   * @param writtenByEachRun is known of a generated file once a later run has shown it
   * @param headers all that were there when objects were last checked
   */
  record State(
      Map<String, FileVersion> versions,
      Set<String> generated,
      Map<String, Boolean> writtenByEachRun,
      Set<String> headers) {
    State() {
      this(new TreeMap<>(), new TreeSet<>(), new TreeMap<>(), new TreeSet<>());
    }
  }

  /** The tree as it was before CMake ran in it again. */
  record Run(Map<String, String> stamps, TargetDigests targets) {
    static final Run NONE = new Run(Map.of(), new TargetDigests(Path.of(""), Map.of()));
  }

  private final Path tree;
  private final State state;

  TreeFiles(Path tree, State state) {
    this.tree = tree;
    this.state = state;
  }

  List<Path> all() throws IOException {
    return FileTrees.files(tree, path -> path.endsWith(".git") || path.endsWith(".cmake"));
  }

  /**
   * Deletes all but objects, their records, and downloads that can be used again. An object goes
   * too if its compiler wrote another file beside it, such as a.c.gcno or a.c.dwo beside a.c.o: the
   * build tool does not know of that file, and would not make it again.
   */
  void clear(Set<String> objects) throws IOException {
    Set<Path> kept = new HashSet<>(Downloads.reusable(tree));
    Set<String> withMoreOutputs = new HashSet<>();
    for (Path file : all()) {
      if (!objects.contains(file.toString()) && !isGenerated(file)) {
        withMoreOutputs.add(withoutExtension(file.toString()));
      }
    }
    objects.stream()
        .filter(object -> !withMoreOutputs.contains(withoutExtension(object)))
        .forEach(object -> kept.addAll(List.of(Path.of(object), Path.of(object + ".d"))));
    kept.addAll(List.of(tree.resolve(".ninja_deps"), tree.resolve(".ninja_log")));
    FileTrees.deleteExcept(tree, kept::contains);
  }

  /**
   * A generated file that is older than its run is a copy, which {@code file(COPY)} renews only if
   * the original has another date. So copies go before each run, unless they are very many.
   */
  void noteCopies(long runStart) throws IOException {
    List<Path> copies =
        outputsOfCMake().stream().filter(file -> file.toFile().lastModified() < runStart).toList();
    if (copies.size() <= MOST_COPIES) {
      copies.forEach(file -> state.writtenByEachRun().putIfAbsent(file.toString(), true));
    }
  }

  /** Takes note of what CMake has generated in a cleared tree. */
  void generated() throws IOException {
    state.generated().clear();
    for (Path file : outputsOfCMake()) {
      state.generated().add(file.toString());
      if (!isSame(file)) {
        state.versions().put(file.toString(), FileVersion.digested(file));
      }
    }
    state.versions().keySet().removeIf(name -> !Files.exists(Path.of(name)));
    state.writtenByEachRun().keySet().retainAll(state.generated());
  }

  /**
   * CMake deletes nothing that it no longer generates, and appends to what it has appended to. Not
   * all can go, or a project that downloads a file would do so in every build.
   */
  Run beforeAnotherRun(boolean withoutHeaders) throws IOException {
    for (String name : state.generated()) {
      if (state
          .writtenByEachRun()
          .getOrDefault(name, withoutHeaders && HeaderNames.hasHeaderExtension(name))) {
        FileTrees.delete(Path.of(name));
      }
    }
    return new Run(Stamps.of(outputsOfCMake()), TargetDigests.of(tree));
  }

  /** The files that the run has added, changed, or failed to write. */
  Set<Path> changedBy(Run run) throws IOException {
    Map<String, String> now = Stamps.of(outputsOfCMake());
    Set<Path> changed = new TreeSet<>();
    for (Map.Entry<String, String> file : now.entrySet()) {
      Path path = Path.of(file.getKey());
      if (!file.getValue().equals(run.stamps().get(file.getKey())) && !isSame(path)) {
        changed.add(path);
        state.writtenByEachRun().put(file.getKey(), true);
      }
    }
    for (String name : state.generated()) {
      if (!now.containsKey(name) && !run.stamps().containsKey(name)) {
        changed.add(Path.of(name));
        state.writtenByEachRun().put(name, false);
      }
    }
    return changed;
  }

  boolean isGenerated(Path file) {
    return state.generated().contains(file.toString());
  }

  /** A file that was written again as it was gets its old time back, so that nothing is rebuilt. */
  boolean isSame(Path file) throws IOException {
    FileVersion old = state.versions().get(file.toString());
    FileVersion now = old == null ? FileVersion.UNKNOWN : old.now(file);
    if (old == null || !now.isSameAs(old)) {
      return false;
    }
    // A link may lead into the user's sources, and an old install script has Ninja run CMake.
    if (now.time() != old.time()
        && !file.endsWith("cmake_install.cmake")
        && FileTrees.real(file).startsWith(FileTrees.real(tree))
        && Files.isWritable(file)) {
      Files.setLastModifiedTime(file, FileTime.from(old.time(), NANOSECONDS));
      now = new FileVersion(Stamps.of(file), old.digest(), old.time());
    }
    state.versions().put(file.toString(), now);
    return true;
  }

  /** Notes the files as they are now, and returns those that were known to be different. */
  Set<Path> note(Collection<Path> files) throws IOException {
    Set<Path> changed = new TreeSet<>();
    for (Path file : files) {
      FileVersion old = state.versions().get(file.toString());
      FileVersion now = old == null ? FileVersion.digested(file) : old.now(file);
      state.versions().put(file.toString(), now);
      if (old != null && !now.isSameAs(old)) {
        changed.add(file);
      }
    }
    return changed;
  }

  /** As {@link #note}, for those of the files that are known already. */
  Set<Path> noteAgain(List<Path> files) throws IOException {
    return note(
        files.stream().filter(file -> state.versions().containsKey(file.toString())).toList());
  }

  /** Returns the headers among {@code all} that have come or gone since the last call. */
  List<Path> noteHeaders(List<Path> all) {
    Set<String> changed = new TreeSet<>(state.headers());
    state.headers().clear();
    for (Path file : all) {
      if (HeaderNames.hasHeaderExtension(file.toString())) {
        state.headers().add(file.toString());
        if (!changed.remove(file.toString())) {
          changed.add(file.toString());
        }
      }
    }
    return changed.stream().map(Path::of).toList();
  }

  /** Of what the build has made, and of the downloads. */
  SortedMap<String, String> stampsOfOutputs() throws IOException {
    return Stamps.of(
        FileTrees.files(tree, path -> isGenerated(path) || matches(BOOKKEEPING, path)));
  }

  /** The files that hold CMake's commands, and so name what they read. */
  List<Path> buildFiles() throws IOException {
    return FileTrees.files(tree, path -> matches(DOWNLOAD, path) || path.endsWith(".cmake"))
        .stream()
        .filter(TreeFiles::isBuildFile)
        .toList();
  }

  static boolean isBuildFile(Path file) {
    return file.getFileName()
        .toString()
        .matches(
            ".*\\.(ninja|cmake|rsp|vcxproj|pbxproj)|(build|flags)\\.make|(link|CMake\\w+)\\.txt");
  }

  private List<Path> outputsOfCMake() throws IOException {
    return FileTrees.files(
        tree,
        path -> matches(BOOKKEEPING, path) || matches(DOWNLOAD, path) || matches(OBJECT, path));
  }

  private static String withoutExtension(String file) {
    return file.substring(0, file.lastIndexOf('.') + 1);
  }

  private boolean matches(Pattern pattern, Path path) {
    return pattern.matcher(slashed(tree.relativize(path))).matches();
  }
}
