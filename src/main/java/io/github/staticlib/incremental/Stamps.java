package io.github.staticlib.incremental;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** Tells cheaply whether a file may have changed. */
final class Stamps {
  private static final boolean UNIX =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
  private static final long COARSEST_CLOCK_MILLIS = 2000;
  private static final long TICK_MILLIS = 20;
  private static final String MISSING = "missing";

  private Stamps() {}

  static SortedMap<String, String> of(Collection<Path> files) {
    return of(files, Set.of());
  }

  /** The change time of the {@code linkable} files does not count, as a hard link renews it. */
  static SortedMap<String, String> of(Collection<Path> files, Set<Path> linkable) {
    SortedMap<String, String> stamps = new TreeMap<>();
    for (Path file : files) {
      stamps.put(file.toString(), of(file, linkable));
    }
    return stamps;
  }

  /**
   * The change time, where there is one, gives away an edit that keeps the size and restores the
   * modification time.
   */
  static String of(Path file) {
    return of(file, Set.of());
  }

  private static String of(Path file, Set<Path> linkable) {
    boolean withChangeTime = UNIX && !linkable.contains(file);
    try {
      String names = UNIX ? "unix:size,lastModifiedTime,ino" : "size,lastModifiedTime,creationTime";
      Map<String, Object> attributes =
          new TreeMap<>(Files.readAttributes(file, withChangeTime ? names + ",ctime" : names));
      StringBuilder stamp = new StringBuilder();
      for (Object value : attributes.values()) {
        stamp
            .append(value instanceof FileTime time ? time.to(TimeUnit.NANOSECONDS) : value)
            .append(' ');
      }
      Instant changed =
          ((FileTime) requireNonNull(attributes.get(withChangeTime ? "ctime" : "lastModifiedTime")))
              .toInstant();
      if (changed.equals(Instant.ofEpochSecond(changed.getEpochSecond()))
          && Math.abs(System.currentTimeMillis() - changed.toEpochMilli())
              < COARSEST_CLOCK_MILLIS) {
        // On a file system that counts whole seconds, a second edit could still get the same time.
        stamp.append(System.nanoTime());
      }
      return stamp.toString();
    } catch (IOException e) {
      return MISSING;
    }
  }

  /** No later than the time of a file that is written now: a file system's clock moves in ticks. */
  static long now() {
    return System.currentTimeMillis() - TICK_MILLIS;
  }

  /** Takes a file's time or {@link #now}. True also where the clock is too coarse to tell. */
  static boolean changedSince(Path file, long time) {
    try {
      Instant changed =
          ((FileTime) Files.getAttribute(file, UNIX ? "unix:ctime" : "lastModifiedTime"))
              .toInstant();
      boolean coarse = changed.equals(Instant.ofEpochSecond(changed.getEpochSecond()));
      return changed.toEpochMilli() + (coarse ? COARSEST_CLOCK_MILLIS : 0) >= time;
    } catch (IOException danglingLink) {
      return false;
    }
  }

  static boolean hold(Map<String, String> stamps, Set<Path> linkable) {
    for (Map.Entry<String, String> stamp : stamps.entrySet()) {
      Path file = Path.of(stamp.getKey());
      if (!of(file, linkable).equals(stamp.getValue())) {
        return false;
      }
    }
    return true;
  }
}
