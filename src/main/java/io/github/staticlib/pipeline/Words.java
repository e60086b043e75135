package io.github.staticlib.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Figures and lists as messages give them. */
final class Words {
  private Words() {}

  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  static String size(long bytes) {
    return bytes < 1000
        ? bytes + " B"
        : bytes < 1_000_000
            ? String.format(Locale.ROOT, "%.1f kB", bytes / 1e3)
            : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }

  /** The first lines, indented, and how many more there are. */
  static List<String> first(int most, List<String> lines) {
    List<String> shown =
        new ArrayList<>(lines.stream().limit(most).map(line -> "  " + line).toList());
    if (lines.size() > most) {
      shown.add("  and " + (lines.size() - most) + " more");
    }
    return shown;
  }
}
