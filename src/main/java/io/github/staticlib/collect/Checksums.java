package io.github.staticlib.collect;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Compares the lesser artifacts with the package zip, by the checksums that zips carry. */
final class Checksums {
  private Checksums() {}

  /**
   * Whether a zip's entries, or a file that has this path there, are the same as in the package.
   */
  static boolean arePartOf(Path artifact, Path packageZip, String path) throws IOException {
    try {
      Map<String, Long> part =
          artifact.toString().endsWith(".zip")
              ? ofEntries(artifact)
              : Map.of(path, ofFile(artifact));
      return ofEntries(packageZip).entrySet().containsAll(part.entrySet());
    } catch (ZipException damaged) {
      return false;
    }
  }

  private static Map<String, Long> ofEntries(Path zip) throws IOException {
    try (ZipFile opened = new ZipFile(zip.toFile())) {
      return opened.stream()
          .collect(Collectors.toMap(ZipEntry::getName, ZipEntry::getCrc, (first, second) -> first));
    }
  }

  private static long ofFile(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    }
  }
}
