package io.github.staticlib.it;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** A started program. Its output goes to a file, so a child that outlives it blocks nobody. */
public record Run(List<String> command, Process process, Path output) {
  /** Only there to end a test that hangs. */
  private static final int TIMEOUT_MINUTES = 5;

  static Run start(Setup setup, Path folder, Map<String, String> environment, List<String> command)
      throws IOException {
    Path output = Files.createTempFile(Files.createDirectories(setup.scratch()), "run", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    return new Run(command, process, output);
  }

  /** Waits until the condition holds. */
  public static void await(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertThat(System.nanoTime() - start).as(what).isLessThan(MINUTES.toNanos(TIMEOUT_MINUTES));
      Thread.sleep(5);
    }
  }

  /** What it has printed so far. */
  public BuildLog log() throws IOException {
    return BuildLog.read(output);
  }

  public Run awaitOutput(String text) throws Exception {
    await(text, () -> !process.isAlive() || log().text().contains(text));
    log().says(text);
    return this;
  }

  public BuildLog succeeds() throws IOException, InterruptedException {
    assertThat(exitCode()).as("exit code of %s%n%s", command, log()).isZero();
    return log();
  }

  public BuildLog fails() throws IOException, InterruptedException {
    assertThat(exitCode()).as("exit code of %s%n%s", command, log()).isNotZero();
    return log();
  }

  /** Ends the program and its children without warning, as a power cut would. */
  public void kill() throws InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.waitFor();
  }

  private int exitCode() throws IOException, InterruptedException {
    if (!process.waitFor(TIMEOUT_MINUTES, MINUTES)) {
      kill();
      throw new AssertionError(command + " hangs:\n" + log());
    }
    return process.exitValue();
  }
}
