package io.github.staticlib.mojo;

import io.github.staticlib.pipeline.SharedStep;
import io.github.staticlib.request.SharedOptions;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Like <code>jni</code>, but for a plain shared library that Java calls through the Foreign
 * Function API or JNA.
 */
@Mojo(
    name = "shared",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyCollection = ResolutionScope.TEST,
    threadSafe = true)
public final class SharedMojo extends JarLibraryMojo {

  @Override
  void run() throws IOException {
    SharedOptions options = options(true);
    long libraries =
        execution.getPlugin().getExecutions().stream()
            .filter(each -> each.getGoals().contains("shared"))
            .count();
    startEachBuild(
        build -> attach(SharedStep.plain(libraryRequest(build), options, libraries > 1)));
  }
}
