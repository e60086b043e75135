package io.github.staticlib.support;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns settings into text that differs whenever they do. */
public final class Fingerprint {
  private Fingerprint() {}

  /**
   * Takes records, collections, maps and plain values. A record's own {@code toString} cannot tell
   * {@code ["a, b"]} from {@code ["a", "b"]}, and its first call costs more than the rest of an
   * up-to-date check.
   */
  public static String text(@Nullable Object value) {
    StringBuilder text = new StringBuilder();
    append(value, text);
    return text.toString();
  }

  public static String of(@Nullable Object... values) {
    return Sha256.of(text(Arrays.asList(values)));
  }

  private static void append(@Nullable Object value, StringBuilder text) {
    if (value instanceof Record record) {
      append(components(record), text);
    } else if (value instanceof Map<?, ?> map) {
      append(List.of(map.keySet(), map.values()), text);
    } else if (value instanceof Collection<?> elements) {
      text.append('\u0002');
      for (Object element : elements) {
        append(element, text);
      }
      text.append('\u0003');
    } else {
      text.append(value == null ? "\u0001" : value).append('\0');
    }
  }

  private static List<@Nullable Object> components(Record record) {
    List<@Nullable Object> values = new ArrayList<>();
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        component.getAccessor().setAccessible(true);
        values.add(component.getAccessor().invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot read " + record.getClass(), e);
    }
    return values;
  }
}
