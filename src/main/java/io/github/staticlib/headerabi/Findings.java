package io.github.staticlib.headerabi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns the findings into warnings. Each macro or flag is named once, and those of a header
 * together.
 */
final class Findings {
  private record Place(String header, String target) {}

  private final Set<String> named = new HashSet<>();
  private final Map<Place, List<String>> macros = new LinkedHashMap<>();
  private final List<String> others = new ArrayList<>();

  boolean has(String macroOrFlag) {
    return named.contains(macroOrFlag);
  }

  /** {@code origin} is a file's name, or empty for the command line. */
  void macro(String name, String value, String origin, String header, String target) {
    if (named.add(name)) {
      macros
          .computeIfAbsent(new Place(header, target), absent -> new ArrayList<>())
          .add(
              name
                  + (value.isEmpty() || value.equals("1") ? "" : "=" + value)
                  + (origin.isEmpty() ? "" : " (from " + origin + ")"));
    }
  }

  /** {@code macro} is the one that the flag sets, or empty if it changes types by itself. */
  void flag(String flag, String macro, String header, String target) {
    if (named.add(flag)) {
      others.add(
          "%s was compiled with %s, which consumers will not get, so types in %s may differ for them%s.\n"
                  .formatted(target, flag, header, macro.isEmpty() ? "" : ": it tests " + macro)
              + "Make the option PUBLIC in CMake, or have consumers compile with it.");
    }
  }

  void include(String name, String found, String header, String target) {
    if (named.add("#include " + name)) {
      others.add(
          "%s includes %s, which resolved to %s when %s was compiled. Consumers will not get that file.\n"
                  .formatted(header, name, found, target)
              + "Install it, or ship it at that path with <headers>.");
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    macros.forEach(
        (place, names) ->
            warnings.add(
                ("%s depends on %s, which %s was compiled with and consumers will not get."
                        + " Add the definitions that consumers need to <compileDefinitions>, so that they see the same declarations.")
                    .formatted(place.header(), String.join(", ", names), place.target())));
    warnings.addAll(others);
    return warnings;
  }
}
