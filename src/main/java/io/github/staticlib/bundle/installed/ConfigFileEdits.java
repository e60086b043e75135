package io.github.staticlib.bundle.installed;

import io.github.staticlib.support.ScriptCommand;
import io.github.staticlib.support.TextEdits;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adapts the CMake files that a project has written by hand to the package. */
final class ConfigFileEdits {
  private static final String ENDS = "(?=[/\"\\s);])";

  private ConfigFileEdits() {}

  /** For the files in and below the folder of a Config file. */
  static String fit(String text, ProvidedPackages provided) {
    TextEdits edits = new TextEdits(text);
    for (ScriptCommand command : ScriptCommand.parse(text)) {
      String name = command.name();
      if ((name.matches("find_(dependency|package)") && provided.has(command.word(0)))
          || (name.matches("pkg_(check_modules|search_module)")
              && command.arguments().stream()
                  .anyMatch(each -> provided.hasModule(each.text().replaceFirst("[<>=].*", ""))))) {
        edits.replace(command, "_staticlib_provided(" + command.word(0) + ")");
      } else if (name.equals("set_and_check")) {
        // It may name a program, or an empty folder.
        edits.replace(command.start(), command.start() + name.length(), "set");
      } else if (name.matches("cmake_(minimum_required|policy)")
          && command.word(0).equals("VERSION")) {
        // A consumer's CMake may be older than the project asks for, or too new for what it allows.
        String newest = command.word(1).replaceFirst(".*\\.\\.\\.", "");
        boolean recent = newest.matches("(3\\.(1[7-9]|[2-9]\\d)|[4-9]\\.\\d+)(\\.\\d+)*");
        edits.replace(command, "cmake_policy(VERSION 3.16" + (recent ? "..." + newest : "") + ")");
      }
    }
    return edits.apply();
  }

  /** The version that a Config file asks of each dependency, where it writes one out. */
  static Map<String, String> versions(String text) {
    Map<String, String> versions = new HashMap<>();
    for (ScriptCommand command : ScriptCommand.parse(text)) {
      if (command.name().matches("find_(dependency|package)")
          && command.word(1).matches("\\d[\\d.<]*")) {
        versions.put(command.word(0), command.word(1));
      }
    }
    return versions;
  }

  /** Replaces a path from the prefix, wherever it follows a variable or a way up. */
  static String move(String text, String from, String to) {
    return text.contains(from)
        ? text.replaceAll(
            "(?<=(}|\\.\\.)/{1,2})" + Pattern.quote(from) + ENDS, Matcher.quoteReplacement(to))
        : text;
  }
}
