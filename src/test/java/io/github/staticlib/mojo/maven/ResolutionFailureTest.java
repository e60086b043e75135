package io.github.staticlib.mojo.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.NoRepositoryConnectorException;
import org.eclipse.aether.transfer.RepositoryOfflineException;
import org.junit.jupiter.api.Test;

class ResolutionFailureTest {
  private static final Artifact ZIP = new DefaultArtifact("g:a:zip:linux-x86_64-debug:1");
  private static final RemoteRepository OWN =
      new RemoteRepository.Builder("own", "default", "file:/repository").build();

  private final Exception notFound = new ArtifactNotFoundException(ZIP, OWN);

  @Test
  void oneRepositoryThatFailsOutweighsThoseThatLackIt() {
    ArtifactResolutionException failure =
        failure(notFound, new ArtifactTransferException(ZIP, OWN, "status: 500"), notFound);
    assertThat(ResolutionFailure.of(failure)).isEqualTo(ResolutionFailure.FAILED);
    assertThat(ResolutionFailure.reason(failure)).isEqualTo("status: 500");
  }

  @Test
  void aBlockedRepositoryOrNoneAtAllIsAbsence() {
    Exception blocked =
        new ArtifactTransferException(ZIP, OWN, new NoRepositoryConnectorException(OWN));
    assertThat(ResolutionFailure.of(failure(notFound, blocked)))
        .isEqualTo(ResolutionFailure.NOT_FOUND);
    assertThat(ResolutionFailure.of(failure())).isEqualTo(ResolutionFailure.NOT_FOUND);
  }

  @Test
  void offlineIsNoAnswerThoughMavenCallsItNotFound() {
    Exception offline =
        new ArtifactNotFoundException(ZIP, OWN, "offline", new RepositoryOfflineException(OWN));
    assertThat(ResolutionFailure.of(failure(offline))).isEqualTo(ResolutionFailure.OFFLINE);
  }

  private static ArtifactResolutionException failure(Exception... answers) {
    ArtifactResult result = new ArtifactResult(new ArtifactRequest(ZIP, List.of(OWN), null));
    Stream.of(answers).forEach(result::addException);
    return new ArtifactResolutionException(List.of(result));
  }
}
