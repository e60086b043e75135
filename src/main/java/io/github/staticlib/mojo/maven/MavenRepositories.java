package io.github.staticlib.mojo.maven;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.CMakeDistribution;
import io.github.staticlib.cmake.CMakeLocator;
import io.github.staticlib.request.Repositories;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;

/** Finds packages in the reactor and in repositories. Maven has already chosen the versions. */
public record MavenRepositories(
    MavenProject project,
    MavenSession session,
    RepositorySystem system,
    ProjectBuilder projectBuilder,
    ReactorModules siblings,
    Log log)
    implements Repositories {
  @Override
  public void offer(String classifier, Path packageDirectory) {
    project.getProperties().setProperty("staticlib.packageDirectory", packageDirectory.toString());
    siblings.offer(project, classifier, packageDirectory);
  }

  @Override
  public boolean hasCandidates() {
    return !candidates().isEmpty();
  }

  @Override
  public List<Found> resolve(List<String> classifiers) {
    List<Found> found = new ArrayList<>();
    for (Artifact dependency : candidates()) {
      List<String> wanted =
          dependency.hasClassifier() ? List.of(dependency.getClassifier()) : classifiers;
      siblings
          .find(dependency)
          .flatMap(sibling -> siblings.packageOf(sibling, wanted))
          .or(() -> inRepository(dependency, wanted))
          .ifPresent(
              path -> found.add(new Found(id(dependency), dependency.getBaseVersion(), path)));
    }
    return found;
  }

  @Override
  public Path install(String groupId, String version, String hostClassifier) throws IOException {
    try {
      return CMakeDistribution.unpack(
          download(
              new DefaultArtifact(groupId, "cmake-binaries", hostClassifier, "jar", version),
              project.getRemotePluginRepositories()));
    } catch (ArtifactResolutionException e) {
      throw new BuildFailure(
          "This machine has no usable CMake, and none could be downloaded for %s: %s"
              .formatted(hostClassifier, e.getMessage()),
          CMakeLocator.REMEDY);
    }
  }

  private List<Artifact> candidates() {
    return project.getArtifacts().stream()
        .filter(
            each ->
                each.getType().equals("pom")
                    || (each.getType().equals("zip") && each.hasClassifier()))
        .toList();
  }

  /** Empty for a dependency that is not native. */
  private Optional<Path> inRepository(Artifact dependency, List<String> classifiers) {
    Map<String, ArtifactResolutionException> refused = new LinkedHashMap<>();
    Optional<Path> zip = Optional.empty();
    for (String classifier : classifiers) {
      try {
        // For a module that is not packaged yet, Maven may answer with its classes folder.
        zip = Optional.of(download(dependency, classifier, "zip")).filter(Files::isRegularFile);
      } catch (ArtifactResolutionException e) {
        refused.put(classifier, e);
      }
      if (zip.isPresent()) {
        warnIfEarlier(dependency, classifier, zip.get());
        break;
      }
    }
    boolean needed =
        zip.isPresent() || (isWantedNatively(dependency) && buildsPackages(dependency));
    for (Map.Entry<String, ArtifactResolutionException> each : refused.entrySet()) {
      checkAbsence(dependency, each.getKey(), each.getValue(), needed, zip.isPresent());
    }
    if (needed && zip.isEmpty()) {
      throw missing(dependency, classifiers.get(0), refused.get(classifiers.get(0)));
    }
    return zip;
  }

  /** Only "not found" shows that there is no such package, and that another may stand in. */
  private void checkAbsence(
      Artifact dependency,
      String classifier,
      ArtifactResolutionException failure,
      boolean needed,
      boolean replaced) {
    String doubt = "Cannot tell whether " + id(dependency) + " has a package for " + classifier;
    ResolutionFailure reason = ResolutionFailure.of(failure);
    if (reason == ResolutionFailure.FAILED && needed) {
      throw new BuildFailure(
          doubt + ", because a repository failed:",
          "  " + ResolutionFailure.reason(failure),
          "Run Maven again when the repository is available, or correct its URL or your credentials.");
    } else if (reason == ResolutionFailure.FAILED) {
      log.warn(
          doubt
              + ", so it is treated as a non-native dependency: "
              + ResolutionFailure.reason(failure));
    } else if (reason == ResolutionFailure.OFFLINE && replaced && classifier.endsWith("-debug")) {
      log.warn(doubt + ", because Maven is offline. Another of its packages is used instead.");
    }
  }

  private void warnIfEarlier(Artifact dependency, String classifier, Path zip) {
    if (siblings
        .find(dependency)
        .filter(each -> Attachments.of(each).stream().noneMatch(own -> own.file().equals(zip)))
        .isPresent()) {
      log.warn(
          "%s is in the reactor, but this build makes no package of it for %s, so a package from an earlier build is used: %s"
              .formatted(id(dependency), classifier, zip));
    }
  }

  private Path download(Artifact dependency, String classifier, String extension)
      throws ArtifactResolutionException {
    return download(
        new DefaultArtifact(
            dependency.getGroupId(),
            dependency.getArtifactId(),
            classifier,
            extension,
            version(dependency)),
        project.getRemoteProjectRepositories());
  }

  /**
   * A SNAPSHOT's classifiers may have timestamps of their own, so one counts only if the POM pins
   * it.
   */
  private String version(Artifact dependency) {
    boolean pinned =
        Stream.concat(
                project.getDependencies().stream(),
                Stream.ofNullable(project.getDependencyManagement())
                    .flatMap(managed -> managed.getDependencies().stream()))
            .anyMatch(
                each ->
                    (each.getGroupId() + ":" + each.getArtifactId()).equals(id(dependency))
                        && dependency.getVersion().equals(each.getVersion()));
    return pinned ? dependency.getVersion() : dependency.getBaseVersion();
  }

  private Path download(DefaultArtifact artifact, List<RemoteRepository> repositories)
      throws ArtifactResolutionException {
    return system
        .resolveArtifact(
            session.getRepositorySession(), new ArtifactRequest(artifact, repositories, null))
        .getArtifact()
        .getFile()
        .toPath();
  }

  /** A transitive dependency of a Java dependency need not exist for this platform. */
  private boolean isWantedNatively(Artifact dependency) {
    Set<String> ids = candidates().stream().map(MavenRepositories::id).collect(toSet());
    return Stream.ofNullable(dependency.getDependencyTrail())
        .flatMap(trail -> trail.stream().skip(1))
        .allMatch(step -> ids.contains(step.replaceFirst("^([^:]*:[^:]*):.*", "$1")));
  }

  private boolean buildsPackages(Artifact dependency) {
    Optional<MavenProject> sibling = siblings.find(dependency);
    if (sibling.isPresent()) {
      return NativePoms.buildsPackages(sibling.get());
    }
    NativePoms poms = new NativePoms(project, session, projectBuilder);
    try {
      MavenProject pom = poms.read(dependency);
      if (NativePoms.buildsPackages(pom)) {
        return true;
      }
      // Maven 4 publishes a jar's POM without its build, and the whole one under a classifier.
      return !pom.getPackaging().equals("pom")
          && NativePoms.buildsPackages(poms.read(download(dependency, "build", "pom")));
    } catch (ArtifactResolutionException e) {
      if (ResolutionFailure.of(e) == ResolutionFailure.FAILED) {
        warnOfUnreadablePom(dependency, ResolutionFailure.reason(e));
      }
    } catch (ProjectBuildingException e) {
      warnOfUnreadablePom(dependency, e.getMessage());
    }
    return false;
  }

  private void warnOfUnreadablePom(Artifact dependency, @Nullable String reason) {
    log.warn(
        "Cannot read the POM of %s, so it is treated as a non-native dependency: %s"
            .formatted(id(dependency), reason));
  }

  private BuildFailure missing(
      Artifact dependency, String classifier, @Nullable ArtifactResolutionException failure) {
    String thing =
        "The native dependency %s:%s has no package with the classifier %s."
            .formatted(id(dependency), dependency.getBaseVersion(), classifier);
    Optional<Set<String>> built =
        siblings.find(dependency).map(each -> ReactorModules.packages(each).keySet());
    if (built.isEmpty()) {
      return new BuildFailure(
          thing,
          "  " + (failure == null ? "It is not packaged yet." : failure.getMessage()),
          "Build and deploy it for that platform. If you already have, run Maven online with -U.");
    }
    return new BuildFailure(
        thing,
        built.get().isEmpty()
            ? "It is in the reactor, but makes no package in this build. Check that its package goal is neither skipped nor in an inactive profile."
            : "In this build it has made packages for %s. Give it an execution with this module's toolchain."
                .formatted(new TreeSet<>(built.get())));
  }

  private static String id(Artifact artifact) {
    return artifact.getGroupId() + ":" + artifact.getArtifactId();
  }
}
