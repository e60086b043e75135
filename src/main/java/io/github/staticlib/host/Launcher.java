package io.github.staticlib.host;

import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Starts a command so that its arguments and variables arrive as they were given. */
final class Launcher {
  private Launcher() {}

  /** The marker is the name of one more variable to set. */
  static Process start(Command command, String marker) throws IOException {
    Charset encoding = Host.argumentEncoding();
    List<String> arguments = new ArrayList<>();
    for (String argument : command.arguments()) {
      requirePassable(argument, "the argument " + argument, encoding);
      arguments.add(javaLeavesQuotesAlone() ? escapeQuotes(argument) : argument);
    }
    arguments.set(0, locate(command));
    ProcessBuilder builder =
        new ProcessBuilder(arguments)
            .directory(command.directory().toFile())
            .redirectErrorStream(true);
    addVariables(command.environment(), builder.environment(), encoding);
    addDefaults(Host.CURRENT, builder.environment());
    builder.environment().put(marker, "1");
    if (command.input() != null) {
      builder.redirectInput(command.input().toFile());
    }
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw cannotStart(command, e);
    }
    process.getOutputStream().close();
    return process;
  }

  /** Java itself would search its own PATH, not the command's. */
  private static String locate(Command command) {
    String program = command.program();
    if (Executables.hasFolder(program)) {
      String path = command.directory().toAbsolutePath().resolve(program).toString();
      return Executables.find(path, command.environment(), Host.CURRENT)
          .map(Object::toString)
          .orElse(path);
    }
    return Executables.find(program, command.environment(), Host.CURRENT)
        .orElseThrow(
            () ->
                new BuildFailure(
                    "Cannot run " + program + ": it is not on the PATH.",
                    "Install it, or add its directory to the PATH."))
        .toString();
  }

  private static void addVariables(
      Map<String, String> added, Map<String, String> inherited, Charset encoding) {
    for (Map.Entry<String, String> variable : added.entrySet()) {
      String name = variable.getKey();
      if (name.isEmpty() || name.contains("=")) {
        throw new BuildFailure(
            "'" + name + "' cannot be the name of a variable. Correct it in <environment>.");
      }
      requirePassable(name + variable.getValue(), "the variable " + name, encoding);
      if (Host.CURRENT.isWindows()) {
        inherited.keySet().removeIf(name::equalsIgnoreCase);
      }
      inherited.put(name, variable.getValue());
    }
  }

  /**
   * MSBuild's nodes would live on for minutes and lock the build tree. Microsoft's tools are asked
   * for English, in which their errors are recognised.
   */
  static void addDefaults(Host host, Map<String, String> variables) {
    if (host.isWindows()) {
      Map.of("MSBUILDDISABLENODEREUSE", "1", "VSLANG", "1033")
          .forEach(
              (name, value) -> {
                if (host.variable(name, variables).isEmpty()) {
                  variables.put(name, value);
                }
              });
    }
  }

  static void requirePassable(String text, String what, Charset encoding) {
    if (text.indexOf('\0') >= 0) {
      throw new BuildFailure("Cannot pass " + what + " to a tool: remove its NUL character.");
    }
    if (!Host.CURRENT.isWindows() && !encoding.newEncoder().canEncode(text)) {
      throw new BuildFailure(
          "Cannot pass %s to a tool: Java's encoding, %s, cannot represent it."
              .formatted(what, encoding),
          "Run Maven in a UTF-8 locale, for example with LC_ALL=C.UTF-8.");
    }
  }

  private static boolean javaLeavesQuotesAlone() {
    return Host.CURRENT.isWindows()
        && !"false".equalsIgnoreCase(System.getProperty("jdk.lang.Process.allowAmbiguousCommands"));
  }

  /**
   * Escapes quotes for the Windows C runtime. Java does the rest: it wraps an argument that is
   * empty or has blanks, and then doubles its trailing backslashes.
   */
  static String escapeQuotes(String argument) {
    StringBuilder escaped = new StringBuilder();
    int backslashes = 0;
    for (int i = 0; i < argument.length(); i++) {
      char c = argument.charAt(i);
      if (c == '"') {
        escaped.append("\\".repeat(backslashes + 1));
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
      escaped.append(c);
    }
    return escaped.toString();
  }

  private static BuildFailure cannotStart(Command command, IOException failure) {
    String start = "Cannot run " + command.program() + ": ";
    if (!Files.isDirectory(command.directory())) {
      return new BuildFailure(
          start + "its working directory " + command.directory() + " does not exist.");
    }
    return new BuildFailure(
        start + Objects.requireNonNullElse(failure.getCause(), failure).getMessage(),
        "Check that the file exists, may be executed, and is a program for this machine.");
  }
}
