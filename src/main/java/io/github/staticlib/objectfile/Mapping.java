package io.github.staticlib.objectfile;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;

/**
 * Part of a file in memory, which can be released without waiting for the garbage collector. Java
 * 22 has an API for that, and deprecates the only way that earlier versions have.
 */
final class Mapping implements Closeable {
  private static final boolean HAS_ARENAS = Runtime.version().feature() >= 22;

  private final ByteBuffer buffer;
  private final AutoCloseable release;

  private Mapping(ByteBuffer buffer, AutoCloseable release) {
    this.buffer = buffer;
    this.release = release;
  }

  static Mapping of(FileChannel channel, long offset, long length) throws IOException {
    try {
      return HAS_ARENAS ? inArena(channel, offset, length) : withCleaner(channel, offset, length);
    } catch (InvocationTargetException e) {
      throw new IOException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IOException("This Java runtime cannot map files: " + e, e);
    }
  }

  private static Mapping inArena(FileChannel channel, long offset, long length)
      throws ReflectiveOperationException {
    Class<?> arenaType = Class.forName("java.lang.foreign.Arena");
    Object arena = arenaType.getMethod("ofConfined").invoke(null);
    Object segment =
        FileChannel.class
            .getMethod("map", MapMode.class, long.class, long.class, arenaType)
            .invoke(channel, MapMode.READ_ONLY, offset, length, arena);
    Object buffer =
        Class.forName("java.lang.foreign.MemorySegment").getMethod("asByteBuffer").invoke(segment);
    return new Mapping((ByteBuffer) buffer, (AutoCloseable) arena);
  }

  private static Mapping withCleaner(FileChannel channel, long offset, long length)
      throws IOException, ReflectiveOperationException {
    Class<?> unsafeType = Class.forName("sun.misc.Unsafe");
    Field instance = unsafeType.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    Object unsafe = instance.get(null);
    ByteBuffer buffer = channel.map(MapMode.READ_ONLY, offset, length);
    return new Mapping(
        buffer,
        () -> unsafeType.getMethod("invokeCleaner", ByteBuffer.class).invoke(unsafe, buffer));
  }

  ByteBuffer buffer() {
    return buffer;
  }

  @Override
  public void close() throws IOException {
    try {
      release.close();
    } catch (Exception e) {
      throw new IOException("A mapped file cannot be released: " + e, e);
    }
  }
}
