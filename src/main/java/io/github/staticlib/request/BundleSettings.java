package io.github.staticlib.request;

import java.util.List;

/** What the user wants in the package, beside the library. */
public record BundleSettings(
    String packageName,
    String libraryName,
    List<HeaderSet> headers,
    List<String> linkLibraries,
    List<String> compileDefinitions,
    boolean installCode,
    List<DescribedComponent> described) {}
