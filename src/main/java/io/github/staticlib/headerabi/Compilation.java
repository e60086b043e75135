package io.github.staticlib.headerabi;

import java.nio.file.Path;
import java.util.List;

/**
 * Sources of the library that were compiled alike.
 *
 * @param defines such as {@code X} or {@code X=1}
 * @param flags the other words of the command line
 * @param includes in the order of the search
 */
public record Compilation(
    String target,
    List<String> defines,
    List<String> flags,
    List<Path> includes,
    List<Path> sources) {}
