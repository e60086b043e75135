package io.github.staticlib.archive.hiding;

import io.github.staticlib.archive.hiding.SourceName.Role;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The names that a mistyped pattern comes closest to matching. */
final class NearNames {
  private static final int LONGEST = 120;

  private NearNames() {}

  static List<String> find(String pattern, Collection<Entity> entities) {
    return entities.stream()
        .map(Entity::source)
        .filter(source -> source.role() != Role.TABLE)
        .map(source -> pattern.contains("(") ? source.signature() : source.name())
        .filter(name -> name.length() <= LONGEST)
        .distinct()
        .map(name -> Map.entry(name, distance(pattern, name)))
        .sorted(
            Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .limit(3)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The edits that make the name match, whatever its case. */
  private static int distance(String pattern, String name) {
    int[] row = new int[name.length() + 1];
    for (int i = 0; i < row.length; i++) {
      row[i] = i;
    }
    for (int p = 0; p < pattern.length(); p++) {
      char wanted = Character.toLowerCase(pattern.charAt(p));
      int gap = wanted == '*' ? 0 : 1;
      int diagonal = row[0];
      row[0] += gap;
      for (int i = 1; i < row.length; i++) {
        boolean same = wanted == '?' || wanted == Character.toLowerCase(name.charAt(i - 1));
        int best = Math.min(diagonal + (same ? 0 : 1), Math.min(row[i], row[i - 1]) + gap);
        diagonal = row[i];
        row[i] = best;
      }
    }
    return row[name.length()];
  }
}
