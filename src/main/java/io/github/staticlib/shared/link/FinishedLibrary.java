package io.github.staticlib.shared.link;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;

/**
 * The copies of a shared library and of those that it needs, as they go into the jar.
 *
 * @param needed in load order
 * @param foundByRpath whether the system finds those beside the library, once it loads that
 * @param symbols what was stripped from them, by its path in the zip
 */
public record FinishedLibrary(
    Path file, List<Path> needed, boolean foundByRpath, SortedMap<String, Path> symbols) {}
