package io.github.staticlib.mojo.maven;

import io.github.staticlib.support.BuildFailure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;

/**
 * The packages of the modules of this build. A build that stops before the package phase has run no
 * {@code package} goal, so such a module's library is merged when another first asks for it.
 *
 * @param executionId of the execution that is running in this module
 */
public record ReactorModules(
    MavenSession session, LifecycleExecutor lifecycle, String executionId) {
  Optional<MavenProject> find(Artifact dependency) {
    return session.getProjects().stream()
        .filter(
            each ->
                each.getGroupId().equals(dependency.getGroupId())
                    && each.getArtifactId().equals(dependency.getArtifactId())
                    && each.getVersion().equals(dependency.getBaseVersion()))
        .findFirst();
  }

  void offer(MavenProject project, String classifier, Path packageDirectory) {
    packages(project).put(classifier, packageDirectory);
    executionsRun(project).put(executionId, true);
  }

  /** The package with the first of the classifiers that the module builds. */
  Optional<Path> packageOf(MavenProject sibling, List<String> classifiers) {
    Map<String, Path> packages = packages(sibling);
    Map<String, Boolean> run = executionsRun(sibling);
    // With -T, several modules ask at once. Locks are taken down the dependencies, never in a ring.
    synchronized (run) {
      for (Plugin plugin : sibling.getBuildPlugins()) {
        for (String id : NativePoms.mergingExecutions(plugin)) {
          if (!packages.containsKey(classifiers.get(0)) && run.putIfAbsent(id, true) == null) {
            merge(sibling, plugin.getId() + ":merge@" + id);
          }
        }
      }
    }
    return classifiers.stream().flatMap(each -> Stream.ofNullable(packages.get(each))).findFirst();
  }

  /** By classifier, what the module has merged so far. */
  static Map<String, Path> packages(MavenProject project) {
    return MavenModule.context(project, "staticlib.packages");
  }

  private static Map<String, Boolean> executionsRun(MavenProject project) {
    return MavenModule.context(project, "staticlib.executions");
  }

  /** As a fork, for which Maven configures the goal and collects the module's dependencies. */
  private void merge(MavenProject sibling, String task) {
    MavenSession forked = session.clone();
    forked.setProjects(new ArrayList<>(session.getProjects()));
    forked.setCurrentProject(sibling);
    try {
      List<MojoExecution> merge =
          lifecycle.calculateExecutionPlan(forked, task).getMojoExecutions();
      // Only names the fork in the log.
      MojoDescriptor heading = merge.get(0).getMojoDescriptor().clone();
      heading.setExecuteGoal("merge");
      MojoExecution fork = new MojoExecution(heading, merge.get(0).getExecutionId());
      fork.setForkedExecutions(
          String.join(":", sibling.getGroupId(), sibling.getArtifactId(), sibling.getVersion()),
          merge);
      lifecycle.executeForkedExecutions(fork, forked);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      Throwable cause = e.getCause() instanceof MojoFailureException ? e.getCause() : e;
      throw new BuildFailure(
          "The module " + sibling.getArtifactId() + ", which this one needs, could not be built:",
          String.valueOf(cause.getMessage()));
    } finally {
      sibling.setExecutionProject(null);
    }
  }
}
