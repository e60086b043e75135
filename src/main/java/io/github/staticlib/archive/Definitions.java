package io.github.staticlib.archive;

import io.github.staticlib.objectfile.ObjectFormat;
import io.github.staticlib.objectfile.Symbol;
import io.github.staticlib.objectfile.Symbol.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which member defines each symbol, as a linker that searches them in order would find. */
final class Definitions {
  /** Two definitions of one symbol, in link order. */
  record Clash(String symbol, Member first, Member second) {}

  private static final class Definition {
    final Member first;
    final boolean overridable;
    @Nullable Member strong;
    @Nullable Long absoluteValue;

    Definition(Member first, Symbol symbol) {
      this.first = first;
      this.overridable = symbol.kind() == Kind.WEAK && !symbol.comdat();
    }
  }

  private final List<Member> members;
  private final Map<String, Definition> byName;
  private final List<Clash> duplicates = new ArrayList<>();
  private final List<Clash> shadowed = new ArrayList<>();

  Definitions(List<Member> members) {
    this.members = members;
    int uses = 0;
    for (Member member : members) {
      uses += member.object().symbols().size();
    }
    byName = new HashMap<>(uses / 2);
    for (Member member : members) {
      for (Symbol symbol : member.object().symbols()) {
        if (symbol.defined()) {
          add(member, symbol);
        }
      }
    }
  }

  private void add(Member member, Symbol symbol) {
    Definition definition = byName.get(symbol.name());
    if (definition == null) {
      definition = new Definition(member, symbol);
      byName.put(symbol.name(), definition);
    }
    if (symbol.kind() != Kind.STRONG) {
      return;
    }
    if (definition.strong == null) {
      definition.strong = member;
      definition.absoluteValue = symbol.absoluteValue();
      // Within one archive it is the author's design, as with musl's dummies.
      boolean sameInput = definition.first.inputNumber() == member.inputNumber();
      if (definition.overridable && !sameInput && !member.isWhole()) {
        shadowed.add(new Clash(symbol.name(), definition.first, member));
      }
    } else if (!definition.strong.equals(member) && !isSameConstant(definition, symbol)) {
      duplicates.add(new Clash(symbol.name(), definition.strong, member));
    }
  }

  private static boolean isSameConstant(Definition definition, Symbol symbol) {
    return definition.absoluteValue != null
        && definition.absoluteValue.equals(symbol.absoluteValue());
  }

  /** Each strong definition after the first, paired with the first. */
  List<Clash> duplicates() {
    return duplicates;
  }

  /** Weak defaults that satisfy a linker before it reaches the strong definition. */
  List<Clash> shadowed() {
    return shadowed;
  }

  Set<String> names() {
    return byName.keySet();
  }

  /** Whether a reference to the symbol makes a linker take this member. */
  boolean leadsTo(String symbol, Member member) {
    Definition definition = byName.get(symbol);
    return definition != null && definition.first.equals(member);
  }

  Set<String> unresolved() {
    Set<String> unresolved = new HashSet<>();
    List<String> defaultVersions = new ArrayList<>();
    for (Member member : members) {
      for (Symbol symbol : member.object().symbols()) {
        if (symbol.kind() == Kind.UNDEFINED && !byName.containsKey(symbol.name())) {
          unresolved.add(symbol.name());
        } else if (symbol.defined() && isDefaultVersion(member, symbol.name())) {
          defaultVersions.add(symbol.name());
        }
      }
    }
    for (String versioned : defaultVersions) {
      unresolved.remove(versioned.substring(0, versioned.indexOf("@@")));
      unresolved.remove(versioned.replace("@@", "@"));
    }
    return unresolved;
  }

  /** In ELF, {@code name@@VERSION} also answers to {@code name} and {@code name@VERSION}. */
  private static boolean isDefaultVersion(Member member, String name) {
    return member.object().targetFormat() == ObjectFormat.ELF && name.contains("@@");
  }
}
