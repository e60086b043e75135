package io.github.staticlib.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs real tools for tests. A missing tool skips the test, except in CI, where it fails. */
public final class Tools {
  private Tools() {}

  public static Path find(String program) {
    String path = System.getenv("PATH") + File.pathSeparator + "/usr/lib/llvm-14/bin";
    for (String folder : path.split(File.pathSeparator, -1)) {
      for (String name : List.of(program, program + ".exe")) {
        Path candidate = Path.of(folder, name);
        if (Files.isRegularFile(candidate) && Files.isExecutable(candidate)) {
          return candidate;
        }
      }
    }
    return missing(program);
  }

  public static Path file(String path) {
    return Files.exists(Path.of(path)) ? Path.of(path) : missing(path);
  }

  /** Returns what the program printed, and fails the test unless it succeeds. */
  public static String run(Path folder, String program, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(new File(program).isAbsolute() ? program : find(program).toString());
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertEquals(0, process.waitFor(), command + "\n" + output);
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static Path missing(String what) {
    String message = what + " is not installed";
    return System.getenv("CI") == null ? abort(message) : fail(message);
  }
}
