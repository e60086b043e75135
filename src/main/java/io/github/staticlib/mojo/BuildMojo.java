package io.github.staticlib.mojo;

import io.github.staticlib.pipeline.Pipeline;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Builds the CMake targets that will ship, with their dependencies, and no other targets. */
@Mojo(
    name = "build",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyCollection = ResolutionScope.TEST,
    threadSafe = true)
public final class BuildMojo extends CMakeMojo {
  @Override
  void run() throws IOException {
    forEachBuild(Pipeline::build);
  }
}
