package io.github.staticlib.comparison;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.comparison.Difference.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Compares what the libraries define, and so tells which of the installed ones were packaged. */
final class Symbols {
  /** Every shared library has these from the linker. */
  private static final Set<String> LINKERS_OWN =
      Set.of("_init", "_fini", "_end", "_edata", "__bss_start");

  private record Symbol(String name, char type) {
    /** Which weak copies of inline functions are emitted is the optimiser's choice. */
    boolean isStrong() {
      return "BCDGRST".indexOf(type) >= 0 && !LINKERS_OWN.contains(name);
    }
  }

  private final Map<Path, List<Symbol>> offered = new TreeMap<>();
  private final List<Symbol> shipped = new ArrayList<>();
  private final Set<String> shippedNames;
  private final Set<Path> packaged = new TreeSet<>();

  Symbols(Prefix own, Prefix ours) throws IOException {
    for (Path library : own.libraries()) {
      offered.put(library, read(library, true));
    }
    for (Path library : ours.libraries()) {
      shipped.addAll(read(library, true));
    }
    shippedNames = shipped.stream().map(Symbol::name).collect(toSet());
    offered.keySet().stream().filter(library -> missing(library).isEmpty()).forEach(packaged::add);
    if (packaged.isEmpty()) {
      // Then a wrong choice shows as missing symbols of the nearest library.
      offered.keySet().stream()
          .min(Comparator.comparingDouble(this::shareMissing))
          .ifPresent(packaged::add);
    }
  }

  boolean arePackaged(Collection<Path> ownLibraries) {
    return packaged.containsAll(ownLibraries);
  }

  boolean staticLibraryIsPackaged() {
    return packaged.stream().anyMatch(Prefix::isStatic);
  }

  /** The functions that a program can call in these, and that the package has too. */
  List<String> functions(Collection<Path> ownLibraries) {
    return ownLibraries.stream()
        .flatMap(library -> offered.get(library).stream())
        .filter(symbol -> symbol.type() == 'T' && symbol.isStrong())
        .map(Symbol::name)
        .filter(name -> shippedNames.contains(name) && !name.matches("_?main"))
        .distinct()
        .toList();
  }

  void compare(Report report) throws IOException {
    Set<String> known = new HashSet<>();
    for (Path library : offered.keySet()) {
      // A shared library lists what it hides as local.
      read(library, Prefix.isStatic(library)).forEach(symbol -> known.add(symbol.name()));
      if (packaged.contains(library)) {
        report.covers("symbols", strong(offered.get(library)));
        missing(library).forEach(name -> report.add(Kind.SYMBOL_MISSING, name));
      } else {
        report.add(Kind.LIBRARY_NOT_PACKAGED, library.getFileName().toString());
      }
    }
    strong(shipped).stream()
        .filter(name -> !known.contains(name))
        .forEach(name -> report.add(Kind.SYMBOL_ADDED, name));
  }

  static Set<String> strongNames(Path archive) throws IOException {
    return Set.copyOf(strong(read(archive, true)));
  }

  private List<String> missing(Path library) {
    return strong(offered.get(library)).stream()
        .filter(name -> !shippedNames.contains(name))
        .toList();
  }

  private double shareMissing(Path library) {
    return (double) missing(library).size() / strong(offered.get(library)).size();
  }

  private static List<String> strong(List<Symbol> symbols) {
    return symbols.stream().filter(Symbol::isStrong).map(Symbol::name).toList();
  }

  private static List<Symbol> read(Path library, boolean onlyGlobal) throws IOException {
    List<String> command = new ArrayList<>(List.of("nm", "-P", "--defined-only"));
    if (onlyGlobal) {
      command.add("-g");
    }
    command.add(library.toString());
    return Command.run(library.getParent(), command)
        .outputOrThrow()
        .lines()
        .filter(line -> line.matches("\\S+ \\p{Alpha}( .*)?") && !line.endsWith(":"))
        .map(line -> line.split(" ", 3))
        .map(words -> new Symbol(words[0].replaceFirst("@.*", ""), words[1].charAt(0)))
        .toList();
  }
}
