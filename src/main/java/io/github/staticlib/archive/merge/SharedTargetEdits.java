package io.github.staticlib.archive.merge;

import io.github.staticlib.archive.Member;
import io.github.staticlib.archive.SharedLinks;
import io.github.staticlib.objectfile.Symbol;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.Warning;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The edits that make the members of a SHARED target behave as they did in its own link: its {@code
 * --wrap} options are applied, its symbols lose their versions, and its constructors run first.
 */
final class SharedTargetEdits {
  /**
   * Linkers sort these ahead of a program's own. MinGW needs none, as it runs a library's first
   * anyway, and Mach-O has none.
   */
  private static final Map<String, String> EARLY_SECTIONS =
      Map.of(
          ".init_array", ".init_array.65534",
          ".fini_array", ".fini_array.65534",
          ".CRT$XCU", ".CRT$XCL");

  private final SharedLinks links;
  private final Platform platform;
  private final Set<Path> linked;
  private final Set<Path> linkedPrivately;
  private final Set<Member> withConstructors = new HashSet<>();
  private final Map<List<String>, Map<String, String>> renamesByWrapped = new HashMap<>();

  SharedTargetEdits(SharedLinks links, Platform platform) {
    this.links = links;
    this.platform = platform;
    linked = Set.copyOf(links.linked());
    linkedPrivately = Set.copyOf(links.linkedPrivately());
  }

  boolean holds(Member member) {
    return member.files().stream().anyMatch(linked::contains);
  }

  boolean holdsPrivately(Member member) {
    return linkedPrivately.containsAll(member.files());
  }

  /** Comes before {@link #sectionsOf} and {@link #warnings}. */
  void findConstructors(List<Member> members) throws IOException {
    for (Member member : members) {
      if (holds(member)
          && SideEffects.sectionNames(member).stream()
              .anyMatch(
                  name ->
                      EARLY_SECTIONS.containsKey(name)
                          || name.matches("__mod_init_func|__init_offsets"))) {
        withConstructors.add(member);
      }
    }
  }

  /** The new names of a member's sections. */
  Map<String, String> sectionsOf(Member member) {
    return withConstructors.contains(member) && !platform.isApple() ? EARLY_SECTIONS : Map.of();
  }

  /** Adds what holds for all members to the renames that hide symbols. */
  Map<String, String> renames(List<Member> members, Map<String, String> hiding, String prefix) {
    if (linked.isEmpty() || platform.isApple()) {
      return hiding;
    }
    Set<String> defined = new HashSet<>();
    for (Member member : members) {
      if (holds(member)) {
        member.symbols().stream().filter(Symbol::defined).forEach(each -> defined.add(each.name()));
      }
    }
    Map<String, String> renames = new HashMap<>(hiding);
    for (String name : links.wrapped()) {
      // A consumer may wrap the function too.
      String wrapper = symbol("__wrap_" + name);
      if (defined.contains(wrapper)) {
        renames.putIfAbsent(wrapper, symbol(prefix + "__wrap_" + name));
      }
      renames.put(symbol("__real_" + name), hiding.getOrDefault(symbol(name), symbol(name)));
    }
    if (!platform.isWindows()) {
      defined.stream()
          .filter(name -> name.indexOf('@') > 0)
          .forEach(name -> removeVersion(name, defined, prefix, renames));
    }
    return renames;
  }

  /** The default version takes the plain name, and the others one that no consumer knows. */
  private static void removeVersion(
      String symbol, Set<String> defined, String prefix, Map<String, String> renames) {
    String name = symbol.substring(0, symbol.indexOf('@'));
    String reference = symbol.replace("@@", "@");
    String plain = renames.getOrDefault(symbol, symbol).replaceFirst("@.*", "");
    String newName =
        symbol.contains("@@") && !defined.contains(name)
            ? plain
            : prefix + symbol.replace('@', '.');
    renames.put(symbol, newName);
    if (!defined.contains(reference)) {
      renames.put(reference, newName);
    }
  }

  /** As in GNU ld, a call is wrapped unless the same object defines the function. */
  Map<String, String> renamesOf(Member member, Map<String, String> common) {
    if (links.wrapped().isEmpty() || !holdsPrivately(member)) {
      return common;
    }
    List<String> wrapped = new ArrayList<>(links.wrapped());
    for (Symbol symbol : member.symbols()) {
      wrapped.removeIf(name -> symbol.defined() && symbol.name().equals(symbol(name)));
    }
    return renamesByWrapped.computeIfAbsent(
        wrapped,
        names -> {
          Map<String, String> renames = new HashMap<>(common);
          for (String name : names) {
            String wrapper = symbol("__wrap_" + name);
            renames.put(symbol(name), common.getOrDefault(wrapper, wrapper));
          }
          return renames;
        });
  }

  List<Warning> warnings() {
    List<String> late =
        withConstructors.stream()
            .filter(member -> member.isDirect() && platform.isApple())
            .map(Member::originalName)
            .distinct()
            .sorted()
            .toList();
    return late.isEmpty()
        ? List.of()
        : List.of(
            Warning.Kind.CONSUMER_LINK.of(
                "%s is packaged as a static library, so the constructors in %s now run after a consumer's."
                        .formatted(String.join(", ", links.targets()), Words.firstFew(late))
                    + " If a consumer's global variables use the library, initialize it on first use instead."));
  }

  private String symbol(String name) {
    return platform.symbolPrefix() + name;
  }
}
