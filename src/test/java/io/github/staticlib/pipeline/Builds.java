package io.github.staticlib.pipeline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.request.BuildMemory;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.BundleSettings;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.request.Repositories;
import io.github.staticlib.support.RecordingLog;
import io.github.staticlib.support.Records;
import io.github.staticlib.support.Sha256;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;

/** Builds the project in the folder {@code src}, with real tools but without Maven. */
final class Builds {
  private static final Repositories NO_DEPENDENCIES =
      (Repositories)
          Proxy.newProxyInstance(
              Repositories.class.getClassLoader(),
              new Class<?>[] {Repositories.class},
              (proxy, method, arguments) -> method.getReturnType() == boolean.class ? false : null);

  private Builds() {}

  /** Each call stands for a new Maven command. */
  static BuildRequest request(
      Path base, String generator, String output, Host host, RecordingLog log) {
    ModuleInfo module =
        Records.of(
            ModuleInfo.class,
            Map.of(
                "coordinates",
                new Coordinates("org.example", "demo", "1"),
                "baseDirectory",
                base,
                "buildDirectory",
                base.resolve(output),
                "classesDirectory",
                base.resolve("classes"),
                "execution",
                "default",
                "packages",
                true,
                "memory",
                new BuildMemory(),
                "pluginStamp",
                "1"));
    CMakeSettings settings =
        Records.of(
            CMakeSettings.class,
            Map.of(
                "sourceDirectory",
                base.resolve("src"),
                "artifactName",
                "demo",
                "generator",
                generator));
    return Records.of(
        BuildRequest.class,
        Map.of(
            "module", module,
            "settings", settings,
            "jobs", 2,
            "outputTimestamp", Instant.parse("2025-01-01T00:00:00Z"),
            "repositories", NO_DEPENDENCIES,
            "host", host,
            "log", log));
  }

  /** Returns the digest of each file in the package. */
  static Map<String, String> digests(BuildRequest build) throws IOException {
    BundleSettings bundle =
        Records.of(BundleSettings.class, Map.of("packageName", "demo", "libraryName", "demo"));
    Path root =
        Pipeline.merge(Records.of(LibraryRequest.class, Map.of("build", build, "bundle", bundle)));

    Map<String, String> digests = new TreeMap<>();
    for (Path file : FileTrees.files(root)) {
      digests.put(root.relativize(file).toString(), Sha256.of(Files.readString(file, ISO_8859_1)));
    }
    return digests;
  }
}
