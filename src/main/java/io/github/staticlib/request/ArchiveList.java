package io.github.staticlib.request;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.PathPattern;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codehaus.plexus.util.DirectoryScanner;

/** Expands {@code <archives>}. */
public final class ArchiveList {
  private ArchiveList() {}

  /** The matches of a pattern come in the order of their names. */
  public static List<Path> expand(Path base, List<String> entries) {
    List<Path> files = new ArrayList<>();
    for (String entry : entries) {
      PathPattern path = PathPattern.of(entry);
      Path start = base.resolve(path.start()).normalize();
      if (path.pattern().isEmpty()) {
        if (Files.isDirectory(start)) {
          throw new BuildFailure(
              "<archives> names " + entry + ", which is a directory.",
              "Name the files in it, as in " + path.start().replaceFirst("/$", "") + "/*.a.");
        }
        files.add(start);
        continue;
      }
      List<String> matches = Files.isDirectory(start) ? scan(start, path.pattern()) : List.of();
      if (matches.isEmpty()) {
        throw new BuildFailure(
            "<archives> names " + entry + ", which matches no file in " + start + ".",
            "Correct the pattern. It is relative to the module's directory, and ** matches any number of subdirectories.");
      }
      matches.forEach(match -> files.add(start.resolve(match)));
    }
    return files;
  }

  private static List<String> scan(Path folder, String pattern) {
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(folder.toFile());
    scanner.setIncludes(new String[] {pattern});
    scanner.scan();
    return Arrays.stream(scanner.getIncludedFiles())
        .map(name -> slashed(Path.of(name)))
        .sorted()
        .toList();
  }
}
