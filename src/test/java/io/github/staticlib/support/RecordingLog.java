package io.github.staticlib.support;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A log that tests can read back. */
public final class RecordingLog implements Log {
  public final List<String> infos = new CopyOnWriteArrayList<>();
  public final List<String> warnings = new CopyOnWriteArrayList<>();

  @Override
  public void debug(String message) {}

  @Override
  public void info(String message) {
    infos.add(message);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
