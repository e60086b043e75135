package io.github.staticlib.mojo.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/**
 * Maven's build cache extension decides before any goal runs, from inputs that leave out native
 * sources, the toolchain and the command line. A plugin cannot add to those, so this warns.
 */
public final class BuildCache {
  private static final String ENABLED = "maven.build.cache.enabled";

  private BuildCache() {}

  public static Optional<String> warning(MavenProject project, MavenSession session)
      throws IOException {
    if (!runsThisGoal() || isOff(session)) {
      return Optional.empty();
    }
    // What a module makes of the native artifacts would be just as stale.
    List<String> cached =
        Stream.concat(
                Stream.of(project),
                session.getProjectDependencyGraph().getDownstreamProjects(project, true).stream())
            .filter(each -> Boolean.parseBoolean(each.getProperties().getProperty(ENABLED, "true")))
            .map(MavenProject::getArtifactId)
            .toList();
    return cached.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Maven's build cache does not see changes to native sources, compilers or -Dstaticlib properties, so it will restore stale artifacts.\n"
                + "Add <%1$s>false</%1$s> to the <properties> of %2$s. The plugin itself rebuilds only what has changed."
                    .formatted(ENABLED, String.join(", ", cached)));
  }

  /** There are three ways to install the extension, and Maven before 3.9 ignores it. */
  private static boolean runsThisGoal() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame -> frame.getClassName().startsWith("org.apache.maven.buildcache.")));
  }

  private static boolean isOff(MavenSession session) throws IOException {
    String enabled = property(session, ENABLED, "");
    if (!enabled.isEmpty()) {
      return !Boolean.parseBoolean(enabled);
    }
    File root = session.getRequest().getMultiModuleProjectDirectory();
    File configuration =
        new File(
            property(
                session,
                "maven.build.cache.configPath",
                root + "/.mvn/maven-build-cache-config.xml"));
    return configuration.isFile()
        && Files.readString(configuration.toPath(), ISO_8859_1)
            .replaceAll("(?s)<!--.*?-->|\\s", "")
            .contains("<enabled>false</enabled>");
  }

  private static String property(MavenSession session, String name, String otherwise) {
    return session
        .getUserProperties()
        .getProperty(name, session.getSystemProperties().getProperty(name, otherwise));
  }
}
