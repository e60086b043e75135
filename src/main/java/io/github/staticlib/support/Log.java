package io.github.staticlib.support;

/** Where progress and warnings go. Safe to call from any thread. */
public interface Log {
  void debug(String message);

  void info(String message);

  void warn(String message);
}
