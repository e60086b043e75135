package io.github.staticlib.mojo;

import static java.util.Objects.requireNonNull;

import io.github.staticlib.incremental.BuildLock;
import io.github.staticlib.mojo.maven.BuildCache;
import io.github.staticlib.mojo.maven.FileProblems;
import io.github.staticlib.mojo.maven.MavenLog;
import io.github.staticlib.mojo.maven.MavenModule;
import io.github.staticlib.mojo.maven.UndefinedProperties;
import io.github.staticlib.mojo.maven.UnknownParameters;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.request.ProjectPaths;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** What every goal shares: the module, {@code skip}, and failures without a stack trace. */
public abstract class ModuleMojo extends AbstractMojo {

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Inject RepositorySystem repositorySystem;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  /** Skips the goal. */
  @Parameter(property = "staticlib.skip", defaultValue = "false")
  private boolean skip;

  abstract void run() throws IOException;

  @Override
  public final void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped, because staticlib.skip is set.");
      return;
    }
    if (MavenModule.memory(project).firstTime("parameters checked")) {
      UnknownParameters.warnings(execution).forEach(getLog()::warn);
    }
    UndefinedProperties.warnings(execution, session).stream()
        .filter(MavenModule.memory(project)::firstTime)
        .forEach(getLog()::warn);
    try {
      BuildCache.warning(project, session)
          .filter(MavenModule.memory(project)::firstTime)
          .ifPresent(log()::warn);
      BuildLock.holding(module(), execution.getGoal(), log(), this::run);
    } catch (BuildFailure failure) {
      throw new MojoFailureException(failure.getMessage());
    } catch (IOException e) {
      throw FileProblems.explain(e);
    } catch (UncheckedIOException e) {
      throw FileProblems.explain(requireNonNull(e.getCause()));
    } catch (InvalidPathException e) {
      throw FileProblems.explain(e);
    }
  }

  final Log log() {
    return new MavenLog(getLog());
  }

  final Path path(String text) {
    return new ProjectPaths(project.getBasedir().toPath()).path(text);
  }

  final ModuleInfo module() {
    return MavenModule.describe(project, execution, session, repositorySystem);
  }
}
