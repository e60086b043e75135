package io.github.staticlib.install;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.objectfile.RawNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where an install writes: one folder for the prefix, and {@code DESTDIR} for absolute
 * destinations.
 */
final class StagingFolders {
  private static final long LARGEST_TEXT = 1 << 20;

  private final Path root;
  private final Path destdir;

  StagingFolders(Path folder) {
    root = FileTrees.real(folder).resolve("prefix");
    destdir = root.resolveSibling("destdir");
  }

  Path destdir() {
    return destdir;
  }

  List<Path> all() {
    return List.of(root, destdir);
  }

  /**
   * The install's prefix. It climbs to the root first, so it names the same folder with and without
   * {@code DESTDIR} before it. Install code may then use or ignore that variable.
   */
  String prefix() {
    return "/..".repeat(destdir.getNameCount()) + withoutDrive(root);
  }

  void clear() throws IOException {
    for (Path folder : all()) {
      FileTrees.delete(folder);
      Files.createDirectories(folder);
    }
  }

  /** Puts the configured prefix back into the text files that install code wrote ours into. */
  void restorePrefix(String configured) throws IOException {
    Pattern ours =
        Pattern.compile(
            "(?:%s)?(?:[A-Za-z]:)?(?:/\\.\\.)*%s"
                .formatted(
                    Pattern.quote(RawNames.encode(slashed(destdir))),
                    Pattern.quote(RawNames.encode(withoutDrive(root)))));
    for (Path file : files(configured).values()) {
      if (Files.isRegularFile(file, NOFOLLOW_LINKS) && Files.size(file) <= LARGEST_TEXT) {
        String text = Files.readString(file, ISO_8859_1);
        if (text.contains(RawNames.encode(withoutDrive(root))) && text.indexOf(0) < 0) {
          file.toFile().setWritable(true);
          Files.writeString(
              file,
              ours.matcher(text).replaceAll(Matcher.quoteReplacement(RawNames.encode(configured))),
              ISO_8859_1);
        }
      }
    }
  }

  /** By their path below the prefix, or their absolute destination if they lie outside. */
  SortedMap<String, Path> files(String configured) throws IOException {
    SortedMap<String, Path> files = new TreeMap<>();
    FileTrees.files(root).forEach(file -> files.put(slashed(root.relativize(file)), file));
    for (Path file : FileTrees.files(destdir)) {
      String path =
          Installation.belowPrefix(withoutDrive(root), "/" + slashed(destdir.relativize(file)));
      files.put(Installation.belowPrefix(configured.replaceFirst("^[A-Za-z]:", ""), path), file);
    }
    return files;
  }

  private static String withoutDrive(Path path) {
    return "/" + slashed(path.subpath(0, path.getNameCount()));
  }
}
