package io.github.staticlib.pipeline;

import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.incremental.BuildTree;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.HeldLog;
import io.github.staticlib.zig.ZigBuilds.Build;
import io.github.staticlib.zig.ZigBuilds.Goal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs a goal for each platform in turn, while the later ones are configured, built and linked on
 * the cores that it leaves idle. Each platform's log waits for its turn.
 */
public final class Overlap {
  /** A goal that can start before its turn, as long as it writes only to the platform's folders. */
  @FunctionalInterface
  public interface EarlyGoal {
    /** Returns the rest of the goal, which waits for its turn. */
    Goal start(BuildRequest request) throws IOException;
  }

  /** A platform that is started before its turn. */
  private record Ahead(Build build, HeldLog log, Future<Goal> rest) {}

  private final boolean compiles;
  private final int jobs;
  private final Semaphore cores;
  private final List<Ahead> started = new ArrayList<>();
  private @Nullable ExecutorService workers;
  private final List<BuildTree> trees = new CopyOnWriteArrayList<>();

  private Overlap(boolean compiles, int jobs) {
    this.compiles = compiles;
    this.jobs = jobs;
    cores = new Semaphore(jobs, true);
  }

  public static void forEach(List<Build> builds, String goalName, EarlyGoal goal)
      throws IOException {
    BuildRequest first = builds.get(0).request();
    boolean compiles = !goalName.equals("configure");
    Path shares = first.module().workDirectory().resolve("platforms-share-files");
    if (builds.size() > 1
        && first.jobs() > 1
        && !goalName.equals("unpack")
        && !Files.exists(shares)
        && first.module().memory().firstTime("overlap " + compiles + ConfigureStep.folder(first))) {
      if (new Overlap(compiles, first.jobs()).run(builds, goal)) {
        return;
      }
      first
          .log()
          .info(
              "The project writes outside its build tree, so the platforms take turns instead of building in parallel.");
      AtomicFiles.writeIfChanged(shares, "");
    }
    for (Build build : builds) {
      build.run(request -> goal.start(request).run(request));
    }
  }

  /** False if the platforms may have used each other's files, such as a header in the sources. */
  private boolean run(List<Build> builds, EarlyGoal goal) throws IOException {
    try {
      builds
          .get(0)
          .run(
              request -> {
                int width = prepare(request);
                if (!sharesFiles()) {
                  startWorkers(builds.subList(1, builds.size()), goal);
                  startGoal(request, width, goal).run(request);
                }
              });
      for (Ahead ahead : started) {
        ahead.build().run(request -> await(ahead).run(request));
      }
    } catch (BuildFailure | IOException failure) {
      stop();
      if (started.isEmpty() || !sharesFiles()) {
        throw failure;
      }
    } finally {
      stop();
    }
    if (started.isEmpty()) {
      return false;
    }
    boolean shares = sharesFiles();
    for (Build build : shares ? builds : List.<Build>of()) {
      FileTrees.delete(ConfigureStep.folder(build.request()));
    }
    return !shares;
  }

  private void startWorkers(List<Build> builds, EarlyGoal goal) {
    workers = Executors.newFixedThreadPool(jobs);
    for (Build build : builds) {
      HeldLog log = new HeldLog(build.request().log());
      BuildRequest request = build.request().withLog(log);
      started.add(
          new Ahead(build, log, workers.submit(() -> startGoal(request, prepare(request), goal))));
    }
  }

  private Goal startGoal(BuildRequest request, int width, EarlyGoal goal) throws IOException {
    acquire(1);
    try {
      Goal rest = goal.start(request);
      return inTurn -> holding(width, inTurn, rest);
    } finally {
      cores.release();
    }
  }

  /** Returns how many cores the project can keep busy. CMake itself uses one. */
  private int prepare(BuildRequest request) throws IOException {
    holding(1, request, ConfigureStep::configured);
    Configured configured = ConfigureStep.configured(request);
    trees.add(configured.tree());
    int width = 0;
    for (BuildTarget target : configured.project().dependencies()) {
      width += target.type().equals("UTILITY") ? jobs : target.compiledSources().size();
    }
    width = compiles ? Math.max(1, Math.min(width, jobs)) : 1;
    if (compiles) {
      holding(width, request, BuildStep::built);
    }
    return width;
  }

  private void holding(int count, BuildRequest request, Goal work) throws IOException {
    acquire(count);
    try {
      work.run(request);
    } finally {
      cores.release(count);
    }
  }

  private void acquire(int count) {
    try {
      cores.acquire(count);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private boolean sharesFiles() throws IOException {
    for (BuildTree tree : trees) {
      if (tree.wroteOutside()) {
        return true;
      }
    }
    return false;
  }

  private static Goal await(Ahead ahead) throws IOException {
    ahead.log().release();
    try {
      return ahead.rest().get();
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  /** An interruption ends the tools that a worker has started. */
  private void stop() {
    if (workers != null) {
      workers.shutdownNow();
      try {
        workers.awaitTermination(1, TimeUnit.MINUTES);
      } catch (InterruptedException e) {
        throw interrupted();
      }
    }
  }

  private static BuildFailure interrupted() {
    Thread.currentThread().interrupt();
    return new BuildFailure("The build was interrupted.");
  }
}
