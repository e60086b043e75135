package io.github.staticlib.request;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One element of {@code <sbomComponents>}. Text that the user left out is empty.
 *
 * @param path a file or folder; the inputs at or below it are described
 */
public record DescribedComponent(
    Path path,
    String name,
    String version,
    String purl,
    String cpe,
    String license,
    @Nullable Path licenseFile) {}
