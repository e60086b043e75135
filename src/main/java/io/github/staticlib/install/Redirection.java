package io.github.staticlib.install;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.stream.Collectors.joining;

import io.github.staticlib.host.PathText;
import io.github.staticlib.support.ScriptCommand;
import io.github.staticlib.support.ScriptCommand.Argument;
import io.github.staticlib.support.ScriptCommand.Form;
import io.github.staticlib.support.TextEdits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Edits the commands of an install script, so that the configured prefix leads to the staging
 * folder and a check precedes each write. The check is in {@code install.cmake.in}.
 */
final class Redirection {
  private static final String LIST_DIR = "${CMAKE_CURRENT_LIST_DIR}";

  private final Pattern baked;
  private final String staging;

  /**
   * @param prefix as configured
   * @param trees the source and build trees, which stay where they are even if that is below it
   */
  Redirection(String prefix, String staging, List<String> trees) {
    this.staging = staging;
    String spared =
        trees.stream()
            .filter(tree -> (tree + "/").startsWith(prefix + "/"))
            .map(tree -> "(?!" + PathText.whole(tree) + ")")
            .collect(joining());
    // The root is the start of every path, so only the check can stop writes to it.
    baked =
        Pattern.compile(
            prefix.isEmpty()
                ? "(?!)"
                : "(?:"
                    + PathText.START
                    + "|(?<=DESTDIR}|DESTDIR}/))"
                    + spared
                    + PathText.whole(prefix));
  }

  /**
   * @param folder where the script lies, which its copy does not
   * @param rule whether CMake wrote it, so that the sources and tools in it stay as they are
   */
  void apply(ScriptCommand command, String script, Path folder, boolean rule, TextEdits edits) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < command.arguments().size(); i++) {
      Argument argument = command.arguments().get(i);
      String before = i == 0 ? "" : command.word(i - 1);
      boolean redirected =
          rule
              ? before.equals("DESTINATION") || argument.text().contains("DESTDIR")
              : !(before.equals("COMMAND") && isFile(argument.text()));
      String written =
          script.substring(argument.start(), Math.min(argument.end(), script.length()));
      words.add(redirected ? redirect(written, argument.form(), folder) : written);
    }
    String check = check(command, words);
    if (command.name().equals("include") && !words.isEmpty()) {
      check = "_staticlib_includes(" + words.set(0, "\"${_staticlib_script}\"") + ")\n";
    }
    edits.insert(command.start(), check);
    for (int i = 0; i < words.size(); i++) {
      edits.replace(command.arguments().get(i), words.get(i));
    }
  }

  private String redirect(String written, Form form, Path folder) {
    if (form == Form.BRACKET) {
      return baked.matcher(written).replaceAll(Matcher.quoteReplacement(staging));
    }
    // Escaped like this, the folder is one word with or without quotes around it.
    String here = slashed(folder).replaceAll("[\\\\\"$ ()#]", "\\\\$0");
    return baked
        .matcher(written)
        .replaceAll(Matcher.quoteReplacement("${_staticlib_prefix}"))
        .replace(LIST_DIR, here);
  }

  private static String check(ScriptCommand command, List<String> words) {
    String kind = command.name().equals("file") ? command.word(0) : command.name();
    List<String> written =
        switch (kind) {
          case "WRITE", "APPEND", "configure_file" -> range(words, 1, 2);
          case "TOUCH", "MAKE_DIRECTORY", "REMOVE", "REMOVE_RECURSE" ->
              range(words, 1, words.size());
          case "write_file", "make_directory" -> range(words, 0, 1);
          case "RENAME" -> range(words, 1, 3);
          case "COPY_FILE", "CREATE_LINK", "DOWNLOAD" -> range(words, 2, 3);
          case "COPY", "INSTALL", "ARCHIVE_EXTRACT" -> after("DESTINATION", words);
          case "CONFIGURE", "ARCHIVE_CREATE" -> after("OUTPUT", words);
          default -> List.of();
        };
    return written.isEmpty()
        ? ""
        : (kind.equals("INSTALL") ? "_staticlib_installs(" : "_staticlib_writes(")
            + String.join(" ", written)
            + ")\n";
  }

  private static List<String> after(String keyword, List<String> words) {
    int index = words.indexOf(keyword);
    return index < 0 ? List.of() : range(words, index + 1, index + 2);
  }

  private static List<String> range(List<String> words, int from, int to) {
    return words.subList(Math.min(from, words.size()), Math.min(to, words.size()));
  }

  private static boolean isFile(String text) {
    return PathText.parse(text).filter(Files::isRegularFile).isPresent();
  }
}
