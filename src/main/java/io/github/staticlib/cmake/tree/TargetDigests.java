package io.github.staticlib.cmake.tree;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.support.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** What CMake's File API says of a tree's targets, to tell whether a run has changed them. */
public record TargetDigests(Path tree, Map<Path, String> digests) {
  public static TargetDigests of(Path tree) throws IOException {
    return new TargetDigests(tree, read(tree, Map.of()));
  }

  public boolean hold() throws IOException {
    return Set.copyOf(digests.values()).equals(Set.copyOf(read(tree, digests).values()));
  }

  /** Each file is named after its content, so a known one need not be read. */
  private static Map<Path, String> read(Path tree, Map<Path, String> known) throws IOException {
    Map<Path, String> digests = new HashMap<>();
    for (Path file : FileTrees.children(tree.resolve(".cmake/api/v1/reply"))) {
      if (file.getFileName().toString().startsWith("target-")) {
        String digest = known.get(file);
        digests.put(file, digest == null ? digest(file) : digest);
      }
    }
    return digests;
  }

  /** Without the list of dependencies and the backtraces, whose order varies from run to run. */
  private static String digest(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    boolean counts = true;
    for (String line : Files.readAllLines(file, ISO_8859_1)) {
      if (line.startsWith("\t\"")) {
        counts = !line.startsWith("\t\"backtraceGraph\"") && !line.contains("ependencies\" :");
      }
      if (counts && !line.stripLeading().startsWith("\"backtrace\"")) {
        text.append(line);
      }
    }
    return Sha256.of(text.toString());
  }
}
