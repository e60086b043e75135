package io.github.staticlib.pipeline;

import io.github.staticlib.bundle.Merged;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.manifest.Manifest;
import io.github.staticlib.manifest.Manifests;
import io.github.staticlib.portability.Portability;
import io.github.staticlib.request.BuildMemory;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Completes a package with its manifest, which also tells of the JNI library that is linked from
 * it.
 */
final class PublishStep {
  /** Of the packages that this build of the module has made, by their folders. */
  private static final BuildMemory.Table<Path, Manifest> PUBLISHED = new BuildMemory.Table<>();

  private PublishStep() {}

  /** Other modules of the build can use the package afterwards. */
  static void run(LibraryRequest request, Merged merged) throws IOException {
    BuildRequest build = request.build();
    Manifest manifest =
        Portability.ofJni(request).map(merged.manifest()::withNeedsOf).orElse(merged.manifest());
    AtomicFiles.writeIfChanged(
        merged.packageDirectory().resolve(merged.layout().manifest()), Manifests.write(manifest));
    build.repositories().offer(merged.classifier(), merged.packageDirectory());
    Map<Path, Manifest> published = build.module().memory().of(PUBLISHED);
    if (build.module().packages() && !published.containsKey(merged.folder())) {
      published.values().forEach(other -> warnOfSharedNames(other, manifest, build.log()));
      published.put(merged.folder(), manifest);
    }
  }

  /** Variants of one library, as for two platforms or runtimes, rightly have one name. */
  private static void warnOfSharedNames(Manifest first, Manifest second, Log log) {
    List<String> shared = new ArrayList<>(first.findableNames());
    shared.retainAll(second.findableNames());
    boolean variants =
        first.library().equals(second.library())
            && first.packageName().equals(second.packageName())
            && first.targets().equals(second.targets());
    if (!shared.isEmpty()
        && !variants
        && !first.classifier().equals(second.classifier())
        && first.platform().equals(second.platform())
        && first.buildType().equalsIgnoreCase(second.buildType())) {
      log.warn(
          "The packages %s and %s both provide find_package(%s), so a consumer that has both gets only one.\n"
                  .formatted(
                      first.classifier(),
                      second.classifier(),
                      String.join(") and find_package(", shared))
              + "Give each execution its own <packageName>. If the name comes from the project's install, list all its libraries in the <targets> of one execution.");
    }
  }
}
