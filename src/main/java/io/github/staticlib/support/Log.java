package io.github.staticlib.support;

/** Where progress and warnings go. Safe to call from any thread. */
public interface Log {
  void debug(String message);

  void info(String message);

  /** For a warning that concerns every build. */
  void warn(String message);

  default void warn(Warning warning) {
    warn(warning.text());
  }
}
