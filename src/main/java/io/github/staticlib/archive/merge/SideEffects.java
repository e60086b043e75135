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

/** Finds the direct members that count in a program which refers to none of their symbols. */
final class SideEffects {
  private SideEffects() {}

  /** Only its compiler could tell of intermediate code. */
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
