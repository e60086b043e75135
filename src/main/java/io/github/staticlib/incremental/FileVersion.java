package io.github.staticlib.incremental;

import io.github.staticlib.support.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a file is the same as at an earlier time.
 *
 * @param digest of the content, or empty if only the stamp is known
 * @param time the modification time in nanoseconds, if there is a digest
 */
record FileVersion(String stamp, String digest, long time) {
  static final FileVersion UNKNOWN = new FileVersion("", "", 0);

  private static final long LARGEST_DIGESTED = 16 << 20;

  static FileVersion stamped(Path file) {
    return new FileVersion(Stamps.of(file), "", 0);
  }

  /** For a file that may be written again with the same content. */
  static FileVersion digested(Path file) throws IOException {
    if (!Files.isRegularFile(file)
        || !Files.isReadable(file)
        || Files.size(file) > LARGEST_DIGESTED) {
      return stamped(file);
    }
    return new FileVersion(
        Stamps.of(file), Sha256.of(file), Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS));
  }

  /** The file as it is now. It is read only if its stamp is no longer this one. */
  FileVersion now(Path file) throws IOException {
    return stamp.equals(Stamps.of(file)) ? this : digested(file);
  }

  boolean isSameAs(@Nullable FileVersion other) {
    return other != null
        && (stamp.equals(other.stamp) || (!digest.isEmpty() && digest.equals(other.digest)));
  }
}
