package io.github.staticlib.contents;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads files and folders, and notes which, since the answer holds until one of them changes. */
final class Disk {
  final Set<Path> consulted = new TreeSet<>();
  private final Map<Path, List<Path>> folders = new HashMap<>();

  /** Empty if the folder is missing or unreadable. */
  List<Path> children(Path folder) throws IOException {
    List<Path> children = folders.get(folder);
    if (children == null) {
      consulted.add(folder);
      children = Files.isReadable(folder) ? FileTrees.children(folder) : List.of();
      folders.put(folder, children);
    }
    return children;
  }

  /** Empty if the file is missing or unreadable. */
  String text(Path file) throws IOException {
    return isFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
  }

  boolean isFile(Path file) {
    consulted.add(file);
    return Files.isRegularFile(file) && Files.isReadable(file);
  }

  /** A value of the distribution's {@code os-release}, such as {@code ID}, or the empty string. */
  String release(Path root, String key) throws IOException {
    return (text(root.resolve("etc/os-release")) + "\n" + text(root.resolve("usr/lib/os-release")))
        .lines()
        .filter(line -> line.startsWith(key + "="))
        .map(line -> line.substring(key.length() + 1).replaceAll("[\"']", ""))
        .findFirst()
        .orElse("");
  }
}
