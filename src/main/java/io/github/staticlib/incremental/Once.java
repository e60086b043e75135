package io.github.staticlib.incremental;

import io.github.staticlib.request.BuildMemory.Table;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs a step once in a build, however many goals need it, and logs its time. */
public final class Once {
  /** For each folder, the results of the steps that worked in it. */
  private static final Table<Path, Map<String, Object>> RESULTS = new Table<>();

  private Once() {}

  @FunctionalInterface
  public interface Step<T> {
    T run() throws IOException;
  }

  /**
   * {@code folder} is where the step works. If {@code clean} has removed it since, the step runs
   * again.
   */
  public static <T> T run(
      BuildRequest request, String name, Path folder, Object variant, Class<T> type, Step<T> step)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      forget(request.module(), folder);
      Files.createDirectories(folder);
    }
    Map<String, Object> results =
        request
            .module()
            .memory()
            .of(RESULTS)
            .computeIfAbsent(folder, unused -> new ConcurrentHashMap<>());
    String key = name + " " + variant;
    Object known = results.get(key);
    if (known != null) {
      return type.cast(known);
    }
    T result = timed(request.log(), name, step);
    results.put(key, result);
    return result;
  }

  /** Makes the steps that worked in or below a folder run again. */
  static void forget(ModuleInfo module, Path folder) {
    module.memory().of(RESULTS).keySet().removeIf(each -> each.startsWith(folder));
  }

  public static <T> T timed(Log log, String name, Step<T> step) throws IOException {
    long start = System.nanoTime();
    T result = step.run();
    String message = "Step " + name + " took " + (System.nanoTime() - start) / 1_000_000 + " ms";
    if (Boolean.getBoolean("staticlib.timings")) {
      log.info(message);
    } else {
      log.debug(message);
    }
    return result;
  }
}
