package io.github.staticlib.incremental;

import io.github.staticlib.cmake.tree.NamedPaths;
import io.github.staticlib.cmake.tree.ObjectInputs;
import io.github.staticlib.support.Fingerprint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What CMake says that a project reads.
 *
 * @param scripts CMake's own inputs, with templates
 * @param tools CMake and the compilers
 * @param launchers the commands that run before the compiler's own, such as {@code ccache}
 * @param generators the sources of the executables that the build runs
 * @param system the folders that the compiler and the linker search unasked
 * @param external the sources and the download and patch commands of external projects
 */
public record ProjectInputs(
    List<Path> scripts,
    List<Path> tools,
    List<String> launchers,
    List<Path> sources,
    List<Path> generators,
    List<Path> includeFolders,
    List<Path> system,
    List<String> external) {
  /** Changes with the launchers' arguments, and with their text if they are scripts. */
  String launchersKey() throws IOException {
    List<String> texts = new ArrayList<>(launchers);
    for (Path file : new NamedPaths().in(String.join(";", launchers))) {
      texts.add(ObjectInputs.text(file));
    }
    return Fingerprint.of(texts);
  }
}
