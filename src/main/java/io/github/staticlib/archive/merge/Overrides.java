package io.github.staticlib.archive.merge;

import io.github.staticlib.archive.Member;
import io.github.staticlib.objectfile.Symbol.Kind;
import io.github.staticlib.objectfile.SymbolList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the objects that the project links directly, but that a linker would skip once they are
 * archive members. A linker does not search an archive to replace a weak definition, or to resolve
 * a weak reference.
 */
final class Overrides {
  private Overrides() {}

  /** For each member, the direct members that must be linked whenever it is. */
  static Map<Member, Set<Member>> of(Slice slice) {
    Map<Member, Set<Member>> overrides = new LinkedHashMap<>();
    List<Member> members = slice.members();
    if (members.stream().noneMatch(Member::isDirect)) {
      return overrides;
    }
    for (Member member : members) {
      SymbolList symbols = member.symbols();
      for (int i = 0; i < symbols.size(); i++) {
        Kind kind = symbols.kind(i);
        if (kind == Kind.STRONG || kind == Kind.UNDEFINED) {
          continue;
        }
        // Copies of inline code are all alike, so only a strong definition changes anything.
        Member winner = slice.definitions().winner(symbols.nameId(i), symbols.isComdat(i));
        if (winner != null && winner.isDirect() && !winner.equals(member)) {
          overrides.computeIfAbsent(member, absent -> new LinkedHashSet<>()).add(winner);
        }
      }
    }
    return overrides;
  }
}
