package io.github.staticlib.bundle;

import io.github.staticlib.archive.hiding.HidingPlan;
import io.github.staticlib.archive.read.LibraryReader;
import io.github.staticlib.cmake.ToolDemangler;
import io.github.staticlib.objectfile.Symbol;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Who in the merged library defines each global symbol, and who needs it. */
public final class Symbols {
  /** One member's definition of a symbol, or its reference to it. */
  public record Use(String member, Symbol symbol) {}

  private final SortedMap<String, List<Use>> uses = new TreeMap<>();

  private Symbols() {}

  /** Keeps only what passes the test, as a large library has millions. */
  public static Symbols read(Merged merged, Predicate<Symbol> wanted) throws IOException {
    Symbols symbols = new Symbols();
    LibraryReader.forEachMember(
        merged.libraryFile(),
        (member, object, content) ->
            object.symbols().stream()
                .filter(wanted)
                .forEach(symbol -> symbols.add(member, symbol)));
    return symbols;
  }

  private void add(String member, Symbol symbol) {
    uses.computeIfAbsent(symbol.name(), name -> new ArrayList<>()).add(new Use(member, symbol));
  }

  public List<String> names() {
    return List.copyOf(uses.keySet());
  }

  public List<Use> uses(String name) {
    // A universal library has each member once for each processor.
    return uses.getOrDefault(name, List.of()).stream().distinct().toList();
  }

  /**
   * The names as the source spells them: not hidden, demangled, and without the platform's
   * underscore.
   */
  public static List<String> readable(Merged merged, List<String> names) throws IOException {
    String hidden = merged.library().hiddenPrefix();
    List<String> originals =
        names.stream().map(name -> HidingPlan.originalName(name, hidden).orElse(name)).toList();
    List<String> demangled = new ToolDemangler(merged.project()).demangle(originals);
    String underscore = merged.layout().platform().symbolPrefix();
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                demangled.get(i).equals(originals.get(i)) && originals.get(i).startsWith(underscore)
                    ? originals.get(i).substring(underscore.length())
                    : demangled.get(i))
        .toList();
  }

  public static boolean isHidden(Merged merged, String name) {
    return HidingPlan.originalName(name, merged.library().hiddenPrefix()).isPresent();
  }
}
