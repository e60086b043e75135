package io.github.staticlib.headerabi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What one file defines, includes and tests.
 *
 * @param wordsInTypes the {@link OutlineReader#uses} in members, typedefs and the heads of structs
 */
record Outline(
    List<Definition> definitions,
    List<Include> includes,
    List<Conditional> conditionals,
    Set<String> wordsInTypes) {
  /** How much a difference between library and consumer would change, in rising order. */
  enum Effect {
    NONE,
    CODE,
    LAYOUT;

    Effect or(Effect other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  /**
   * A {@code #define}.
   *
   * @param certain it is under no condition but the include guard and {@code #ifndef} of itself
   */
  record Definition(String name, boolean takesArguments, String body, boolean certain) {
    /** How code that uses the macro starts. */
    String use() {
      return takesArguments ? name + "(" : name;
    }
  }

  /**
   * An {@code #include} with the name written out.
   *
   * @param certain it is under no condition but the include guard and {@code __has_include}
   */
  record Include(String name, boolean quoted, boolean certain) {}

  /** An {@code #if} with all its branches, and what is nested in them. */
  record Conditional(Set<String> tested, Effect effect, List<Definition> definitions) {}

  static Outline empty() {
    return new Outline(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashSet<>());
  }
}
