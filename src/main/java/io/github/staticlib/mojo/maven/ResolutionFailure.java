package io.github.staticlib.mojo.maven;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.NoRepositoryConnectorException;
import org.eclipse.aether.transfer.RepositoryOfflineException;

/** Why Maven could not resolve an artifact, from the most certain answer to the least. */
enum ResolutionFailure {
  NOT_FOUND,
  OFFLINE,
  /** A repository was asked and did not answer, so it may have the artifact. */
  FAILED;

  static ResolutionFailure of(ArtifactResolutionException failure) {
    return causes(failure)
        .map(ResolutionFailure::ofOne)
        .max(Comparator.naturalOrder())
        .orElse(NOT_FOUND);
  }

  /** Maven's own message may be that of another repository, which only lacks the artifact. */
  static String reason(ArtifactResolutionException failure) {
    return String.valueOf(
        causes(failure)
            .max(Comparator.comparing(ResolutionFailure::ofOne))
            .orElse(failure)
            .getMessage());
  }

  private static Stream<Exception> causes(ArtifactResolutionException failure) {
    return failure.getResults().stream().flatMap(result -> result.getExceptions().stream());
  }

  private static ResolutionFailure ofOne(Exception answer) {
    if (answer.getCause() instanceof RepositoryOfflineException) {
      return OFFLINE;
    }
    // Maven never gets anything from a blocked repository, or one whose protocol it lacks.
    return answer instanceof ArtifactNotFoundException
            || answer.getCause() instanceof NoRepositoryConnectorException
        ? NOT_FOUND
        : FAILED;
  }
}
