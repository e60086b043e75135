package io.github.staticlib.headerabi;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Set;
import java.util.function.Function;

/** Follows a relation to its end, without recursion. */
final class TransitiveClosure {
  private TransitiveClosure() {}

  /** Adds to the set all that its items lead to. */
  static <T> void extend(Set<T> items, Function<T, Collection<T>> next) {
    Deque<T> pending = new ArrayDeque<>(items);
    while (!pending.isEmpty()) {
      for (T item : next.apply(pending.pop())) {
        if (items.add(item)) {
          pending.push(item);
        }
      }
    }
  }
}
