package io.github.staticlib.pipeline;

import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Warning;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** Shows each warning once, and only if it concerns what the build makes. */
final class StepLog implements Log {
  private final Log log;
  private final Warning.Audience made;
  private final Set<String> shown = Collections.synchronizedSet(new LinkedHashSet<>());

  StepLog(BuildRequest request) {
    log = request.log();
    ModuleInfo module = request.module();
    made =
        !module.packages()
            ? Warning.Audience.JAR
            : module.jni() ? Warning.Audience.BOTH : Warning.Audience.PACKAGE;
  }

  @Override
  public void debug(String message) {
    log.debug(message);
  }

  @Override
  public void info(String message) {
    log.info(message);
  }

  @Override
  public void warn(String message) {
    if (shown.add(message)) {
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
