package io.github.staticlib.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Figures and lists as messages give them. */
public final class Words {
  private static final int FEW = 5;

  private Words() {}

  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  public static String size(long bytes) {
    return bytes < 1000
        ? bytes + " B"
        : bytes < 1_000_000
            ? String.format(Locale.ROOT, "%.1f kB", bytes / 1e3)
            : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }

  /** Such as {@code a, b, c, d, e and 12 more}. */
  public static String firstFew(List<String> items) {
    return firstFew(FEW, items);
  }

  public static String firstFew(int most, List<String> items) {
    return String.join(", ", items.subList(0, Math.min(most, items.size())))
        + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }

  /** The first lines, indented, and how many more there are. */
  public static List<String> first(int most, List<String> lines) {
    return first(most, lines, line -> line);
  }

  /** As above, wording only the items that are shown. */
  public static <T> List<String> first(int most, List<T> items, Function<T, String> wording) {
    List<String> shown =
        new ArrayList<>(
            items.stream().limit(most).map(item -> "  " + wording.apply(item)).toList());
    if (items.size() > most) {
      shown.add("  and " + (items.size() - most) + " more");
    }
    return shown;
  }
}
