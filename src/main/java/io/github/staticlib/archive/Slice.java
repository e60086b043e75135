package io.github.staticlib.archive;

import java.util.ArrayList;
import java.util.List;

/**
 * The members of the library for one processor, in link order. Only a universal library has more
 * than one slice.
 *
 * @param names one for each member
 */
record Slice(List<Member> members, List<String> names, Definitions definitions) {
  static Slice of(List<Member> members) {
    List<String> names = MemberNames.unique(members.stream().map(Member::originalName).toList());
    return new Slice(members, names, new Definitions(members));
  }

  /** Takes account of members whose content was replaced. */
  Slice refreshed() {
    return new Slice(members, names, new Definitions(members));
  }

  List<ArchiveLayout.Entry> entries() {
    List<ArchiveLayout.Entry> entries = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      entries.add(new ArchiveLayout.Entry(names.get(i), member.region(), member.definedNames()));
    }
    return entries;
  }
}
