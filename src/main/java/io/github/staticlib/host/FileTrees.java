package io.github.staticlib.host;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import io.github.staticlib.support.Log;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** Lists, deletes and moves folders. Links and junctions in them are never followed. */
public final class FileTrees {
  private static final Duration TIDYING = Duration.ofSeconds(2);

  private FileTrees() {}

  /** The entries of a folder, sorted. Empty if there is no such folder. */
  public static List<Path> children(Path folder) throws IOException {
    List<Path> children = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        entries.forEach(children::add);
      }
      children.sort(null);
    }
    return children;
  }

  /** Everything below a folder that is no folder itself, sorted. */
  public static List<Path> files(Path folder) throws IOException {
    return files(folder, skipped -> false);
  }

  /** As {@link #files(Path)}, without the entries that match, and what lies below them. */
  public static List<Path> files(Path folder, Predicate<Path> skip) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path child : children(folder)) {
      if (skip.test(child)) {
        continue;
      }
      if (!isFolder(child)) {
        files.add(child);
      } else if (Files.isReadable(child)) {
        files.addAll(files(child, skip));
      }
    }
    return files;
  }

  public static void delete(Path path) throws IOException {
    deleteExcept(path, kept -> false);
  }

  /** Deletes what is only of no more use. If that fails, the build goes on. */
  public static void tidy(Path path, Log log) {
    if (!tidy(path)) {
      log.info(path + " could not be deleted. Another program may have it open.");
    }
  }

  /** As {@link #tidy(Path, Log)}, but only tells whether the path is gone. */
  public static boolean tidy(Path path) {
    try {
      return deleteExcept(path, kept -> false, new FileRetry(Host.CURRENT, TIDYING));
    } catch (IOException | DirectoryIteratorException held) {
      return false;
    }
  }

  /** Deletes all but the entries that match, and tells whether the path itself is gone. */
  public static boolean deleteExcept(Path path, Predicate<Path> keep) throws IOException {
    return deleteExcept(path, keep, FileRetry.USUAL);
  }

  private static boolean deleteExcept(Path path, Predicate<Path> keep, FileRetry retry)
      throws IOException {
    if (keep.test(path)) {
      return false;
    }
    boolean empty = true;
    if (isFolder(path)) {
      // Projects copy read-only source folders into the build tree.
      path.toFile().setWritable(true);
      for (Path child : children(path)) {
        empty &= deleteExcept(child, keep, retry);
      }
    }
    if (empty) {
      retry.repeat(() -> deleteEntry(path));
    }
    return empty;
  }

  private static void deleteEntry(Path path) throws IOException {
    try {
      Files.deleteIfExists(path);
    } catch (AccessDeniedException denied) {
      if (!Files.isRegularFile(path, NOFOLLOW_LINKS)) {
        throw denied;
      }
      // Windows does not delete a read-only file.
      path.toFile().setWritable(true);
      Files.deleteIfExists(path);
    }
  }

  /** Renames a file or folder in one step. A file that has the new name is replaced. */
  public static void move(Path from, Path to) throws IOException {
    FileRetry.USUAL.repeat(() -> Files.move(from, to, ATOMIC_MOVE, REPLACE_EXISTING));
  }

  /** Whether this is a folder itself, and no symbolic link or NTFS junction to one. */
  public static boolean isFolder(Path path) {
    try {
      return isFolder(path, Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS));
    } catch (IOException missingOrDangling) {
      return false;
    }
  }

  /**
   * Java calls a junction a directory and "other". So it does a folder that OneDrive manages, but
   * that one leads nowhere else.
   */
  static boolean isFolder(Path path, BasicFileAttributes attributes) throws IOException {
    if (!attributes.isDirectory() || !attributes.isOther()) {
      return attributes.isDirectory();
    }
    Path parent = path.toAbsolutePath().getParent();
    return parent == null
        || path.toRealPath().equals(parent.toRealPath().resolve(path.getFileName()));
  }

  /** The path with forward slashes, as CMake and zips want it. */
  public static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** The path with links resolved, as far as it exists. */
  public static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  public static boolean isUnderAny(Path path, Collection<Path> folders) {
    return folders.stream().anyMatch(path::startsWith);
  }
}
