package io.github.staticlib.request;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the shared library for the jar is linked and checked, and where it goes.
 *
 * @param plainNames whether Java finds functions by their C names, which other libraries may use
 *     too
 * @param staticRuntime null for the platform's default
 * @param classifiedJar whether it gets a jar of its own; the tests then find it in {@code
 *     testClasses}
 * @param resourceFolders those whose files the user has put into the main jar
 */
public record SharedOptions(
    boolean plainNames,
    @Nullable Boolean staticRuntime,
    boolean strip,
    boolean linkWhole,
    boolean failOnMissingMethods,
    JarLayout layout,
    boolean classifiedJar,
    Path testClasses,
    List<Path> resourceFolders) {}
