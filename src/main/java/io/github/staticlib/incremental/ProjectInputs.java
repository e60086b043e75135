package io.github.staticlib.incremental;

import java.nio.file.Path;
import java.util.List;

/**
 * What CMake says that a project reads.
 *
 * @param scripts CMake's own inputs, with templates
 * @param tools CMake and the compilers
 * @param system the folders that the compiler and the linker search unasked
 * @param external the sources and the download and patch commands of external projects
 */
public record ProjectInputs(
    List<Path> scripts,
    List<Path> tools,
    List<Path> sources,
    List<Path> includeFolders,
    List<Path> system,
    List<String> external) {}
