package io.github.staticlib.archive.merge;

import io.github.staticlib.archive.Member;
import io.github.staticlib.archive.Region;
import io.github.staticlib.archive.hiding.HidingPlan;
import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.MappedFile;
import io.github.staticlib.objectfile.SelfRegistration;
import io.github.staticlib.objectfile.Symbol;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Glob;
import java.io.IOException;
import java.util.List;

/**
 * Finds the directly linked objects that affect a program even if it refers to none of their
 * symbols, such as those with static initializers.
 */
final class SideEffects {
  private SideEffects() {}

  /** LTO objects always count, since only their compiler could tell. */
  static boolean arePossibleIn(Member member, MergeRequest request, boolean ofSharedLibrary)
      throws IOException {
    if (member.object().lto()) {
      return true;
    }
    List<String> kept = request.kept().stream().filter(name -> name.startsWith(".")).toList();
    for (String section : sectionNames(member)) {
      if (SelfRegistration.isPossibleThrough(section, member.object().format())
          || kept.stream().anyMatch(pattern -> Glob.matches(pattern, section))) {
        return true;
      }
    }
    // A program's own definition would replace a shared library's, but clash with a linked member.
    return !ofSharedLibrary
        && member.symbols().stream()
            .filter(symbol -> symbol.kind() == Symbol.Kind.STRONG)
            .anyMatch(symbol -> HidingPlan.servesWholeProgram(symbol.name(), request.platform()));
  }

  static List<String> sectionNames(Member member) throws IOException {
    Region region = member.region();
    try (MappedFile file = new MappedFile(region.file())) {
      return member.object().lto()
          ? List.of()
          : SelfRegistration.sectionNames(
              member.object().format(), ByteView.of(file.borrow(region.offset(), region.size())));
    } catch (MalformedObjectException e) {
      throw new BuildFailure(
          member.describe() + " is damaged: " + e.getMessage() + ".", "Build or fetch it again.");
    }
  }
}
