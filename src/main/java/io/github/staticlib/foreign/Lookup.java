package io.github.staticlib.foreign;

import java.util.Optional;

/**
 * A name that Java code asks a native library for.
 *
 * @param type the class that asks, such as {@code org.acme.Demo$Api}
 * @param library as the code names it; empty if it is computed, and so may be this module's
 */
record Lookup(String name, String type, Optional<String> library, Kind kind) {
  /** How it asks. */
  enum Kind {
    SYMBOL_LOOKUP,
    JNA
  }

  /** Stands for the libraries of the JVM's own process. */
  static final String C_LIBRARY = "c";

  /** With the classes that are nested in it, of which jextract has one for each function. */
  String outermostType() {
    return type.split("\\$", 2)[0];
  }
}
