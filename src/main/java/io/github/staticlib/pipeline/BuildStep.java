package io.github.staticlib.pipeline;

import io.github.staticlib.closure.Clashes;
import io.github.staticlib.cmake.Builder;
import io.github.staticlib.cmake.ListedPlatform;
import io.github.staticlib.cmake.choice.TargetChoice;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.incremental.Once;
import io.github.staticlib.incremental.UpToDate;
import io.github.staticlib.request.BuildRequest;
import java.io.IOException;
import java.util.List;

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
          if (findsClashes(request, built.project())) {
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

  /** As {@link Clashes#revise}, but reads the archives only if one has changed. */
  private static boolean findsClashes(BuildRequest request, ConfiguredProject project)
      throws IOException {
    List<String> candidates = TargetChoice.candidates(project);
    if (candidates.isEmpty()) {
      return false;
    }
    List<Target> libraries = project.libraries().all();
    UpToDate check =
        new UpToDate(
            ConfigureStep.folder(request).resolve("clashes-state.json"),
            request.module(),
            List.of(candidates, project.report().chosen(), libraries),
            libraries.stream()
                .flatMap(library -> project.model().target(library.name()).stream())
                .flatMap(target -> target.artifacts().stream())
                .toList());
    if (check.holds()) {
      return false;
    }
    if (Clashes.revise(project)) {
      return true;
    }
    check.done(List.of());
    return false;
  }

  private static Configured build(BuildRequest request, Configured configured) throws IOException {
    configured.tree().build(() -> Builder.build(configured.project(), request.module().packages()));
    return configured;
  }
}
