package io.github.staticlib.zip;

import io.github.staticlib.support.BuildFailure;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** The content of one file in a zip. */
public abstract class ZipSource {
  private ZipSource() {}

  /** A link is followed. */
  public static ZipSource of(Path file) {
    return new OnDisk(file, false);
  }

  /** As {@link #of(Path)}, for a program or script. */
  public static ZipSource executable(Path file) {
    return new OnDisk(file, true);
  }

  public static ZipSource of(byte[] content) {
    return new InMemory(content);
  }

  boolean isExecutable() {
    return false;
  }

  abstract long size() throws IOException;

  /** Fills the start of the buffer. Safe to call from several threads. */
  abstract void read(long position, byte[] buffer, int length) throws IOException;

  private static final class OnDisk extends ZipSource {
    private final Path file;
    private final boolean executable;

    OnDisk(Path file, boolean executable) {
      this.file = file;
      this.executable = executable;
    }

    @Override
    boolean isExecutable() {
      return executable;
    }

    @Override
    long size() throws IOException {
      if (!Files.isRegularFile(file)) {
        throw new BuildFailure(
            "Cannot zip " + file + ": it is missing, a dangling link, or not a file.",
            "Restore it, or leave it out.");
      }
      return Files.size(file);
    }

    @Override
    void read(long position, byte[] buffer, int length) throws IOException {
      try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
        in.seek(position);
        in.readFully(buffer, 0, length);
      } catch (EOFException e) {
        throw new BuildFailure(
            file + " changed while it was being zipped.", "Build again when nothing writes to it.");
      }
    }
  }

  private static final class InMemory extends ZipSource {
    private final byte[] content;

    InMemory(byte[] content) {
      this.content = content;
    }

    @Override
    long size() {
      return content.length;
    }

    @Override
    void read(long position, byte[] buffer, int length) {
      System.arraycopy(content, (int) position, buffer, 0, length);
    }
  }
}
