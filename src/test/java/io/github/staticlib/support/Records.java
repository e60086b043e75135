package io.github.staticlib.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.request.BuildMemory;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes a large record from the few components that a test is about. */
public final class Records {
  private Records() {}

  /** The other components are empty, zero or null. */
  public static <T extends Record> T of(Class<T> type, Map<String, ?> given) {
    RecordComponent[] components = type.getRecordComponents();
    assertThat(components).extracting(RecordComponent::getName).containsAll(given.keySet());
    Map<Class<?>, Object> empty =
        Map.of(
            List.class,
            List.of(),
            Set.class,
            Set.of(),
            Map.class,
            new HashMap<>(),
            SortedMap.class,
            new TreeMap<>(),
            BuildMemory.class,
            new BuildMemory(),
            int.class,
            0,
            boolean.class,
            false);
    try {
      return type.getDeclaredConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(
              Stream.of(components)
                  .map(
                      each ->
                          given.containsKey(each.getName())
                              ? given.get(each.getName())
                              : empty.get(each.getType()))
                  .toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
