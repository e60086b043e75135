package io.github.staticlib.archive.merge;

import io.github.staticlib.archive.Demangler;
import io.github.staticlib.archive.merge.Definitions.Clash;
import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reports symbols that are defined twice, in a few lines for each pair of inputs. */
final class ClashReport {
  private static final int MAX_PAIRS = 10;
  private static final int MAX_SYMBOLS = 5;
  private static final String LET_FIRST_WIN =
      "set <duplicateSymbols>warn</duplicateSymbols> to use the first definition.";

  private final List<List<Clash>> pairs;
  private final Map<String, String> readableNames = new HashMap<>();

  private ClashReport(List<Clash> clashes, Demangler demangler) throws IOException {
    Map<List<Integer>, List<Clash>> byInputs = new LinkedHashMap<>();
    for (Clash clash : clashes) {
      List<Integer> inputs = List.of(clash.first().inputNumber(), clash.second().inputNumber());
      byInputs.computeIfAbsent(inputs, key -> new ArrayList<>()).add(clash);
    }
    pairs = List.copyOf(byInputs.values());
    List<String> mangled =
        pairs.stream()
            .limit(MAX_PAIRS)
            .flatMap(pair -> pair.stream().limit(MAX_SYMBOLS))
            .map(Clash::symbol)
            .filter(name -> name.startsWith("_Z") || name.startsWith("__Z") || name.startsWith("?"))
            .distinct()
            .toList();
    List<String> demangled = mangled.isEmpty() ? mangled : demangler.demangle(mangled);
    for (int i = 0; i < mangled.size(); i++) {
      readableNames.put(mangled.get(i), demangled.get(i));
    }
  }

  static String duplicatesError(List<Clash> clashes, Demangler demangler) throws IOException {
    String remedy;
    if (clashes.stream().allMatch(ClashReport::isWithinOneInput)) {
      remedy = "One archive holds both, so remove one definition from it, or ";
    } else if (clashes.stream().anyMatch(ClashReport::isWithinOneInput)) {
      remedy = "Leave one out with <excludes>, fix an archive that holds both, or ";
    } else {
      remedy = "Leave one out with <excludes>, or ";
    }
    return new ClashReport(clashes, demangler).text("defined twice") + remedy + LET_FIRST_WIN;
  }

  static String duplicatesWarning(List<Clash> clashes, Demangler demangler) throws IOException {
    return new ClashReport(clashes, demangler).text("defined twice")
        + "The first definition is used.";
  }

  static String shadowWarning(List<Clash> clashes, Demangler demangler) throws IOException {
    return new ClashReport(clashes, demangler)
            .text("weak in the first and strong in the second of these files")
        + "Consumers get the weak definition, unless they need the second file for another symbol."
        + " To use the strong definition, link it first.";
  }

  private static boolean isWithinOneInput(Clash clash) {
    return clash.first().inputNumber() == clash.second().inputNumber();
  }

  private String text(String problem) {
    StringBuilder text = new StringBuilder();
    for (List<Clash> pair : pairs.subList(0, Math.min(MAX_PAIRS, pairs.size()))) {
      Clash example = pair.get(0);
      if (pair.size() == 1) {
        text.append("Symbol " + readable(example) + " is " + problem + ":\n");
        text.append("  " + example.first().describe() + "\n");
        text.append("  " + example.second().describe() + "\n");
      } else {
        text.append(summary(pair, problem));
      }
    }
    if (pairs.size() > MAX_PAIRS) {
      int more = pairs.stream().skip(MAX_PAIRS).mapToInt(Collection::size).sum();
      text.append(
          "The same goes for %s more symbols in %s other pairs of inputs.\n"
              .formatted(more, pairs.size() - MAX_PAIRS));
    }
    return text.toString();
  }

  private String summary(List<Clash> pair, String problem) {
    StringBuilder text = new StringBuilder(pair.size() + " symbols are " + problem + ":\n");
    text.append("  " + pair.get(0).first().input().describe() + "\n");
    text.append("  " + pair.get(0).second().input().describe() + "\n");
    Words.first(MAX_SYMBOLS, pair, this::withMembers)
        .forEach(line -> text.append("  " + line + "\n"));
    return text.toString();
  }

  private String withMembers(Clash clash) {
    return "%s, in %s and %s"
        .formatted(readable(clash), clash.first().originalName(), clash.second().originalName());
  }

  private String readable(Clash clash) {
    return readableNames.getOrDefault(clash.symbol(), RawNames.decode(clash.symbol()));
  }
}
