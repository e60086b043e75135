package io.github.staticlib.mojo.maven;

import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.request.BuildMemory;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.request.ProjectPaths;
import java.io.File;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** Describes a Maven project in the plugin's terms. */
public final class MavenModule {
  private static final Set<String> PACKAGE_GOALS = Set.of("merge", "package", "verify", "inspect");

  private MavenModule() {}

  public static BuildMemory memory(MavenProject project) {
    Map<String, BuildMemory> holder = context(project, "staticlib.memory");
    return holder.computeIfAbsent("memory", unused -> new BuildMemory());
  }

  public static ModuleInfo describe(
      MavenProject project,
      MojoExecution execution,
      MavenSession session,
      RepositorySystem system) {
    ProjectPaths paths = new ProjectPaths(project.getBasedir().toPath());
    List<PluginExecution> executions = execution.getPlugin().getExecutions();
    Set<String> ids = new HashSet<>(Set.of(execution.getExecutionId()));
    executions.forEach(each -> ids.add(each.getId()));
    File plugin = execution.getMojoDescriptor().getPluginDescriptor().getPluginArtifact().getFile();
    Set<String> goals = goals(execution, session);
    return new ModuleInfo(
        new Coordinates(project.getGroupId(), project.getArtifactId(), project.getVersion()),
        paths.path("."),
        paths.path(project.getBuild().getDirectory()),
        project.getBuild().getFinalName(),
        paths.path(project.getBuild().getOutputDirectory()),
        project.getArtifacts().stream()
            .filter(
                each -> each.getFile() != null && each.getArtifactHandler().isAddedToClasspath())
            .map(each -> each.getFile().toPath())
            .toList(),
        goals.contains("jni") ? JavaDependencies.of(project, session, system) : List.of(),
        goals.contains("jni") || goals.contains("shared"),
        !Collections.disjoint(goals, PACKAGE_GOALS),
        execution.getExecutionId(),
        ids,
        memory(project),
        plugin + " " + plugin.length() + " " + plugin.lastModified());
  }

  /** All of the plugin's goals that the POM binds or the command line names. */
  private static Set<String> goals(MojoExecution execution, MavenSession session) {
    Set<String> goals = new HashSet<>(Set.of(execution.getGoal()));
    execution.getPlugin().getExecutions().stream()
        .filter(each -> !"none".equals(each.getPhase()))
        .forEach(each -> goals.addAll(each.getGoals()));
    session.getGoals().stream()
        .filter(task -> task.matches("(.*:)?staticlib(-maven-plugin)?:.*"))
        .forEach(task -> goals.add(task.replaceAll("^.*:|@.*$", "")));
    return goals;
  }

  /** A map that lives as long as the build, and that other modules can read. */
  @SuppressWarnings("unchecked")
  static <T> Map<String, T> context(MavenProject project, String key) {
    synchronized (project) {
      if (project.getContextValue(key) == null) {
        project.setContextValue(key, new ConcurrentHashMap<String, T>());
      }
      return (Map<String, T>) project.getContextValue(key);
    }
  }
}
