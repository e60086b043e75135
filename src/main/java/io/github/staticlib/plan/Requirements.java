package io.github.staticlib.plan;

import io.github.staticlib.linker.Linker;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the generated files tell a consumer, with no path of the build machine left.
 *
 * @param cxxRuntime the libraries that a consumer without C++ must add; empty if the library needs
 *     none
 * @param jdkVariables the variables of CMake's FindJNI that the consumer needs
 * @param systemIncludes include directories, relative to those of the consumer's system
 * @param linkWhole whether even the plain target must link every member
 * @param allowDuplicates whether the linker must be told to let the first definition win
 * @param declared the definitions, options and links that the project's exports give to its targets
 */
public record Requirements(
    Linker linker,
    Usage usage,
    List<ExternalDependencies.Link> links,
    List<List<String>> linkOptions,
    List<ExternalDependencies.PackageReference> packages,
    boolean cxx,
    List<String> cxxRuntime,
    List<String> jdkVariables,
    List<String> includeFolders,
    List<String> systemIncludes,
    List<String> anchors,
    boolean linkWhole,
    boolean allowDuplicates,
    @Nullable String msvcRuntime,
    Set<String> declared) {}
