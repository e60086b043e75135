package io.github.staticlib.host;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Runs a tool to its end. */
public final class ProcessRunner {
  private static final int LONGEST_PAUSE_MILLIS = 20;

  /** The exit codes after SIGHUP, SIGINT and SIGTERM, which may reach the tool before the JVM. */
  private static final Set<Integer> STOPPED_FROM_OUTSIDE = Set.of(129, 130, 143);

  private ProcessRunner() {}

  /**
   * Passes each line of the tool's output and error streams on as it appears, in the calling
   * thread, and returns the exit code. A timeout, an interruption or the JVM's shutdown ends the
   * tool and all that it started. Daemons that a finished tool leaves behind live on.
   */
  public static int run(Command command, Consumer<String> lines) throws IOException {
    try (ProcessTree tree = new ProcessTree()) {
      Process process = tree.start(command);
      boolean finished = false;
      try {
        int exitCode = follow(process, command, new LineSplitter(lines, Host.nativeEncoding()));
        finished = !STOPPED_FROM_OUTSIDE.contains(exitCode);
        return exitCode;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new BuildFailure(
            command.program() + " was stopped, because the build was interrupted.");
      } finally {
        if (!finished) {
          tree.end();
        }
        process.getInputStream().close();
      }
    }
  }

  /** Runs a tool that only reports something, such as its version, and returns its output. */
  public static List<String> query(List<String> arguments, Map<String, String> environment)
      throws IOException {
    List<String> output = new ArrayList<>();
    Path here = Path.of("").toAbsolutePath();
    run(new Command(arguments, here, environment, Duration.ofMinutes(1), null), output::add);
    return output;
  }

  /**
   * Polls, because a read cannot be interrupted and would block for as long as a daemon holds the
   * pipe. The tool's exit ends a pause at once.
   */
  private static int follow(Process process, Command command, LineSplitter lines)
      throws IOException, InterruptedException {
    InputStream output = process.getInputStream();
    Duration timeout = command.timeout();
    long start = System.nanoTime();
    int pause = 0;
    while (!process.waitFor(pause, MILLISECONDS)) {
      pause = passAvailable(output, lines) ? 0 : Math.min(pause + 1, LONGEST_PAUSE_MILLIS);
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (timeout != null
          && Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) > 0
          && process.isAlive()) {
        lines.finish();
        throw new BuildFailure(
            command.program() + " was stopped: it timed out after " + describe(timeout) + ".",
            "Raise <timeout> if it needs longer.");
      }
    }
    // All that the tool wrote is in the pipe by now.
    passAvailable(output, lines);
    lines.finish();
    return process.exitValue();
  }

  private static boolean passAvailable(InputStream output, LineSplitter lines) throws IOException {
    byte[] bytes = output.readNBytes(output.available());
    lines.add(bytes);
    return bytes.length > 0;
  }

  private static String describe(Duration limit) {
    return limit.toMillisPart() == 0 ? limit.toSeconds() + " s" : limit.toMillis() + " ms";
  }
}
