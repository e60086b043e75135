package io.github.staticlib.mojo;

import io.github.staticlib.pipeline.SharedStep;
import io.github.staticlib.request.SharedOptions;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Puts the JNI library in the jar: the project's own if the target is SHARED or MODULE, and else
 * one that is linked from the merged library.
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
    forEachBuild(build -> attach(SharedStep.jni(libraryRequest(build), options)));
  }
}
