package io.github.staticlib.archive.merge;

import io.github.staticlib.archive.MergeInput;
import io.github.staticlib.archive.SharedLinks;
import io.github.staticlib.platform.Platform;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What to merge, and how.
 *
 * @param inputs in link order
 * @param omittedObjects members with the same bytes as one of these files are left out
 * @param failOnDuplicates if not, the first of two strong definitions wins
 * @param exports patterns of the symbols that stay visible; empty for all
 * @param kept patterns of the symbols and sections, as the objects spell them, that link options
 *     need by name
 * @param uniqueName such as {@code org.acme:demo:1.2.3:demo}; seeds the names of new symbols
 */
public record MergeRequest(
    List<MergeInput> inputs,
    List<Path> omittedObjects,
    Platform platform,
    boolean failOnDuplicates,
    List<String> exports,
    Set<String> kept,
    SharedLinks sharedLinks,
    String uniqueName,
    Path output) {
  public MergeRequest {
    inputs = List.copyOf(inputs);
    omittedObjects = List.copyOf(omittedObjects);
    exports = List.copyOf(exports);
    kept = Collections.unmodifiableSet(new TreeSet<>(kept));
  }
}
