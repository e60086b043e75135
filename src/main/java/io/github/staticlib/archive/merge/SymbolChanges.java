package io.github.staticlib.archive.merge;

import io.github.staticlib.archive.Demangler;
import io.github.staticlib.archive.Member;
import io.github.staticlib.archive.hiding.HidingPlan;
import io.github.staticlib.archive.hiding.SharedExports;
import io.github.staticlib.archive.merge.Definitions.Clash;
import io.github.staticlib.objectfile.SymbolEdits;
import io.github.staticlib.support.Warning;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The edits that hide symbols, anchor whole inputs, let the first of two definitions win, and keep
 * the meaning of a shared library's link.
 */
final class SymbolChanges {
  private final List<Slice> slices;
  private final HidingPlan hiding;
  private final SharedTargetEdits shared;
  private final List<Anchors> anchors = new ArrayList<>();

  SymbolChanges(
      List<Slice> slices, MergeRequest request, SharedTargetEdits shared, Demangler demangler)
      throws IOException {
    this.slices = slices;
    this.shared = shared;
    for (Slice slice : slices) {
      anchors.add(Anchors.of(slice, request));
    }
    hiding = planHiding(request, demangler);
  }

  /** The user's list takes the place of the project's. */
  private HidingPlan planHiding(MergeRequest request, Demangler demangler) throws IOException {
    List<SharedExports.Part> parts = new ArrayList<>();
    if (!request.exports().isEmpty() || !request.sharedLinks().exports().isEmpty()) {
      for (int slice = 0; slice < slices.size(); slice++) {
        for (Member member : slices.get(slice).members()) {
          parts.add(
              new SharedExports.Part(
                  new HidingPlan.Member(member.describe(), member.object()),
                  slice,
                  shared.holdsPrivately(member),
                  shared.holds(member) && (member.isDirect() || member.isWhole())));
        }
      }
    }
    return request.exports().isEmpty()
        ? SharedExports.plan(
            parts, request.sharedLinks(), request.kept(), request.uniqueName(), request.platform())
        : HidingPlan.of(
            request.exports(),
            request.kept(),
            request.uniqueName(),
            request.platform(),
            parts.stream().map(SharedExports.Part::member).toList(),
            demangler);
  }

  String hiddenPrefix() {
    return hiding.renames().isEmpty() ? "" : hiding.prefix();
  }

  List<String> anchors() {
    return linkWhole() ? List.of() : anchors.get(0).roots();
  }

  boolean linkWhole() {
    for (Anchors ofSlice : anchors) {
      // Consumers ask all slices for the same symbols.
      if (!ofSlice.unreachable().isEmpty() || !ofSlice.roots().equals(anchors.get(0).roots())) {
        return true;
      }
    }
    return false;
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(shared.warnings());
    hiding.warnings().forEach(text -> warnings.add(Warning.Kind.HIDING.of(text)));
    if (linkWhole()) {
      List<String> labels =
          slices.stream()
              .flatMap(slice -> slice.members().stream())
              .filter(Member::isWhole)
              .map(member -> member.input().label())
              .distinct()
              .toList();
      warnings.add(
          Warning.Kind.CONSUMER_LINK.of(
              "Consumers will link every member of the library, although only %s must be linked whole.\n"
                      .formatted(Words.firstFew(labels))
                  + "To limit whole-archive linking to those files, build them without link-time optimisation."));
    }
    return warnings;
  }

  /** Returns the slices as they are after the edits. */
  List<Slice> apply(MemberEditor editor, Workers workers) throws IOException {
    List<Slice> edited = new ArrayList<>();
    for (int i = 0; i < slices.size(); i++) {
      Slice slice = slices.get(i);
      Map<Member, SymbolEdits> edits = editsFor(slice, anchors.get(i));
      editor.apply(edits, workers);
      edited.add(edits.isEmpty() ? slice : slice.refreshed());
    }
    return edited;
  }

  private Map<Member, SymbolEdits> editsFor(Slice slice, Anchors ofSlice) {
    Map<String, String> common =
        shared.renames(slice.members(), renamesFor(slice), hiding.prefix());
    Map<Member, Set<String>> losers = new HashMap<>();
    for (Clash clash : slice.definitions().duplicates()) {
      losers.computeIfAbsent(clash.second(), member -> new HashSet<>()).add(clash.symbol());
    }
    Map<Member, SymbolEdits> edits = new LinkedHashMap<>();
    for (Member member : slice.members()) {
      Map<String, String> renames = shared.renamesOf(member, common);
      Map<String, String> sections = shared.sectionsOf(member);
      boolean changes =
          !renames.isEmpty()
              || !sections.isEmpty()
              || losers.containsKey(member)
              || ofSlice.defined().containsKey(member)
              || ofSlice.referenced().containsKey(member);
      if (changes && !member.object().lto()) {
        edits.put(
            member,
            new SymbolEdits(
                renames,
                losers.getOrDefault(member, Set.of()),
                ofSlice.defined().getOrDefault(member, List.of()),
                ofSlice.referenced().getOrDefault(member, List.of()),
                sections));
      }
    }
    return edits;
  }

  /** What one slice defines, another may need from the system. */
  private Map<String, String> renamesFor(Slice slice) {
    if (slices.size() == 1 || hiding.renames().isEmpty()) {
      return hiding.renames();
    }
    Map<String, String> renames = new HashMap<>(hiding.renames());
    slice.definitions().unresolved().forEach(renames::remove);
    return renames;
  }
}
