package io.github.staticlib.archive.hiding;

import io.github.staticlib.archive.SharedLinks;
import io.github.staticlib.archive.hiding.HidingPlan.Member;
import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.objectfile.Symbol;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Hides what a SHARED target hides. The library that the project has linked tells what that is,
 * whether a version script, an export list, visibility or {@code dllexport} decided it.
 */
public final class SharedExports {
  /**
   * A member of the library.
   *
   * @param slice the number of its processor in a universal library
   * @param inside only the shared library links it
   * @param direct the shared library links it even if nothing refers to it
   */
  public record Part(Member member, int slice, boolean inside, boolean direct) {}

  private final List<Part> parts;
  private final Platform platform;
  private final Set<String> exported = new HashSet<>();

  private SharedExports(List<Part> parts, SharedLinks links, Platform platform) {
    this.parts = parts;
    this.platform = platform;
    for (String name : links.exports()) {
      exported.add(LinkerName.parse(name, platform).name());
      // A DLL's table has no underscore to take off.
      exported.add(LinkerName.parse(platform.symbolPrefix() + name, platform).name());
    }
    // Of a universal library, only those exports are known that all its slices have.
    for (int slice : parts.stream().map(Part::slice).distinct().toList()) {
      Set<String> lacking = names(part -> part.slice() != slice, Symbol::defined);
      lacking.removeAll(names(part -> part.slice() == slice, Symbol::defined));
      exported.addAll(lacking);
    }
  }

  /** The other parameters are those of {@link HidingPlan#of}. */
  public static HidingPlan plan(
      List<Part> parts, SharedLinks links, Set<String> kept, String uniqueName, Platform platform)
      throws IOException {
    SharedExports exports = new SharedExports(parts, links, platform);
    Set<String> listedOut = exports.listedOut();
    Set<String> hidden =
        exports.unexported(Part::inside, symbol -> symbol.hidden() || !listedOut.isEmpty());
    // Such code cannot follow a new name, or is not the shared library's to change.
    hidden.removeAll(
        exports.names(part -> !part.inside() || part.member().object().lto(), symbol -> true));
    if (!links.complete()) {
      hidden.clear();
    }
    List<String> warnings = new ArrayList<>();
    listedOut.removeAll(hidden);
    if (!listedOut.isEmpty()) {
      warnings.add(
          "%s hides %s, but the static library cannot hide them, because of link-time optimisation, <excludes>, or other code that uses them."
                  .formatted(
                      String.join(", ", links.targets()),
                      RawNames.decode(Words.firstFew(listedOut.stream().sorted().toList())))
              + " A consumer must not define these names.");
    }
    List<Member> members = hidden.isEmpty() ? List.of() : parts.stream().map(Part::member).toList();
    Library library = new Library(members, platform, symbols -> symbols);
    return HidingPlan.renaming(hidden, kept, uniqueName, library, members, warnings);
  }

  /**
   * Names that the link has certainly taken, and would have exported but for a list. A name that is
   * merely missing may lie in a member of an archive that the link did not need.
   */
  private Set<String> listedOut() {
    Predicate<Symbol> isExport = symbol -> symbol.defined() && exported.contains(name(symbol));
    Set<String> names =
        unexported(Part::inside, symbol -> symbol.kind() == Symbol.Kind.STRONG && !symbol.hidden());
    // One reference with hidden visibility hides the definition too.
    names.removeAll(names(Part::inside, Symbol::hidden));
    names.retainAll(
        names(
            part -> part.direct() || part.member().object().symbols().stream().anyMatch(isExport),
            symbol -> symbol.kind() != Symbol.Kind.WEAK_UNDEFINED));
    return names;
  }

  private Set<String> unexported(Predicate<Part> where, Predicate<Symbol> which) {
    Set<String> names = names(where, which.and(Symbol::defined));
    names.removeIf(
        name ->
            exported.contains(name)
                || WellKnownNames.ENTRY_POINTS.matcher(name).matches()
                || WellKnownNames.COMPILER_HELPERS.matcher(name).matches()
                || WellKnownNames.OBJECTIVE_C.matcher(name).matches());
    return names;
  }

  private Set<String> names(Predicate<Part> where, Predicate<Symbol> which) {
    Set<String> names = new HashSet<>();
    parts.stream()
        .filter(where)
        .flatMap(part -> part.member().object().symbols().stream())
        .filter(which)
        .map(symbol -> LinkerName.parse(symbol.name(), platform))
        .filter(parsed -> !parsed.isAuxiliary())
        .forEach(parsed -> names.add(parsed.name()));
    return names;
  }

  private String name(Symbol symbol) {
    return LinkerName.parse(symbol.name(), platform).name();
  }
}
