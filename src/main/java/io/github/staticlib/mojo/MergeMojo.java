package io.github.staticlib.mojo;

import io.github.staticlib.pipeline.Pipeline;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Merges the static library and writes the package as a directory under <code>target</code>. Sets
 * the property <code>staticlib.packageDirectory</code> to that directory.
 */
@Mojo(
    name = "merge",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyCollection = ResolutionScope.TEST,
    threadSafe = true)
public final class MergeMojo extends LibraryMojo {
  @Override
  void run() throws IOException {
    forEachBuild(
        build ->
            getLog().info("The package is laid out in " + Pipeline.merge(libraryRequest(build))));
  }
}
