package io.github.staticlib.support;

import java.util.ArrayList;
import java.util.List;

/** Keeps its lines back until it is released, and passes them on at once from then on. */
public final class HeldLog implements Log {
  private final Log log;
  private final List<Runnable> held = new ArrayList<>();
  private boolean released;

  public HeldLog(Log log) {
    this.log = log;
  }

  public synchronized void release() {
    released = true;
    held.forEach(Runnable::run);
    held.clear();
  }

  @Override
  public void debug(String message) {
    write(() -> log.debug(message));
  }

  @Override
  public void info(String message) {
    write(() -> log.info(message));
  }

  @Override
  public void warn(String message) {
    write(() -> log.warn(message));
  }

  @Override
  public void warn(Warning warning) {
    write(() -> log.warn(warning));
  }

  private synchronized void write(Runnable line) {
    held.add(line);
    if (released) {
      release();
    }
  }
}
