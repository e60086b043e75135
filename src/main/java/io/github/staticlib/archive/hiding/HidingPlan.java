package io.github.staticlib.archive.hiding;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.archive.Demangler;
import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Glob;
import io.github.staticlib.support.Sha256;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How to hide what a library does not export.
 *
 * @param renames the new name of each hidden symbol, the same for every member
 * @param prefix what the new names have that the old ones lack
 * @param warnings what the user might not expect of the result
 */
public record HidingPlan(Map<String, String> renames, String prefix, List<String> warnings) {
  /** An object of the library, and what messages call it. */
  public record Member(String label, ObjectFile object) {}

  /**
   * Plans for all members of one library.
   *
   * @param exports patterns for the names that stay visible; with none, all do
   * @param kept patterns for symbols that stay visible too; these need not match any
   * @param uniqueName differs between any two libraries that may meet in one program
   */
  public static HidingPlan of(
      List<String> exports,
      Set<String> kept,
      String uniqueName,
      Platform platform,
      List<Member> members,
      Demangler demangler)
      throws IOException {
    if (exports.isEmpty()) {
      return new HidingPlan(Map.of(), prefix(uniqueName), List.of());
    }
    refuseLto(members);
    Library library = new Library(members, platform, demangler);
    Exports exported = new Exports(exports, library);
    PublicTypes types = new PublicTypes(library, exported);
    SharingPolicy policy = new SharingPolicy(library, exported, types);
    Map<Visibility, List<Entity>> byVisibility =
        library.defined().stream().collect(groupingBy(policy::decide));
    Set<String> hidden =
        byVisibility.getOrDefault(Visibility.HIDDEN, List.of()).stream()
            .map(Entity::name)
            .collect(toSet());
    return renaming(
        hidden,
        kept,
        uniqueName,
        library,
        members,
        HidingWarnings.of(byVisibility, library, types));
  }

  static HidingPlan renaming(
      Set<String> hidden,
      Set<String> kept,
      String uniqueName,
      Library library,
      List<Member> members,
      List<String> warnings) {
    String prefix = prefix(uniqueName);
    Map<String, String> renames = new HashMap<>(library.renames(hidden, prefix));
    for (String pattern : kept) {
      String raw = RawNames.encode(pattern);
      renames.keySet().removeIf(symbol -> Glob.matches(raw, symbol));
    }
    return new HidingPlan(
        Collections.unmodifiableMap(AlternateNames.keepingFallbacks(renames, members)),
        prefix,
        warnings);
  }

  /** Short, because every hidden symbol in a consumer's symbol table grows by it. */
  private static String prefix(String uniqueName) {
    return "sl" + Sha256.of(uniqueName).substring(0, 8) + "_";
  }

  /** Whether calls that a library does not make lead to it: an allocator, a wrapper or a hook. */
  public static boolean servesWholeProgram(String symbol, Platform platform) {
    String name = LinkerName.parse(symbol, platform).name();
    return WellKnownNames.ALLOCATOR.matcher(name).matches()
        || WellKnownNames.RUNTIME.matcher(name).matches();
  }

  /** The C-level names that the patterns match. Each must match one. */
  public static Set<String> matching(
      List<String> exports, Platform platform, List<Member> members, Demangler demangler)
      throws IOException {
    Library library = new Library(members, platform, demangler);
    Exports exported = new Exports(exports, library);
    return library.defined().stream().filter(exported::include).map(Entity::name).collect(toSet());
  }

  /** What a symbol was called before it was hidden; empty if this prefix does not hide it. */
  public static Optional<String> originalName(String symbol, String prefix) {
    int start = symbol.indexOf(prefix);
    return start < 0 || prefix.isEmpty()
        ? Optional.empty()
        : Optional.of(symbol.substring(0, start) + symbol.substring(start + prefix.length()));
  }

  private static void refuseLto(List<Member> members) {
    List<String> labels =
        members.stream()
            .filter(member -> member.object().lto())
            .map(Member::label)
            .distinct()
            .sorted()
            .toList();
    if (!labels.isEmpty()) {
      throw new BuildFailure(
          "Cannot hide symbols in " + Words.firstFew(labels) + ".",
          "Objects built for link-time optimisation hold the compiler's intermediate code, whose"
              + " names cannot be rewritten.",
          "Build them without -flto, /GL or CMAKE_INTERPROCEDURAL_OPTIMIZATION, leave them out"
              + " with <excludes>, or remove <exports>.");
    }
  }
}
