package io.github.staticlib.host;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.time.Duration;

/**
 * Repeats a deletion or a move while Windows refuses it. A file stays locked there for a moment
 * after its process has ended, and for longer while a virus scanner or an indexer reads it.
 */
record FileRetry(Host host, Duration limit) {
  static final FileRetry USUAL = new FileRetry(Host.CURRENT, Duration.ofSeconds(15));

  private static final long LONGEST_PAUSE_MILLIS = 250;

  @FunctionalInterface
  interface Attempt {
    void run() throws IOException;
  }

  void repeat(Attempt attempt) throws IOException {
    long start = System.nanoTime();
    for (long pause = 5; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      try {
        attempt.run();
        return;
      } catch (FileSystemException refusal) {
        if (!mayPass(refusal) || System.nanoTime() - start > limit.toNanos() || !sleep(pause)) {
          throw refusal;
        }
      }
    }
  }

  /** Java has no type for a sharing violation, and its text is in the user's language. */
  private boolean mayPass(FileSystemException refusal) {
    return host.isWindows()
        && (refusal.getClass() == FileSystemException.class
            || refusal instanceof AccessDeniedException
            // A deleted file stays in its folder until its last reader closes it.
            || refusal instanceof DirectoryNotEmptyException);
  }

  private static boolean sleep(long millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
