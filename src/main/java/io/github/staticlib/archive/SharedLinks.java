package io.github.staticlib.archive;

import java.nio.file.Path;
import java.util.List;

/**
 * What the project's own links meant, where the objects of its SHARED targets are merged.
 *
 * @param targets their names
 * @param linked the inputs that went into those links
 * @param linkedPrivately those of them that a consumer of the shared libraries would not link
 * @param exports what the libraries export, as they spell it; empty if that is not known
 * @param complete false if {@code <excludes>} leaves code to the consumer, which may need any name
 * @param wrapped the functions under a {@code --wrap} that consumers do not get
 */
public record SharedLinks(
    List<String> targets,
    List<Path> linked,
    List<Path> linkedPrivately,
    List<String> exports,
    boolean complete,
    List<String> wrapped) {
  public static final SharedLinks NONE =
      new SharedLinks(List.of(), List.of(), List.of(), List.of(), true, List.of());
}
