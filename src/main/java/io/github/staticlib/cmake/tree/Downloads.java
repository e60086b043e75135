package io.github.staticlib.cmake.tree;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What FetchContent has put into a tree. It notices a new address, but neither a local file that
 * was replaced nor an edited patch, and it patches what it has patched before.
 */
public final class Downloads {
  private static final String SUBBUILD = "-subbuild";
  private static final Pattern REMOTE =
      Pattern.compile("(url\\(s\\)|repository)='?((?!file:)\\w+://|[\\w.-]+@).*");

  private Downloads() {}

  /** Returns the folders of those that came from a server, and are still as they came. */
  public static List<Path> reusable(Path tree) throws IOException {
    List<Path> folders = new ArrayList<>();
    for (String name : names(tree)) {
      Path subbuild = tree.resolve("_deps/" + name + SUBBUILD);
      Path source = tree.resolve("_deps/" + name + "-src");
      String step = name + "-populate";
      String stamps = step + "-prefix/src/" + step + "-stamp/" + step;
      String origin =
          ObjectInputs.text(subbuild.resolve(stamps + "-urlinfo.txt"))
              + ObjectInputs.text(subbuild.resolve(stamps + "-gitinfo.txt"));
      Path downloaded = subbuild.resolve(stamps + "-download");
      if (origin.lines().anyMatch(REMOTE.asMatchPredicate())
          && Files.exists(downloaded)
          && Files.isDirectory(source)
          && !changedAfter(source, Files.getLastModifiedTime(downloaded))) {
        folders.addAll(List.of(source, subbuild));
        // FetchContent writes it again, unless the project no longer asks for this download.
        FileTrees.delete(subbuild.resolve("CMakeLists.txt"));
      }
    }
    return folders;
  }

  public static void deleteUnused(Path tree) throws IOException {
    for (String name : names(tree)) {
      if (!Files.exists(tree.resolve("_deps/" + name + SUBBUILD + "/CMakeLists.txt"))) {
        FileTrees.delete(tree.resolve("_deps/" + name + "-src"));
        FileTrees.delete(tree.resolve("_deps/" + name + SUBBUILD));
      }
    }
  }

  private static List<String> names(Path tree) throws IOException {
    return FileTrees.children(tree.resolve("_deps")).stream()
        .map(folder -> folder.getFileName().toString())
        .filter(name -> name.endsWith(SUBBUILD))
        .map(name -> name.substring(0, name.length() - SUBBUILD.length()))
        .toList();
  }

  /** A folder's own time gives away a file that was deleted. */
  private static boolean changedAfter(Path path, FileTime time) throws IOException {
    for (Path child : FileTrees.isFolder(path) ? FileTrees.children(path) : List.<Path>of()) {
      if (!child.endsWith(".git") && changedAfter(child, time)) {
        return true;
      }
    }
    return Files.getLastModifiedTime(path, NOFOLLOW_LINKS).compareTo(time) > 0;
  }
}
