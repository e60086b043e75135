package io.github.staticlib.mojo;

import io.github.staticlib.pipeline.SharedStep;
import io.github.staticlib.request.SharedOptions;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Puts a JNI library into the jar. A SHARED or MODULE target ships as the project links it; for any
 * other target, the plugin links a shared library from the merged static library.
 */
@Mojo(
    name = "jni",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyCollection = ResolutionScope.TEST,
    threadSafe = true)
public final class JniMojo extends JarLibraryMojo {
  @Override
  void run() throws IOException {
    SharedOptions options = options(false);
    startEachBuild(build -> attach(SharedStep.jni(libraryRequest(build), options)));
  }
}
