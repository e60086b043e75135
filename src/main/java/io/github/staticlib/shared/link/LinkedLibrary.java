package io.github.staticlib.shared.link;

import io.github.staticlib.closure.NeededLibraries;
import io.github.staticlib.cmake.model.ConfiguredProject;
import java.nio.file.Path;
import java.util.List;

/**
 * A shared library as the linker left it. None of its files may be changed.
 *
 * @param fileName its name in the jar, unless the user gives it another
 * @param needed the libraries that ship with it, in load order
 * @param linkWords at least those that limit a dylib's exports, which Zig leaves to us
 * @param byProject whether the project's own target linked it
 * @param folder for the working files of later steps
 */
public record LinkedLibrary(
    ConfiguredProject project,
    Path file,
    String fileName,
    List<NeededLibraries.Library> needed,
    LinkInputs inputs,
    List<String> linkWords,
    boolean byProject,
    Path folder) {}
