package io.github.staticlib.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What an install has written.
 *
 * @param files by their path below the prefix, or their absolute destination if they lie outside
 * @param brokenLinks the paths of links that lead to nothing that could ship
 */
public record Staging(SortedMap<String, StagedFile> files, List<String> brokenLinks) {
  public static final Staging EMPTY = new Staging(Collections.emptySortedMap(), List.of());

  /**
   * One file. A zip holds no links, so a link is replaced by what it leads to.
   *
   * @param content the project's own file if the install copied that unchanged, else the staged one
   * @param rule the one that copied it; null if install code wrote it
   * @param linkTo the path of the staged file that it is a link to, or the empty string
   */
  public record StagedFile(
      Path content, @Nullable InstallRule rule, String linkTo, boolean executable) {
    public String text() {
      try {
        return new String(Files.readAllBytes(content), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  public static Staging read(
      Installation installation, SortedMap<String, Path> staged, Path sources) throws IOException {
    StagingReader reader = new StagingReader(installation, staged, sources);
    for (Map.Entry<String, Path> file : staged.entrySet()) {
      reader.add(file.getKey(), file.getValue());
    }
    return reader.result();
  }

  /** Whether it has this file, or one below this folder. */
  public boolean has(String path) {
    SortedMap<String, StagedFile> below = files.tailMap(path + "/");
    return files.containsKey(path) || (!below.isEmpty() && below.firstKey().startsWith(path + "/"));
  }
}
