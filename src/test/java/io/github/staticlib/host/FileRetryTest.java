package io.github.staticlib.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.junit.jupiter.api.Test;

class FileRetryTest {
  private static final Duration LONG = Duration.ofMinutes(1);

  private final Deque<IOException> refusals = new ArrayDeque<>();

  @Test
  void outlastsWhatHoldsAFileOnWindows() throws IOException {
    refusals.add(new FileSystemException("x", null, "Der Prozess kann nicht zugreifen"));
    refusals.add(new AccessDeniedException("x"));
    refusals.add(new DirectoryNotEmptyException("x"));
    new FileRetry(Hosts.WINDOWS, LONG).repeat(this::attempt);
    assertThat(refusals).isEmpty();
  }

  @Test
  void givesUpAtItsLimit() {
    IOException held = new FileSystemException("x");
    FileRetry.Attempt never =
        () -> {
          throw held;
        };
    assertThatThrownBy(() -> new FileRetry(Hosts.WINDOWS, Duration.ofMillis(20)).repeat(never))
        .isSameAs(held);
  }

  @Test
  void doesNotWaitForWhatWillNotChange() {
    refusals.add(new NoSuchFileException("x"));
    assertThatThrownBy(() -> new FileRetry(Hosts.WINDOWS, LONG).repeat(this::attempt))
        .isInstanceOf(NoSuchFileException.class);
    refusals.add(new AccessDeniedException("x"));
    assertThatThrownBy(() -> new FileRetry(Hosts.LINUX, LONG).repeat(this::attempt))
        .isInstanceOf(AccessDeniedException.class);
  }

  private void attempt() throws IOException {
    if (!refusals.isEmpty()) {
      throw refusals.remove();
    }
  }
}
