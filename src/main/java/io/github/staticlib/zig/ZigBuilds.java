package io.github.staticlib.zig;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import io.github.staticlib.platform.Platform;
import io.github.staticlib.platform.Version;
import io.github.staticlib.request.BuildMemory.Table;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.request.PlatformsRequest;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Runs a goal once for each listed platform, as if each had an execution and a toolchain file. */
public final class ZigBuilds {
  private static final Pattern MISSING_FUNCTION =
      Pattern.compile("Nothing defines|undefined symbol|undeclared (function|identifier)");

  private static final Table<String, Zig> LOCATED = new Table<>();

  private ZigBuilds() {}

  /** What a goal does for one platform. */
  @FunctionalInterface
  public interface Goal {
    void run(BuildRequest request) throws IOException;
  }

  /** One platform's part in a goal. */
  public record Build(
      BuildRequest request, List<String> heading, UnaryOperator<BuildFailure> explain) {
    public void run(Goal goal) throws IOException {
      heading.forEach(request.log()::info);
      try {
        goal.run(request);
      } catch (BuildFailure failure) {
        throw explain.apply(failure);
      }
    }
  }

  public static List<Build> list(BuildRequest request, PlatformsRequest platforms)
      throws IOException {
    ModuleInfo module = request.module();
    if (platforms.listed().isEmpty()) {
      BuildRequest only = request.asExecution(module.execution(), executions(module, List.of()));
      return List.of(new Build(only, List.of(), failure -> failure));
    }
    PlatformChoice.refuseConflicts(request, platforms);
    List<ZigPlatform> targets = new ArrayList<>(PlatformChoice.of(platforms, request.log()));
    Zig zig = zig(request, platforms);
    Emulators emulators = new Emulators(request.host(), request.settings().environment());
    // The Maven properties that a goal sets keep the last value, and this machine's is the useful
    // one.
    targets.sort(
        comparing(
            each -> emulators.runsAsItIs(each) && each.platform().abi() != Platform.Abi.MUSL));
    Set<String> executions = executions(module, targets);
    List<Build> builds = new ArrayList<>();
    for (ZigPlatform target : targets) {
      Version glibc =
          target.glibc(requireNonNullElse(request.oldestGlibc(), ZigPlatform.DEFAULT_GLIBC));
      ToolchainFile toolchain =
          ToolchainFile.of(
              new SubBuilds(zig, target, glibc, request.settings(), request.host()),
              emulators,
              module.workDirectory().resolve("zig"));
      List<String> heading = new ArrayList<>();
      heading.add("For " + target.classifier() + ", with Zig " + zig.version() + ":");
      if (!Files.exists(toolchain.path())) {
        heading.add(
            "The first time that Zig builds for a platform, it compiles its C and C++ runtimes."
                + " That takes minutes, and prints nothing. They are then kept in its cache, "
                + zig.cache());
      }
      toolchain.write();
      builds.add(
          new Build(
              request
                  .asExecution(execution(module.execution(), target), executions)
                  .forListed(target.platform(), settings(request, zig, toolchain), glibc),
              heading,
              failure -> explained(String.valueOf(failure.getMessage()), target, glibc)));
    }
    return builds;
  }

  private static BuildFailure explained(String failure, ZigPlatform target, Version glibc) {
    String named = "For " + target.classifier() + ": " + failure;
    return target.usesGlibc() && MISSING_FUNCTION.matcher(failure).find()
        ? new BuildFailure(
            named,
            "Zig has only what glibc %s provides. If the code needs a newer function, raise <oldestGlibc>."
                .formatted(glibc))
        : new BuildFailure(named);
  }

  private static Zig zig(BuildRequest request, PlatformsRequest platforms) throws IOException {
    Map<String, String> environment = request.settings().environment();
    String key = platforms.zigExecutable() + " " + environment;
    Zig known = request.module().memory().of(LOCATED).get(key);
    if (known != null) {
      return known;
    }
    Zig zig = Zig.locate(platforms.zigExecutable(), environment, request.host());
    if (!zig.isTested()) {
      request
          .log()
          .warn(
              "%s is Zig %s. The plugin was tested with %s, and Zig's options change between versions."
                  .formatted(zig.executable(), zig.version(), Zig.TESTED_VERSIONS));
    }
    request.module().memory().of(LOCATED).put(key, zig);
    return zig;
  }

  private static CMakeSettings settings(BuildRequest request, Zig zig, ToolchainFile toolchain) {
    SortedMap<String, String> environment = new TreeMap<>(request.settings().environment());
    // Zig would otherwise put a cache beside a build.zig in the user's sources.
    if (request.host().variable("ZIG_LOCAL_CACHE_DIR", environment).isEmpty()) {
      environment.put("ZIG_LOCAL_CACHE_DIR", zig.cache());
    }
    environment.putAll(toolchain.subBuilds().environment(toolchain.folder()));
    return request.settings().withToolchain(toolchain.path(), environment);
  }

  /**
   * The executions whose files may stay in the jar: this one only for the platforms that it builds
   * now, the others for any.
   */
  private static Set<String> executions(ModuleInfo module, List<ZigPlatform> targets) {
    Set<String> ids = new HashSet<>();
    for (String id : module.executions()) {
      boolean own = id.equals(module.execution());
      (own ? targets : ZigPlatform.ALL).forEach(target -> ids.add(execution(id, target)));
      if (!own || targets.isEmpty()) {
        ids.add(id);
      }
    }
    return ids;
  }

  private static String execution(String id, ZigPlatform target) {
    return id + "@" + target.classifier();
  }
}
