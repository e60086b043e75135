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
  private static final Pattern REMOTE =
      Pattern.compile("(url\\(s\\)|repository)='?((?!file:)\\w+://|[\\w.-]+@).*");

  /**
   * @param folders all that FetchContent keeps of it, its sources first
   * @param info starts the names of the files that say where it came from
   * @param done is written once it is unpacked, before it is patched
   * @param script is written by each run that asks for it, and starts no download
   */
  private record Download(List<Path> folders, Path info, Path done, Path script) {}

  private Downloads() {}

  /** Returns the folders of those that came from a server, and are still as they came. */
  public static List<Path> reusable(Path tree) throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Download download : all(tree)) {
      String origin =
          ObjectInputs.text(Path.of(download.info() + "-urlinfo.txt"))
              + ObjectInputs.text(Path.of(download.info() + "-gitinfo.txt"));
      if (origin.lines().anyMatch(REMOTE.asMatchPredicate())
          && Files.exists(download.done())
          && !changedAfter(download.folders().get(0), Files.getLastModifiedTime(download.done()))) {
        folders.addAll(download.folders());
        FileTrees.delete(download.script());
      }
    }
    return folders;
  }

  /** Of those that were reusable, deletes the ones that CMake's run has not asked for. */
  public static void deleteUnused(Path tree) throws IOException {
    for (Download download : all(tree)) {
      if (Files.exists(download.done()) && !Files.exists(download.script())) {
        for (Path folder : download.folders()) {
          FileTrees.delete(folder);
        }
      }
    }
  }

  private static List<Download> all(Path tree) throws IOException {
    List<Download> downloads = new ArrayList<>();
    for (Path source : FileTrees.children(tree.resolve("_deps"))) {
      if (source.toString().endsWith("-src")) {
        String name = source.getFileName().toString().replaceFirst("-src$", "");
        Path subbuild = source.resolveSibling(name + "-subbuild");
        Path info =
            subbuild.resolve("%1$s-prefix/src/%1$s-stamp/%1$s".formatted(name + "-populate"));
        downloads.add(
            new Download(
                List.of(source, subbuild),
                info,
                Path.of(info + "-download"),
                subbuild.resolve("CMakeLists.txt")));
        // Under the policy CMP0168 there is no subbuild.
        Path stamps = tree.resolve("CMakeFiles/fc-stamp/" + name);
        Path scripts = tree.resolve("CMakeFiles/fc-tmp/" + name);
        downloads.add(
            new Download(
                List.of(source, stamps, scripts),
                stamps.resolve(name),
                stamps.resolve("download.stamp"),
                scripts.resolve("patch.cmake")));
      }
    }
    return downloads;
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
