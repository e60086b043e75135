package io.github.staticlib.request;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the goals of one module pass on to each other during one build. Maven makes a new mojo for
 * each goal, so a field cannot hold it.
 */
public final class BuildMemory {
  /** Names one kind of entry. The class that fills a table keeps it as a private constant. */
  @SuppressWarnings("UnusedTypeParameter")
  public static final class Table<K, V> {}

  private final Map<Table<?, ?>, Map<?, ?>> tables = new ConcurrentHashMap<>();
  private final Set<String> events = ConcurrentHashMap.newKeySet();

  /** The table's entries. Several threads may change them. */
  @SuppressWarnings("unchecked") // Only this method adds a map, with the types of its table.
  public <K, V> Map<K, V> of(Table<K, V> table) {
    return (Map<K, V>) tables.computeIfAbsent(table, unused -> new ConcurrentHashMap<K, V>());
  }

  /** True only for the first call with this text, such as a line that is logged once. */
  public boolean firstTime(String event) {
    return events.add(event);
  }
}
