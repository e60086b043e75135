package io.github.staticlib.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.support.BuildFailure;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/** A tool and all that it starts. While open, the JVM's shutdown ends them. */
final class ProcessTree implements AutoCloseable {
  private static final Duration GRACE = Duration.ofSeconds(2);
  private static final Duration PAUSE = Duration.ofMillis(10);

  /** Inherited by every descendant, so it identifies those whose parent is gone. */
  private final String marker =
      "STATICLIB_RUN_" + Long.toHexString(ThreadLocalRandom.current().nextLong());

  private final Thread shutdownHook = new Thread(this::end, "staticlib-stop-tools");
  private final ProcessFamily members = new ProcessFamily(Host.CURRENT);

  synchronized Process start(Command command) throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      throw new BuildFailure(
          command.program() + " was not started, because the build is stopping.");
    }
    Process process = Launcher.start(command, marker);
    members.add(process.toHandle());
    return process;
  }

  /** Sends SIGTERM first, so that tools can remove their half-written files, and then SIGKILL. */
  synchronized void end() {
    // Start times come from their own clock, so compare them only with one another.
    Instant started = ProcessHandle.current().info().startInstant().orElse(Instant.EPOCH);
    boolean interrupted = Thread.interrupted();
    signalUntilGone(started, false);
    signalUntilGone(started, true);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void signalUntilGone(Instant started, boolean force) {
    Set<ProcessHandle> asked = new LinkedHashSet<>();
    long start = System.nanoTime();
    while (System.nanoTime() - start < GRACE.toNanos()) {
      // Whatever ran before the search may have started a process that the search missed.
      boolean running = anyRunning();
      discover(started);
      if (!running && !anyRunning()) {
        return;
      }
      for (ProcessHandle member : members.all()) {
        if (force || asked.add(member)) {
          members.signal(member, force);
        }
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  /** A zombie that nobody collects, as in many containers, is alive but has no command. */
  private boolean anyRunning() {
    return members.all().stream()
        .anyMatch(member -> member.isAlive() && member.info().command().isPresent());
  }

  private void discover(Instant started) {
    members.addDescendants();
    if (Host.CURRENT.isLinux()) {
      ProcessHandle.allProcesses()
          .filter(other -> !members.contains(other))
          .filter(other -> other.info().startInstant().filter(started::isBefore).isPresent())
          .filter(this::hasMarker)
          .forEach(members::add);
    }
  }

  private boolean hasMarker(ProcessHandle process) {
    try (InputStream variables = new FileInputStream("/proc/" + process.pid() + "/environ")) {
      return new String(variables.readAllBytes(), ISO_8859_1).contains(marker + "=");
    } catch (IOException goneOrNotOurs) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      end();
    }
  }
}
