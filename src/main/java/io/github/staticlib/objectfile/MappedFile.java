package io.github.staticlib.objectfile;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads parts of a file of any size without filling the heap, and leaves nothing mapped once it is
 * closed, since Windows locks mapped files. For one thread.
 */
public final class MappedFile implements Closeable {
  /** The largest part that can be read at once. */
  public static final int MAX_PART_SIZE = Integer.MAX_VALUE;

  /** Below this, copying is cheaper than mapping. */
  private static final int SMALL = 128 << 10;

  private static final int WINDOW_SIZE = 32 << 20;

  private final FileChannel channel;
  private final long size;
  private @Nullable Mapping window;
  private long windowOffset;

  public MappedFile(Path file) throws IOException {
    channel = FileChannel.open(file);
    size = channel.size();
  }

  public long size() {
    return size;
  }

  /** The part must not be touched after the next call to this method or to {@link #close}. */
  public ByteBuffer borrow(long offset, long length) throws IOException {
    checkRange(offset, length);
    if (size <= SMALL) {
      return copy(offset, (int) length);
    }
    Mapping mapping = window;
    if (mapping == null || !inWindow(mapping, offset, length)) {
      unmap();
      mapping = Mapping.of(channel, offset, Math.min(size - offset, Math.max(length, WINDOW_SIZE)));
      window = mapping;
      windowOffset = offset;
    }
    return mapping.buffer().slice((int) (offset - windowOffset), (int) length);
  }

  /** A small part, on the heap. */
  public ByteBuffer copy(long offset, int length) throws IOException {
    checkRange(offset, length);
    ByteBuffer copy = ByteBuffer.allocate(length);
    Mapping mapping = window;
    if (mapping != null && inWindow(mapping, offset, length)) {
      mapping.buffer().get((int) (offset - windowOffset), copy.array());
      return copy;
    }
    while (copy.hasRemaining()) {
      if (channel.read(copy, offset + copy.position()) < 0) {
        throw new MalformedObjectException("it was truncated while it was being read");
      }
    }
    return copy.flip();
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      unmap();
    }
  }

  private boolean inWindow(Mapping mapping, long offset, long length) {
    return offset >= windowOffset && offset + length <= windowOffset + mapping.buffer().limit();
  }

  private void checkRange(long offset, long length) {
    if (offset < 0 || length < 0 || length > size - offset) {
      throw new MalformedObjectException("it is truncated: it ends after " + size + " bytes");
    }
    if (length > MAX_PART_SIZE) {
      throw new MalformedObjectException("it is larger than the limit of 2 GiB for one object");
    }
  }

  private void unmap() throws IOException {
    Mapping mapping = window;
    window = null;
    if (mapping != null) {
      mapping.close();
    }
  }
}
