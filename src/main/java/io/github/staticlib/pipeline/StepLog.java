package io.github.staticlib.pipeline;

import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Shows each warning once, and only if it concerns what the build makes. */
final class StepLog implements Log {
  /** What a step has said, to be said again when it is skipped. */
  record Line(boolean warning, String text) {}

  private final Log log;
  private final List<Line> lines = Collections.synchronizedList(new ArrayList<>());
  private final Warning.Audience made;
  private final Set<String> shown = Collections.synchronizedSet(new LinkedHashSet<>());

  StepLog(ModuleInfo module, Log log) {
    this.log = log;
    made =
        !module.packages()
            ? Warning.Audience.JAR
            : module.jni() ? Warning.Audience.BOTH : Warning.Audience.PACKAGE;
  }

  List<Line> lines() {
    return List.copyOf(lines);
  }

  /** For a step that runs again, only for its result. */
  static Log silent(Log log) {
    return new Log() {
      @Override
      public void debug(String message) {
        log.debug(message);
      }

      @Override
      public void info(String message) {
        log.debug(message);
      }

      @Override
      public void warn(String message) {
        log.debug(message);
      }
    };
  }

  @Override
  public void debug(String message) {
    log.debug(message);
  }

  @Override
  public void info(String message) {
    lines.add(new Line(false, message));
    log.info(message);
  }

  @Override
  public void warn(String message) {
    if (shown.add(message)) {
      lines.add(new Line(true, message));
      log.warn(message);
    }
  }

  @Override
  public void warn(Warning warning) {
    if (warning.concerns(made)) {
      warn(warning.text());
    } else {
      log.debug(warning.text());
    }
  }
}
