package io.github.staticlib.inspect;

import io.github.staticlib.archive.read.LibraryReader;
import io.github.staticlib.bundle.Merged;
import io.github.staticlib.bundle.Symbols;
import io.github.staticlib.objectfile.Symbol;
import io.github.staticlib.support.Glob;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Says who defines and who needs the symbols that match a name or pattern, raw or demangled. */
public final class SymbolQuery {
  private SymbolQuery() {}

  public static List<String> answer(Merged merged, String pattern) throws IOException {
    Set<String> all = new TreeSet<>();
    LibraryReader.forEachMember(
        merged.libraryFile(),
        (member, object, content) -> object.symbols().forEach(symbol -> all.add(symbol.name())));
    List<String> names = List.copyOf(all);
    List<String> readable = Symbols.readable(merged, names);
    Map<String, String> matching = new TreeMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (Glob.matches(pattern, names.get(i))
          || Glob.matches(pattern, readable.get(i))
          || Glob.matches(pattern + "(*", readable.get(i))) {
        matching.put(names.get(i), readable.get(i));
      }
    }
    if (matching.isEmpty()) {
      return List.of(
          "No object file in %s defines or needs %s. A * in the name matches any text."
              .formatted(merged.libraryFile().getFileName(), pattern));
    }
    Symbols symbols = Symbols.read(merged, symbol -> matching.containsKey(symbol.name()));
    Map<String, String> origins = merged.origins();
    List<String> lines = new ArrayList<>();
    matching.forEach(
        (name, shown) -> {
          lines.add(
              shown
                  + (Symbols.isHidden(merged, name)
                      ? " (hidden as " + name + ")"
                      : shown.equals(name) ? "" : " (" + name + ")"));
          List<Symbols.Use> uses = symbols.uses(name);
          if (uses.stream().noneMatch(use -> use.symbol().defined())) {
            lines.add("  undefined in this library: the consumer must link its definition");
          }
          uses.stream()
              .sorted(Comparator.comparing(use -> !use.symbol().defined()))
              .forEach(
                  use -> lines.add("  " + role(use.symbol()) + " by " + origins.get(use.member())));
        });
    return lines;
  }

  private static String role(Symbol symbol) {
    if (!symbol.defined()) {
      return "needed";
    }
    return symbol.kind() == Symbol.Kind.STRONG ? "defined" : "weakly defined";
  }
}
