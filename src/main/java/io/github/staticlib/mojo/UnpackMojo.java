package io.github.staticlib.mojo;

import static java.util.stream.Collectors.joining;

import io.github.staticlib.cmake.Configurer;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.pipeline.Pipeline;
import io.github.staticlib.request.BuildRequest;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Unpacks the native dependencies, for a build that runs CMake with another plugin. Sets the
 * property <code>staticlib.prefixPath</code> to a value for <code>CMAKE_PREFIX_PATH</code>.
 */
@Mojo(
    name = "unpack",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyCollection = ResolutionScope.TEST,
    threadSafe = true)
public final class UnpackMojo extends CMakeMojo {
  @Override
  void run() throws IOException {
    forEachBuild(this::unpack);
  }

  @Override
  boolean needsProject() {
    return false;
  }

  private void unpack(BuildRequest build) throws IOException {
    String prefixPath =
        Pipeline.unpack(build).stream().map(FileTrees::slashed).collect(joining(";"));
    project.getProperties().setProperty("staticlib.prefixPath", prefixPath);
    getLog()
        .info(
            "staticlib.prefixPath is "
                + (prefixPath.isEmpty()
                    ? "empty: the module has no native dependency."
                    : prefixPath));
  }

  @Override
  Path missingSourceDirectory() throws IOException {
    return Configurer.emptyProject(module().workDirectory().resolve("empty-project"));
  }
}
