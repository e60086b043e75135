package io.github.staticlib.pipeline;

import io.github.staticlib.closure.Clashes;
import io.github.staticlib.cmake.Builder;
import io.github.staticlib.cmake.ListedPlatform;
import io.github.staticlib.incremental.Once;
import io.github.staticlib.request.BuildRequest;
import java.io.IOException;

/** Builds the chosen targets. */
public final class BuildStep {
  private BuildStep() {}

  static Configured built(BuildRequest request) throws IOException {
    Configured configured = ConfigureStep.configured(request);
    return Once.run(
        request,
        "build",
        ConfigureStep.folder(request),
        System.identityHashCode(configured),
        Configured.class,
        () -> {
          Configured built = build(request, configured);
          if (Clashes.revise(built.project())) {
            built =
                build(
                    request,
                    ConfigureStep.again(
                        request, built, "some libraries cannot be merged with the others"));
          }
          ListedPlatform.confirm(request.listedPlatform(), built.project());
          return built;
        });
  }

  private static Configured build(BuildRequest request, Configured configured) throws IOException {
    configured.tree().build(() -> Builder.build(configured.project(), request.module().packages()));
    return configured;
  }
}
