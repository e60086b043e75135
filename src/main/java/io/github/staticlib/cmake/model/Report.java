package io.github.staticlib.cmake.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the injected scripts wrote down while CMake configured the project. */
public final class Report {
  private final Map<String, Map<String, List<String>>> sections = new LinkedHashMap<>();

  private Report() {}

  /** Where the scripts leave their files in a build tree. */
  public static Path folder(Path tree) {
    return tree.resolve(".staticlib");
  }

  public static Path file(Path tree) {
    return folder(tree).resolve("report");
  }

  public static Report read(Path tree) throws IOException {
    Report report = new Report();
    if (Files.isRegularFile(file(tree))) {
      for (String entry : new String(Files.readAllBytes(file(tree)), UTF_8).split("\u001e", -1)) {
        String[] fields = entry.split("\u001f", 3);
        if (fields.length == 3) {
          report
              .sections
              .computeIfAbsent(fields[0], section -> new LinkedHashMap<>())
              .computeIfAbsent(fields[1], key -> new ArrayList<>())
              .add(fields[2]);
        }
      }
    }
    return report;
  }

  public boolean finished() {
    return !value("run", "finished").isEmpty();
  }

  /** Whether the scripts need another run, for which they have left a note in CMake's cache. */
  public boolean asksForAnotherRun() {
    return !value("run", "again").isEmpty();
  }

  /** The last value recorded, or the empty string. */
  public String value(String section, String key) {
    List<String> values = values(section, key);
    return values.isEmpty() ? "" : values.get(values.size() - 1);
  }

  /** The elements of all the lists recorded under one key. */
  public List<String> list(String section, String key) {
    return CMakeText.split(String.join(";", values(section, key)));
  }

  public Map<String, String> section(String name) {
    Map<String, String> section = new LinkedHashMap<>();
    sections
        .getOrDefault(name, Map.of())
        .keySet()
        .forEach(key -> section.put(key, value(name, key)));
    return section;
  }

  /** Every target, imported ones too. */
  public List<Target> targets() {
    return sections.keySet().stream()
        .filter(name -> name.startsWith("target "))
        .map(name -> new Target(name.substring("target ".length()), section(name)))
        .toList();
  }

  /** The packages that the project has found, each with its Config file or find module. */
  public Map<String, Path> foundPackages() {
    Map<String, Path> found = new LinkedHashMap<>();
    for (String section : sections.keySet()) {
      if (section.startsWith("package ")) {
        found.put(section.substring("package ".length()), Path.of(value(section, "file")));
      }
    }
    return found;
  }

  /** The names of the packages of which any of the project's targets may link one. */
  public Set<String> linkedPackages() {
    List<Target> all = targets();
    Set<String> mentioned = new HashSet<>();
    all.stream()
        .filter(each -> !each.imported())
        .forEach(each -> mentioned.addAll(each.mentions()));
    return all.stream()
        .filter(each -> mentioned.contains(each.name()))
        .map(Target::packageName)
        .collect(toSet());
  }

  /** The names of the targets to package, with aliases resolved. */
  public List<String> chosen() {
    return list("choice", "chosen");
  }

  /**
   * Changes with what the project declares. A run with CMake's cache repeats fewer entries than the
   * first, and knows the files of a package earlier in its search, so those do not count.
   */
  public String fingerprint() {
    List<Object> entries = new ArrayList<>();
    sections.forEach(
        (section, keys) ->
            keys.forEach(
                (key, values) -> {
                  if (!key.equals("files")) {
                    entries.add(List.of(section, key, new LinkedHashSet<>(values)));
                  }
                }));
    return Fingerprint.of(entries);
  }

  private List<String> values(String section, String key) {
    return sections.getOrDefault(section, Map.of()).getOrDefault(key, List.of());
  }
}
