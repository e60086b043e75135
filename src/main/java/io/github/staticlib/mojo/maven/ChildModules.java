package io.github.staticlib.mojo.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.ModelBase;
import org.apache.maven.project.MavenProject;

/** Finds the modules that a POM aggregates or is the parent of. */
public final class ChildModules {
  private ChildModules() {}

  /** Their folders, whether this build includes them or not. */
  public static List<Path> childFolders(MavenProject project, MavenSession session) {
    Path base = project.getBasedir().toPath();
    Stream<Path> modules =
        Stream.<ModelBase>concat(
                Stream.of(project.getModel()), project.getModel().getProfiles().stream())
            .flatMap(model -> model.getModules().stream())
            .map(module -> base.resolve(module.replaceFirst("[^/\\\\]*\\.xml$", "")));
    Stream<Path> children =
        session.getAllProjects().stream()
            .filter(each -> inherits(each, project))
            .map(each -> each.getBasedir().toPath());
    return Stream.concat(modules, children).toList();
  }

  private static boolean inherits(MavenProject child, MavenProject ancestor) {
    return Stream.iterate(child.getParent(), Objects::nonNull, MavenProject::getParent)
        .anyMatch(ancestor::equals);
  }
}
