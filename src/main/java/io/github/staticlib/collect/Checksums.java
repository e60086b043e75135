package io.github.staticlib.collect;

import io.github.staticlib.shared.LibraryDescription;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Compares a package's other artifacts with its zip, by the checksums of the zip's entries. */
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
              : Map.of(path, Long.parseLong(LibraryDescription.checksum(artifact), 16));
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
}
