package io.github.staticlib.archive.hiding;

import io.github.staticlib.archive.hiding.SourceName.Role;
import io.github.staticlib.support.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The names that a mistyped pattern comes closest to matching. */
final class SimilarNames {
  private static final int LONGEST = 120;

  private SimilarNames() {}

  static List<String> find(String pattern, Collection<Entity> entities) {
    return entities.stream()
        .map(Entity::source)
        .filter(source -> source.role() != Role.TABLE)
        .map(source -> pattern.contains("(") ? source.signature() : source.name())
        .filter(name -> name.length() <= LONGEST)
        .distinct()
        .map(name -> Map.entry(name, Spelling.distance(pattern, name)))
        .sorted(
            Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .limit(3)
        .map(Map.Entry::getKey)
        .toList();
  }
}
