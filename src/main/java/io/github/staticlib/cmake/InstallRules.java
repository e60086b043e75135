package io.github.staticlib.cmake;

import static io.github.staticlib.cmake.FileApi.text;
import static io.github.staticlib.support.FileTrees.slashed;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.staticlib.support.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Lists what an {@code install(FILES)} or {@code install(DIRECTORY)} rule would copy. */
final class InstallRules {
  private static final Pattern FILTER =
      Pattern.compile(" REGEX \"((?:[^\"\\\\]++|\\\\.)*+)\"( EXCLUDE)?");

  private InstallRules() {}

  static Map<Path, String> files(JsonObject installer, Path source, Path script)
      throws IOException {
    Map<Path, String> files = new LinkedHashMap<>();
    String type = text(installer, "type");
    if (!type.matches("file|directory") || !installer.has("paths")) {
      return files;
    }
    for (JsonElement entry : installer.getAsJsonArray("paths")) {
      boolean renamed = entry.isJsonObject();
      Path from =
          source
              .resolve(renamed ? text(entry.getAsJsonObject(), "from") : entry.getAsString())
              .normalize();
      String to =
          text(installer, "destination")
              + "/"
              + (renamed ? text(entry.getAsJsonObject(), "to") : from.getFileName());
      if (type.equals("file")) {
        files.put(from, to);
      } else if (Files.isDirectory(from)) {
        for (Path file : matching(from, rule(script, from, text(installer, "destination")))) {
          files.put(file, (to + "/" + slashed(from.relativize(file))).replace("/./", "/"));
        }
      }
    }
    return files;
  }

  /**
   * The File API leaves a rule's patterns out. They stand in the install script that CMake
   * generates.
   */
  private static String rule(Path script, Path folder, String destination) throws IOException {
    String text = Files.isRegularFile(script) ? new String(Files.readAllBytes(script), UTF_8) : "";
    return Arrays.stream(text.split("file\\(INSTALL ", -1))
        .map(rule -> rule.split("\\)\\R", 2)[0])
        .filter(
            rule ->
                rule.contains("TYPE DIRECTORY")
                    && rule.contains(destination + "\"")
                    && (rule.contains(slashed(folder) + "\"")
                        || rule.contains(slashed(folder) + "/\"")))
        .findFirst()
        .orElse("");
  }

  private static List<Path> matching(Path folder, String rule) throws IOException {
    List<Pattern> included = new ArrayList<>();
    List<Pattern> excluded = new ArrayList<>();
    try {
      for (Matcher filter = FILTER.matcher(rule); filter.find(); ) {
        // CMake lowers the case of its patterns on Windows and macOS.
        (filter.group(2) == null ? included : excluded)
            .add(
                Pattern.compile(
                    filter.group(1).replaceAll("\\\\(.)", "$1"), Pattern.CASE_INSENSITIVE));
      }
    } catch (PatternSyntaxException onlyCMakeReadsIt) {
      return FileTrees.files(folder);
    }
    return FileTrees.files(folder, path -> matches(excluded, path)).stream()
        .filter(file -> !rule.contains(" FILES_MATCHING") || matches(included, file))
        .toList();
  }

  private static boolean matches(List<Pattern> patterns, Path path) {
    return patterns.stream().anyMatch(pattern -> pattern.matcher(slashed(path)).find());
  }
}
