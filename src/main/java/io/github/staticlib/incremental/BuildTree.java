package io.github.staticlib.incremental;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.cmake.tree.Downloads;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.ToolFailure;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.support.Fingerprint;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Makes a build in a used CMake tree give what a clean one gives, by one rule: an output is kept
 * only if every file that it was made from is the same as then. CMake runs in every build, as only
 * a run shows what its scripts read. Whatever cannot be put down to the files that the build tool
 * tracks clears the tree, but for the objects whose inputs are known.
 */
public final class BuildTree {
  private static final Pattern COMPILER_ENVIRONMENT =
      Pattern.compile("CPATH|\\w*INCLUDE(_PATH)?|SDKROOT|DEVELOPER_DIR|SOURCE_DATE_EPOCH|_?CL_?");
  private static final Pattern CMAKE_ENVIRONMENT =
      Pattern.compile(
          "(?i)PATH|CC|CXX|FC|ASM|\\w*FLAGS|LIB|LIBRARY_PATH|CMAKE_\\w+|PKG_CONFIG\\w*|\\w+_(ROOT|DIR|SDK|HOME)|CUDA\\w+|OBJC(XX)?|ASM_\\w+|MACOSX_DEPLOYMENT_TARGET");

  /** A script may read any variable. Shells and Maven set these anew for each command. */
  private static final Pattern ANY_ENVIRONMENT =
      Pattern.compile("(?!(_|=.*|(OLD)?PWD|SHLVL|MAVEN_\\w+|JAVA_MAIN_CLASS_\\d+)$).*");

  /** What a run of CMake starts with. If it comes out differently, the next one has less. */
  private enum Keep {
    /** Nothing has changed. */
    CACHE,
    /** Sources and headers have, in a way that the build tool sees. */
    OUTPUTS,
    OBJECTS
  }

  /** What is known from one build to the next. */
  private static final class State {
    String treeKey = "";
    String settingsKey = "";
    String environmentKey = "";
    String launchersKey = "";
    long lastRunWithoutCache;
    long lastBuild;
    WatchedFiles.State watched = new WatchedFiles.State();
    Map<String, FileVersion> outside = new TreeMap<>();
    TreeFiles.State inside = new TreeFiles.State();
  }

  /** Apart from the rest, as most builds do not need it. */
  private record Commands(Map<String, String> digests) {}

  @FunctionalInterface
  public interface Build {
    void run() throws IOException;
  }

  private final BuildRequest request;
  private final Path tree;
  private final String settingsKey;
  private final String environmentKey;
  private final long opened = Stamps.now();
  private State state = new State();
  private Map<String, FileVersion> atStart;
  private Keep keep = Keep.CACHE;
  private TreeFiles.Run run = TreeFiles.Run.NONE;

  /** A new {@code treeKey} clears everything, a new {@code cacheKey} all but the objects. */
  public BuildTree(BuildRequest request, Path tree, String treeKey, String cacheKey)
      throws IOException {
    this.request = request;
    this.tree = tree;
    Host host = request.host();
    String fullTreeKey =
        Fingerprint.of(
            treeKey,
            tree.toString(),
            request.module().pluginStamp(),
            environment(COMPILER_ENVIRONMENT, host));
    settingsKey = Fingerprint.of(cacheKey, cmakeEnvironment(host));
    environmentKey = Fingerprint.of(environment(ANY_ENVIRONMENT, host));
    StateFile.read(file("tree.json"), State.class)
        .filter(known -> fullTreeKey.equals(known.treeKey))
        .ifPresent(known -> state = known);
    boolean cutShort = Files.exists(file("building"));
    if (cutShort && !state.treeKey.isEmpty()) {
      noteBuild(Files.getLastModifiedTime(file("building")).toMillis(), false);
    }

    atStart = watched().versions(state.outside);
    Set<Path> changed = WatchedFiles.changed(state.outside, atStart);
    if (state.treeKey.isEmpty() || changed.stream().anyMatch(watched()::isTool)) {
      FileTrees.delete(file("tree.json"));
      FileTrees.delete(tree);
      state = new State();
      state.treeKey = fullTreeKey;
      keep = Keep.OBJECTS;
    } else if (cutShort || Files.exists(file("configuring"))) {
      startAfresh("the last build did not finish");
    } else if (!settingsKey.equals(state.settingsKey)) {
      startAfresh("CMake's inputs or environment changed");
    } else if (!changed.isEmpty() || !environmentKey.equals(state.environmentKey)) {
      keep = Keep.OUTPUTS;
      startAfreshUnless(
          file -> watched().isTracked(file) && state.outside.containsKey(file.toString()), changed);
    }
  }

  /** Clears what the next run of CMake must not see. Tells whether that run has a cache. */
  public boolean prepareRun() throws IOException {
    AtomicFiles.writeIfChanged(file("configuring"), "");
    FileTrees.delete(file("building"));
    if (keep == Keep.OBJECTS) {
      inside().clear(commands().keySet());
      return false;
    }
    run = inside().beforeAnotherRun(keep == Keep.OUTPUTS);
    if (keep == Keep.OUTPUTS) {
      FileTrees.delete(tree.resolve("CMakeCache.txt"));
    }
    return keep == Keep.CACHE;
  }

  /** Whether the run started with nothing that a clean build would lack. */
  public boolean isAfresh() {
    return keep == Keep.OBJECTS;
  }

  /** Makes the next run, in this build or a later one, start in a cleared tree. */
  public void startAfresh(String reason) throws IOException {
    request.log().info("Configuring afresh, because " + reason + ".");
    AtomicFiles.writeIfChanged(file("configuring"), "");
    keep = Keep.OBJECTS;
  }

  /** Takes note of a run that has succeeded. False if CMake must run again, with less. */
  public boolean accepts(ProjectInputs inputs) throws IOException {
    Keep before = keep;
    if (keep == Keep.OBJECTS) {
      noteFirstRun(inputs);
    } else {
      Set<Path> changed = inside().changedBy(run);
      boolean sameTargets = run.targets().hold();
      if (keep == Keep.CACHE && !(sameTargets && changed.isEmpty())) {
        // The cache may be the cause, as when an option is read before it is declared.
        request
            .log()
            .info(
                "CMake generated different files this time. Configuring again without its cache.");
        keep = Keep.OUTPUTS;
      } else if (!sameTargets) {
        startAfresh("the targets changed");
      } else {
        startAfreshUnless(
            file -> inside().isGenerated(file) && !TreeFiles.isBuildFile(file), changed);
      }
      if (keep != before) {
        return false;
      }
      inside().note(changed);
      state.outside = atStart;
    }
    if (keep != Keep.CACHE) {
      state.lastRunWithoutCache = System.currentTimeMillis();
      state.environmentKey = environmentKey;
      StateFile.write(file("tree.json"), state);
    }
    FileTrees.delete(file("configuring"));
    return true;
  }

  /** Runs a build in the tree, and again if it turns out to have kept a stale object. */
  public void build(Build build) throws IOException {
    AtomicFiles.writeIfChanged(file("building"), "");
    long start = Files.getLastModifiedTime(file("building")).toMillis();
    boolean again;
    do {
      try {
        build.run();
        again = noteBuild(start, true);
      } catch (ToolFailure endedByItself) {
        again = noteBuild(start, false);
        if (!again) {
          FileTrees.delete(file("building"));
          throw endedByItself;
        }
      }
    } while (again);
    FileTrees.delete(file("building"));
  }

  /** Changes whenever anything does that CMake or the build may have read or written. */
  public String fingerprint() throws IOException {
    return Fingerprint.of(
        state.lastRunWithoutCache,
        Report.read(tree).fingerprint(),
        Stamps.of(watched().list()),
        inside().stampsOfOutputs());
  }

  /** Whether a file that the build reads has been written since this build began. */
  public boolean wroteOutside() throws IOException {
    return watched().list().stream().anyMatch(this::isNewerThanBuild);
  }

  /** Changes with all that CMake's checks rest on, beside what they are given. */
  public String settingsKey() {
    return Fingerprint.of(state.treeKey, cmakeEnvironment(request.host()));
  }

  /** The inherited variables from which CMake takes its tools, flags and search paths. */
  public static String cmakeEnvironment(Host host) {
    return environment(CMAKE_ENVIRONMENT, host);
  }

  /** Build tools see only a change that comes with a new date, in a file that they know of. */
  private void startAfreshUnless(Predicate<Path> known, Set<Path> changed) throws IOException {
    for (Path file : changed) {
      if (!known.test(file)
          || watched().isUntracked(file)
          || file.toFile().lastModified() <= state.lastBuild) {
        startAfresh(file + " changed");
        return;
      }
    }
  }

  private void noteFirstRun(ProjectInputs inputs) throws IOException {
    Downloads.deleteUnused(tree);
    Map<String, FileVersion> known = new HashMap<>(state.outside);
    known.putAll(atStart);
    Map<String, FileVersion> now = watched().versions(known);
    warnOfLostSources(now);
    state.watched = new WatchedFiles.State();
    WatchedFiles watched = watched();
    watched.add(inputs, inside().buildFiles());
    watched.complete(now, FileVersion::stamped);

    TreeFiles inside = inside();
    inside.noteCopies(opened);
    List<Path> files = inside.all();
    CompiledObjects objects = new CompiledObjects(tree, files);
    Set<Path> changed = WatchedFiles.changed(state.outside, now);
    String launchersKey = inputs.launchersKey();
    objects.deleteIfChanged(
        launchersKey.equals(state.launchersKey) ? commands() : Map.of(),
        file ->
            file.startsWith(tree)
                ? !inside.isSame(file)
                : changed.contains(file) || !state.outside.containsKey(file.toString()));
    StateFile.write(file("commands.json"), new Commands(objects.commands()));
    changed.addAll(inside.noteHeaders(files));
    objects.deleteIfTheyMention(changed);
    inside.generated();
    watched.add(objects);

    watched.complete(now, FileVersion::stamped);
    now.keySet().retainAll(watched.list().stream().map(Path::toString).collect(toSet()));
    state.outside = now;
    // What was saved while CMake ran counts as changed next time.
    inputs.scripts().stream()
        .filter(file -> isNewerThanBuild(file) && !atStart.containsKey(file.toString()))
        .forEach(file -> state.outside.put(file.toString(), FileVersion.UNKNOWN));
    state.outside.replaceAll((name, version) -> atStart.getOrDefault(name, version));
    state.settingsKey = settingsKey;
    state.launchersKey = launchersKey;
    atStart = state.outside;
  }

  /** Learns what the new objects were made from. Tells whether an older one had to go. */
  private boolean noteBuild(long start, boolean succeeded) throws IOException {
    TreeFiles inside = inside();
    List<Path> all = inside.all();
    List<Path> written = all.stream().filter(file -> Stamps.changedSince(file, start)).toList();
    if (written.isEmpty()) {
      return false;
    }
    CompiledObjects objects = new CompiledObjects(tree, written);
    if (!succeeded) {
      objects.deleteIncomplete();
    }
    WatchedFiles watched = watched();
    Set<Path> unseen = inside.note(watched.add(objects));
    unseen.addAll(inside.noteAgain(written));
    watched.addUntracked(unseen.stream().filter(inside::isGenerated).toList());
    unseen.removeIf(file -> file.toFile().lastModified() >= start);
    unseen.addAll(inside.noteHeaders(all));
    watched.complete(
        state.outside,
        file -> Stamps.changedSince(file, start) ? FileVersion.UNKNOWN : FileVersion.stamped(file));

    boolean stale = false;
    if (!unseen.isEmpty()) {
      all.removeAll(Set.copyOf(objects.files()));
      stale = new CompiledObjects(tree, all).deleteIfTheyMention(unseen);
    }
    state.lastBuild = System.currentTimeMillis();
    StateFile.write(file("tree.json"), state);
    return stale;
  }

  private boolean isNewerThanBuild(Path file) {
    return !file.startsWith(request.module().workDirectory()) && Stamps.changedSince(file, opened);
  }

  private void warnOfLostSources(Map<String, FileVersion> now) {
    List<String> lost =
        WatchedFiles.changed(atStart, now).stream()
            .filter(
                file ->
                    file.startsWith(request.settings().sourceDirectory()) && !Files.exists(file))
            .map(Path::toString)
            .toList();
    if (!lost.isEmpty()) {
      request
          .log()
          .warn(
              "The CMake project itself has moved or deleted files in its source directory:\n"
                  + String.join("\n", Words.first(5, lost))
                  + "\nLook for a project option that turns this off, or build from a copy of the sources.");
    }
  }

  private Map<String, String> commands() throws IOException {
    return StateFile.read(file("commands.json"), Commands.class)
        .map(Commands::digests)
        .orElse(Map.of());
  }

  private WatchedFiles watched() {
    return new WatchedFiles(request, tree, state.watched);
  }

  private TreeFiles inside() {
    return new TreeFiles(tree, state.inside);
  }

  private Path file(String name) {
    return tree.resolveSibling(name);
  }

  private static String environment(Pattern names, Host host) {
    Map<String, String> variables = new TreeMap<>(host.environment());
    variables.keySet().removeIf(name -> !names.matcher(name).matches());
    return variables.toString();
  }
}
