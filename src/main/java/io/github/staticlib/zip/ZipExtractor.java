package io.github.staticlib.zip;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.support.BuildFailure;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Unpacks zips that may be damaged or hostile. It only ever makes plain files and folders. */
public final class ZipExtractor {
  private static final int LARGEST_IN_MEMORY = 1 << 30;

  private ZipExtractor() {}

  /**
   * Replaces the folder's content with the zip's, or leaves it as it was if the zip is refused.
   * Files get the current time, so that what depends on them is rebuilt.
   */
  public static void extract(Path zip, Path folder) throws IOException {
    // Fixed names, so that the next build clears what a killed one left.
    Path fresh = folder.resolveSibling("." + folder.getFileName() + ".part");
    Path stale = folder.resolveSibling("." + folder.getFileName() + ".old");
    FileTrees.delete(fresh);
    FileTrees.delete(stale);
    try {
      Files.createDirectories(fresh);
      forEachEntry(zip, (file, entry) -> extractEntry(file, entry, fresh));
      if (Files.exists(folder)) {
        FileTrees.move(folder, stale);
      }
      FileTrees.move(fresh, folder);
    } finally {
      FileTrees.tidy(fresh);
      FileTrees.tidy(stale);
    }
  }

  /** The content of each file whose name matches. */
  public static SortedMap<String, byte[]> read(Path zip, Predicate<String> names)
      throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    forEachEntry(
        zip,
        (file, entry) -> {
          if (!entry.isDirectory() && names.test(entry.getName())) {
            if (entry.getSize() > LARGEST_IN_MEMORY) {
              throw refusal(file, entry, "it is larger than 1 GiB.");
            }
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            copyChecked(file, entry, content);
            files.put(entry.getName(), content.toByteArray());
          }
        });
    return files;
  }

  private interface EntryAction {
    void accept(ZipFile file, ZipEntry entry) throws IOException;
  }

  private static void forEachEntry(Path zip, EntryAction action) throws IOException {
    if (!Files.isRegularFile(zip)) {
      throw new BuildFailure("Cannot unpack " + zip + ": there is no such file.");
    }
    try (ZipFile file = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : entries(file)) {
        if (!EntryNames.isSafe(entry.getName())) {
          throw refusal(file, entry, "it would land outside the directory. " + EntryNames.RULE);
        }
        action.accept(file, entry);
      }
    } catch (ZipException | EOFException e) {
      throw new BuildFailure(
          zip
              + " is damaged or is not a zip"
              + (e.getMessage() == null ? "." : ": " + e.getMessage()),
          "Delete it, then download or build it again.");
    }
  }

  private static List<? extends ZipEntry> entries(ZipFile file) throws ZipException {
    try {
      return Collections.list(file.entries());
    } catch (IllegalArgumentException e) {
      throw new ZipException("a name or comment is not UTF-8");
    }
  }

  private static void extractEntry(ZipFile file, ZipEntry entry, Path folder) throws IOException {
    try {
      Path target = folder.resolve(entry.getName());
      Files.createDirectories(entry.isDirectory() ? target : target.getParent());
      if (!entry.isDirectory()) {
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
          copyChecked(file, entry, out);
        }
      }
    } catch (FileAlreadyExistsException e) {
      throw refusal(file, entry, "another entry has the same path on this file system.");
    } catch (InvalidPathException e) {
      throw refusal(
          file,
          entry,
          "this system's encoding cannot represent the name. On Unix, try LC_ALL=C.UTF-8.");
    }
  }

  /** ZipFile itself checks neither size nor checksum. */
  private static void copyChecked(ZipFile file, ZipEntry entry, OutputStream out)
      throws IOException {
    CRC32 crc = new CRC32();
    byte[] buffer = new byte[64 * 1024];
    long size = 0;
    try (InputStream in = file.getInputStream(entry)) {
      for (int count; size <= entry.getSize() && (count = in.read(buffer)) >= 0; size += count) {
        crc.update(buffer, 0, count);
        out.write(buffer, 0, count);
      }
    }
    if (size != entry.getSize() || crc.getValue() != entry.getCrc()) {
      throw new ZipException(entry.getName() + " does not match its size or checksum");
    }
  }

  private static BuildFailure refusal(ZipFile file, ZipEntry entry, String reason) {
    return new BuildFailure(
        "Cannot unpack '" + entry.getName() + "' from " + file.getName() + ": " + reason,
        "Ask the zip's publisher for a corrected one.");
  }
}
