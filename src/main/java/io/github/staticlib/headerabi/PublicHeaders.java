package io.github.staticlib.headerabi;

import io.github.staticlib.headerabi.Outline.Conditional;
import io.github.staticlib.headerabi.Outline.Definition;
import io.github.staticlib.headerabi.Outline.Effect;
import io.github.staticlib.headerabi.Outline.Include;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The shipped headers taken together: which macros matter to them, and which they set. */
final class PublicHeaders {
  private static final Pattern VISIBILITY = Pattern.compile("visibility\\w*\\s*\\(");
  private static final Pattern ADVICE =
      Pattern.compile(
          "|__builtin_(unreachable|expect|assume)\\b.*"
              + "|(__attribute__|__declspec|\\[\\[)[\\s(_]*(gnu::)?(deprecated|nodiscard|noreturn"
              + "|\\w*unused|fallthrough|format|nonnull|\\w*inline|malloc|alloc_size)[^;]*");

  private record In<T>(Path header, T item) {}

  private final Map<String, List<In<Conditional>>> tests = new TreeMap<>();
  private final Map<String, List<In<Definition>>> definitions = new HashMap<>();
  private final Map<String, Set<Path>> includersByFileName = new HashMap<>();
  private final Set<String> wordsInTypes = new HashSet<>();
  private final Set<String> linkageMacros = new HashSet<>();
  private final Map<String, Effect> effects = new HashMap<>();
  private final IdentityHashMap<Definition, Effect> ownEffects = new IdentityHashMap<>();
  private final Map<Path, Set<Path>> includers = new HashMap<>();

  PublicHeaders(Collection<Path> headers, Outlines outlines) throws IOException {
    for (Path header : headers) {
      add(header, outlines.of(header));
    }
    findLinkageMacros();
    findMacrosInTypes();
    findEffects();
  }

  SortedSet<String> testedMacros() {
    return new TreeSet<>(tests.keySet());
  }

  /** The headers whose tests of the macro have at least this effect. */
  List<Path> testing(String macro, Effect least) {
    return tests.getOrDefault(macro, List.of()).stream()
        .filter(test -> effectOf(test.item()).compareTo(least) >= 0)
        .map(In::header)
        .distinct()
        .toList();
  }

  /** Whether whoever includes the header gets the macro with this value from the package. */
  boolean provide(String macro, String value, Path header) {
    for (In<Definition> each : definitions.getOrDefault(macro, List.of())) {
      String body = each.item().body();
      boolean same =
          body.equals(value) || (body + value).equals("1") || body.equals("(" + value + ")");
      if (same
          && each.item().certain()
          && !Collections.disjoint(
              includers.computeIfAbsent(each.header(), this::withIncluders),
              includers.computeIfAbsent(header, this::withIncluders))) {
        return true;
      }
    }
    return false;
  }

  static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private void add(Path header, Outline outline) {
    for (Conditional conditional : outline.conditionals()) {
      for (String macro : conditional.tested()) {
        tests.computeIfAbsent(macro, key -> new ArrayList<>()).add(new In<>(header, conditional));
      }
    }
    for (Definition definition : outline.definitions()) {
      definitions
          .computeIfAbsent(definition.name(), key -> new ArrayList<>())
          .add(new In<>(header, definition));
    }
    for (Include include : outline.includes()) {
      includersByFileName
          .computeIfAbsent(fileName(include.name()), key -> new HashSet<>())
          .add(header);
    }
    wordsInTypes.addAll(outline.wordsInTypes());
  }

  /** Export macros are meant to differ between a library and its consumers. */
  private void findLinkageMacros() {
    Map<String, Set<String>> aliases = new LinkedHashMap<>();
    definitions.forEach(
        (macro, all) -> {
          for (In<Definition> each : all) {
            String body = each.item().body();
            if (body.contains("dllexport")
                || body.contains("dllimport")
                || (body.contains("visibility") && VISIBILITY.matcher(body).find())) {
              linkageMacros.add(macro);
            } else if (!body.contains(";") && !body.contains("{")) {
              OutlineReader.words(body)
                  .forEach(
                      word -> aliases.computeIfAbsent(word, key -> new HashSet<>()).add(macro));
            }
          }
        });
    TransitiveClosure.extend(linkageMacros, macro -> aliases.getOrDefault(macro, Set.of()));
  }

  private void findMacrosInTypes() {
    TransitiveClosure.extend(
        wordsInTypes,
        macro ->
            definitions.getOrDefault(macro, List.of()).stream()
                .flatMap(each -> OutlineReader.uses(each.item().body()).stream())
                .toList());
  }

  /** A macro that only decides on another has the effect of that one. */
  private void findEffects() {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Map.Entry<String, List<In<Conditional>>> macro : tests.entrySet()) {
        Effect effect = Effect.NONE;
        for (In<Conditional> test : macro.getValue()) {
          effect = effect.or(effectOf(test.item()));
        }
        changed |= effects.put(macro.getKey(), effect) != effect;
      }
    }
  }

  private Effect effectOf(Conditional conditional) {
    Effect effect = conditional.effect();
    for (Definition definition : conditional.definitions()) {
      String name = definition.name();
      if (!linkageMacros.contains(name)) {
        effect = effect.or(effects.getOrDefault(name, Effect.NONE));
        effect = effect.or(ownEffects.computeIfAbsent(definition, this::effectOf));
      }
    }
    return effect;
  }

  private Effect effectOf(Definition definition) {
    if (isInert(definition.body())) {
      return Effect.NONE;
    }
    return shapesAType(definition) ? Effect.LAYOUT : Effect.CODE;
  }

  /**
   * Without a second meaning, a type that needs the macro is either the same or does not compile.
   */
  private boolean shapesAType(Definition definition) {
    return wordsInTypes.contains(definition.use())
        && !onlyRenames(definition)
        && (definition.certain()
            || definitions.getOrDefault(definition.name(), List.of()).size() > 1);
  }

  /** Such as {@code PRIVATE(member)}, which is {@code member} or {@code private_##member}. */
  private boolean onlyRenames(Definition definition) {
    if (!definition.takesArguments()) {
      return false;
    }
    List<String> bodies =
        definitions.getOrDefault(definition.name(), List.of()).stream()
            .map(each -> each.item().body())
            .toList();
    List<String> names =
        bodies.stream().map(body -> body.replaceFirst("^\\w+_\\s*##\\s*", "")).distinct().toList();
    return names.size() == 1 && names.get(0).matches("\\w+") && bodies.contains(names.get(0));
  }

  /** Whether the text, or the macro that it names, only ever advises the compiler. */
  private boolean isInert(String body) {
    List<In<Definition>> aliased = definitions.get(body);
    return aliased == null
        ? ADVICE.matcher(body).matches()
        : aliased.stream().allMatch(each -> ADVICE.matcher(each.item().body()).matches());
  }

  private Set<Path> withIncluders(Path header) {
    Set<Path> headers = new HashSet<>(Set.of(header));
    TransitiveClosure.extend(
        headers, each -> includersByFileName.getOrDefault(each.getFileName().toString(), Set.of()));
    return headers;
  }
}
