package io.github.staticlib.it;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.staticlib.support.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;

/** Copies and moves the contents of folders. */
final class Folders {
  private Folders() {}

  static void copy(Path from, Path to, Predicate<Path> skip) throws IOException {
    for (Path file : FileTrees.files(from, skip)) {
      Path copy = to.resolve(from.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy, NOFOLLOW_LINKS);
    }
  }

  /** Leaves build.log, which the invoker holds open. */
  static void moveContents(Path from, Path to) throws IOException {
    for (Path child : FileTrees.children(from)) {
      if (!child.endsWith("build.log")) {
        Files.move(child, to.resolve(child.getFileName()));
      }
    }
  }
}
