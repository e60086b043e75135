package io.github.staticlib.comparison;

import static java.util.stream.Collectors.joining;

import io.github.staticlib.comparison.Difference.Kind;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** What was compared, and what differed. */
public final class Report {
  private final Map<Kind, SortedSet<String>> found = new EnumMap<>(Kind.class);
  private final Map<String, SortedSet<String>> compared = new TreeMap<>();

  Report() {}

  public List<Difference> differences() {
    return found.entrySet().stream()
        .map(entry -> new Difference(entry.getKey(), entry.getValue()))
        .toList();
  }

  public List<Difference> faults() {
    return differences().stream().filter(difference -> difference.kind().isFault()).toList();
  }

  public List<String> items(Kind kind) {
    return List.copyOf(found.getOrDefault(kind, new TreeSet<>()));
  }

  /**
   * The "archives", "components", "files", "headers", "modules", "packages", "symbols" or "targets"
   * that were looked for.
   */
  public List<String> compared(String what) {
    return List.copyOf(compared.getOrDefault(what, new TreeSet<>()));
  }

  void add(Kind kind, String item) {
    found.computeIfAbsent(kind, absent -> new TreeSet<>()).add(item);
  }

  void covers(String what, Collection<String> names) {
    compared.computeIfAbsent(what, absent -> new TreeSet<>()).addAll(names);
  }

  @Override
  public String toString() {
    return compared.entrySet().stream()
            .map(entry -> entry.getKey() + " " + entry.getValue().size())
            .collect(joining(", ", "Compared: ", "\n"))
        + differences().stream().map(difference -> difference + "\n").collect(joining());
  }
}
