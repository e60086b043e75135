package io.github.staticlib.headers;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Lists the files below a folder, through links, without dangling links and loops. */
final class HeaderWalk {
  private HeaderWalk() {}

  static List<Path> files(Path folder, Predicate<Path> skipFolder, Log log) throws IOException {
    List<Path> files = new ArrayList<>();
    walk(folder, skipFolder, new ArrayDeque<>(), files, log);
    return files;
  }

  private static void walk(
      Path folder, Predicate<Path> skipFolder, Deque<Path> open, List<Path> files, Log log)
      throws IOException {
    open.push(FileTrees.real(folder));
    for (Path child : FileTrees.children(folder)) {
      if (child.getFileName().toString().startsWith(".")) {
        continue;
      }
      if (Files.isRegularFile(child)) {
        files.add(child);
      } else if (!Files.exists(child)) {
        log.warn(
            "Skipping %s: it is a broken or circular symbolic link. Fix or delete it."
                .formatted(child));
      } else if (Files.isDirectory(child) && !skipFolder.test(child)) {
        Path real = FileTrees.real(child);
        if (open.stream().anyMatch(outer -> outer.startsWith(real))) {
          log.warn(
              "Skipping %s: it is a symbolic link to one of its parent directories, which makes a loop. Headers that are included through it still ship."
                  .formatted(child));
        } else {
          walk(child, skipFolder, open, files, log);
        }
      }
    }
    open.pop();
  }
}
