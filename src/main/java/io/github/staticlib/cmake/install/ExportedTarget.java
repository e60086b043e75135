package io.github.staticlib.cmake.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.ScriptCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A target as the project's own export file describes it to consumers.
 *
 * @param name with its namespace
 */
public record ExportedTarget(String name, Map<String, String> properties) {

  /** {@code installPrefix} is what absolute paths into the installation start with. */
  public static List<ExportedTarget> read(Path file, String installPrefix) throws IOException {
    Map<String, ExportedTarget> targets = new LinkedHashMap<>();
    for (ScriptCommand command : ScriptCommand.parse(new String(Files.readAllBytes(file), UTF_8))) {
      List<String> words =
          command.values(name -> name.equals("_IMPORT_PREFIX") ? CMakeText.PREFIX : "");
      ExportedTarget target = words.isEmpty() ? null : targets.get(words.get(0));
      if (command.name().matches("add_(library|executable)") && !words.isEmpty()) {
        targets.put(words.get(0), new ExportedTarget(words.get(0), new TreeMap<>()));
      } else if (target != null && command.name().equals("set_target_properties")) {
        for (int i = 2; i + 1 < words.size(); i += 2) {
          target.properties().put(words.get(i), words.get(i + 1));
        }
      } else if (target != null && command.name().equals("target_sources")) {
        target.addBaseFolders(words);
      }
    }
    for (ExportedTarget target : targets.values()) {
      target
          .properties()
          .computeIfPresent(
              "INTERFACE_INCLUDE_DIRECTORIES",
              (name, folders) ->
                  folders.replaceAll(
                      "(?<=^|[;:])" + Pattern.quote(installPrefix) + "(?=/)", CMakeText.PREFIX));
    }
    return List.copyOf(targets.values());
  }

  /** The elements of {@code INTERFACE_<property>}. */
  public List<String> usage(String property) {
    return Expressions.split(properties.getOrDefault("INTERFACE_" + property, ""));
  }

  /** Those of file sets are include directories too. */
  private void addBaseFolders(List<String> words) {
    boolean inList = false;
    for (String word : words) {
      if (inList && word.contains("/")) {
        properties.merge("INTERFACE_INCLUDE_DIRECTORIES", word, (old, more) -> old + ";" + more);
      } else {
        inList = word.equals("BASE_DIRS");
      }
    }
  }
}
