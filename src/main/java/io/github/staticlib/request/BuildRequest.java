package io.github.staticlib.request;

import io.github.staticlib.host.Host;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.platform.Version;
import io.github.staticlib.support.Fingerprint;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Sha256;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is needed to configure and build the CMake project.
 *
 * @param classifier replaces the platform's; {@code {platform}} in it stands for that
 * @param outputTimestamp set for a reproducible build
 * @param listedPlatform the entry of {@code <platforms>} that Zig builds for, if there is a list
 * @param oldestGlibc null for no limit
 */
public record BuildRequest(
    ModuleInfo module,
    CMakeSettings settings,
    @Nullable String cmakeExecutable,
    int jobs,
    @Nullable Duration timeout,
    List<String> embeds,
    @Nullable String classifier,
    @Nullable Instant outputTimestamp,
    @Nullable Platform listedPlatform,
    @Nullable Version oldestGlibc,
    Repositories repositories,
    Host host,
    Log log) {

  public BuildRequest asExecution(String id, Set<String> all) {
    ModuleInfo other =
        new ModuleInfo(
            module.coordinates(),
            module.baseDirectory(),
            module.buildDirectory(),
            module.finalName(),
            module.classesDirectory(),
            module.classpath(),
            module.javaDependencies(),
            module.jni(),
            module.packages(),
            id,
            all,
            module.memory(),
            module.pluginStamp());
    return copy(other, settings, listedPlatform, oldestGlibc, log);
  }

  public BuildRequest forListed(Platform platform, CMakeSettings itsSettings, Version glibc) {
    return copy(module, itsSettings, platform, glibc, log);
  }

  /** Whether the compiler is told to leave this machine's folders out of the objects. */
  public boolean hidesPaths(String buildType) {
    return outputTimestamp != null || (listedPlatform != null && !isDebug(buildType));
  }

  /** The platform as the classifiers spell it, with {@code -debug} where it applies. */
  public static String platformName(Platform platform, String buildType) {
    return platform.classifier() + (isDebug(buildType) ? "-debug" : "");
  }

  public static boolean isDebug(String buildType) {
    return buildType.equalsIgnoreCase("Debug");
  }

  public String classifier(Platform platform, String buildType) {
    String name = platformName(platform, buildType);
    return classifier == null ? name : classifier.replace("{platform}", name);
  }

  public OffsetDateTime timestamp() {
    return outputTimestamp == null
        ? OffsetDateTime.now(ZoneId.systemDefault())
        : outputTimestamp.atOffset(ZoneOffset.UTC);
  }

  /**
   * A short name that two executions share only if they can share what they make with these
   * settings.
   */
  public String folderName(String kind, Object... more) {
    String identity =
        Fingerprint.text(
            Arrays.asList(
                settings,
                cmakeExecutable,
                embeds,
                outputTimestamp,
                repositories.hasCandidates() ? classifier : null,
                Arrays.asList(more)));
    return kind
        + "-"
        + Sha256.of(identity.replace(module.baseDirectory().toString(), "")).substring(0, 8);
  }

  public BuildRequest withDefine(String name, String value) {
    return copy(module, settings.withDefine(name, value), listedPlatform, oldestGlibc, log);
  }

  public BuildRequest withLog(Log other) {
    return copy(module, settings, listedPlatform, oldestGlibc, other);
  }

  private BuildRequest copy(
      ModuleInfo newModule,
      CMakeSettings newSettings,
      @Nullable Platform platform,
      @Nullable Version glibc,
      Log newLog) {
    return new BuildRequest(
        newModule,
        newSettings,
        cmakeExecutable,
        jobs,
        timeout,
        embeds,
        classifier,
        outputTimestamp,
        platform,
        glibc,
        repositories,
        host,
        newLog);
  }
}
