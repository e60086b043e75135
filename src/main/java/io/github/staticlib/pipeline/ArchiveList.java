package io.github.staticlib.pipeline;

import io.github.staticlib.support.BuildFailure;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codehaus.plexus.util.DirectoryScanner;

/** Expands {@code <archives>}. */
final class ArchiveList {
  private ArchiveList() {}

  /** The matches of a pattern come in the order of their names. */
  static List<Path> expand(Path base, List<String> entries) {
    List<Path> files = new ArrayList<>();
    for (String entry : entries) {
      String path = entry.replace('\\', '/');
      int wildcard = path.replace('?', '*').indexOf('*');
      if (wildcard < 0) {
        Path file = base.resolve(path).normalize();
        if (Files.isDirectory(file)) {
          throw new BuildFailure(
              "<archives> names " + entry + ", which is a folder.",
              "Name the files in it, as in " + path.replaceFirst("/$", "") + "/*.a.");
        }
        files.add(file);
        continue;
      }
      int cut = path.lastIndexOf('/', wildcard) + 1;
      Path folder = base.resolve(path.substring(0, cut)).normalize();
      List<String> matches =
          Files.isDirectory(folder) ? scan(folder, path.substring(cut)) : List.of();
      if (matches.isEmpty()) {
        throw new BuildFailure(
            "<archives> names " + entry + ", which matches no file in " + folder + ".",
            "Correct the pattern. It starts at the module's folder, and ** stands for any subfolders.");
      }
      matches.forEach(match -> files.add(folder.resolve(match)));
    }
    return files;
  }

  private static List<String> scan(Path folder, String pattern) {
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(folder.toFile());
    scanner.setIncludes(new String[] {pattern});
    scanner.scan();
    return Arrays.stream(scanner.getIncludedFiles())
        .map(name -> name.replace(File.separatorChar, '/'))
        .sorted()
        .toList();
  }
}
