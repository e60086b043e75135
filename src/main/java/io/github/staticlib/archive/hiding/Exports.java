package io.github.staticlib.archive.hiding;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Glob;
import io.github.staticlib.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The user's patterns, applied to a library. Each must match something. */
final class Exports {
  private final List<String> patterns;
  private final Set<String> namedFamilies = new HashSet<>();
  private final Set<String> namedClasses = new HashSet<>();

  Exports(List<String> exports, Library library) {
    patterns =
        exports.stream()
            .map(export -> RawNames.encode(export.strip().replace("(void)", "()")))
            .toList();
    Set<String> unmatched = new LinkedHashSet<>(patterns);
    for (Entity entity : library.defined()) {
      List<String> spellings = entity.source().spellings();
      for (String pattern : patterns) {
        if (matches(pattern, entity, spellings)) {
          unmatched.remove(pattern);
          namedFamilies.add(entity.family());
        }
      }
    }
    for (String type : classes(library)) {
      String template = Brackets.withoutTemplateArguments(type);
      for (String pattern : patterns) {
        if (Glob.matches(pattern, type) || Glob.matches(pattern, template)) {
          unmatched.remove(pattern);
          namedClasses.add(type);
        }
      }
    }
    if (!unmatched.isEmpty()) {
      throw failure(unmatched, library);
    }
  }

  /** Whether a pattern matches the entity, or the class that it is a member of. */
  boolean include(Entity entity) {
    return name(entity) || namedClasses.contains(entity.source().scope());
  }

  /** Whether a pattern matches the entity itself. */
  boolean name(Entity entity) {
    return namedFamilies.contains(entity.family());
  }

  /** Whether the type is exported, even if it has no symbol of its own. */
  boolean includeType(String type) {
    return patterns.stream()
        .anyMatch(pattern -> Glob.matches(pattern, type) || Glob.matches(pattern, type + "::"));
  }

  private static boolean matches(String pattern, Entity entity, List<String> spellings) {
    // The whole text starts with the return type, which acme::* must not match.
    return Glob.matches(pattern, entity.name())
        || spellings.stream().anyMatch(spelling -> Glob.matches(pattern, spelling))
        || (startsWithWords(pattern) && Glob.matches(pattern, entity.source().text()));
  }

  private static boolean startsWithWords(String pattern) {
    int space = pattern.indexOf(' ');
    return space >= 0 && pattern.lastIndexOf('(', space) < 0;
  }

  private static Set<String> classes(Library library) {
    return library.defined().stream()
        .map(Entity::source)
        .filter(SourceName::provesClass)
        .map(SourceName::scope)
        .filter(scope -> !scope.isEmpty())
        .collect(toSet());
  }

  private static BuildFailure failure(Set<String> unmatched, Library library) {
    List<String> lines = new ArrayList<>();
    for (String pattern : unmatched) {
      lines.add("<export>" + pattern + "</export> matches no symbol that the library defines.");
      List<String> needed =
          library.needed().stream()
              .filter(entity -> matches(pattern, entity, entity.source().spellings()))
              .map(entity -> entity.source().name())
              .distinct()
              .sorted()
              .toList();
      if (!needed.isEmpty()) {
        lines.add("  The library only uses " + Words.firstFew(needed) + ".");
      }
      List<String> near = SimilarNames.find(pattern, library.defined());
      if (!near.isEmpty()) {
        lines.add("  Nearest names: " + String.join(", ", near));
      }
    }
    if (library.lacksDemangler()) {
      lines.add(
          "No demangler was found, so C++ symbols match by their mangled names only. Put"
              + " c++filt, llvm-cxxfilt or llvm-undname on the PATH.");
    }
    lines.add(
        "Correct the pattern or remove it. Static functions, and inline ones that the library"
            + " never calls, have no symbol to export.");
    return new BuildFailure(RawNames.decode(String.join("\n", lines)));
  }
}
