package io.github.staticlib.mojo;

import io.github.staticlib.pipeline.SharedStep;
import io.github.staticlib.request.SharedOptions;
import java.io.IOException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Puts a plain shared library in the jar, for the Foreign Function API or JNA: the project's own if
 * the target is SHARED or MODULE, and else one that is linked from the merged library.
 */
@Mojo(
    name = "shared",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyCollection = ResolutionScope.TEST,
    threadSafe = true)
public final class SharedMojo extends JarLibraryMojo {
  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution thisExecution;

  @Override
  void run() throws IOException {
    SharedOptions options = options(true);
    long libraries =
        thisExecution.getPlugin().getExecutions().stream()
            .filter(each -> each.getGoals().contains("shared"))
            .count();
    forEachBuild(build -> attach(SharedStep.plain(libraryRequest(build), options, libraries > 1)));
  }
}
