package io.github.staticlib.contents;

import io.github.staticlib.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a package or a shared library holds beside the module's own code, in plain values that can
 * be stored as JSON.
 *
 * @param licences as {@link #licenceFiles}
 */
public record Contents(List<Component> components, Map<String, String> licences) {
  public static final Contents NONE = new Contents(List.of(), Map.of());

  /** The licence and notice files, the module's too, by path below the licence folder. */
  public SortedMap<String, Path> licenceFiles() {
    SortedMap<String, Path> files = new TreeMap<>();
    licences.forEach((path, file) -> files.put(path, Path.of(file)));
    return files;
  }

  /** One line for the log, if any prebuilt file is of unknown origin. */
  public Optional<String> unknownOrigins() {
    List<String> names =
        components.stream()
            .filter(each -> each.foundBy().equals(Component.UNKNOWN) && each.within().isEmpty())
            .map(each -> each.identity().name())
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Of unknown origin, so the SBOM has only name and SHA-256: "
                + Words.firstFew(names)
                + ". Describe them in <sbomComponents>.");
  }

  /** For the inspect goal. */
  public List<String> overview() {
    List<String> lines = new ArrayList<>(List.of("Origins:"));
    for (Component component : components) {
      Component.Source source = component.source();
      lines.add(
          "  "
              + (component.identity().name() + " " + component.identity().version()).strip()
              + " ("
              + component.foundBy()
              + (component.within().isEmpty() ? "" : ", in " + component.within())
              + ")");
      Stream.of(
              component.identity().purl(),
              source.url(),
              (source.repository() + " " + source.tag()).strip(),
              component.identity().license(),
              component.licenceFiles().isEmpty()
                  ? "no licence file"
                  : "licence files: " + Words.firstFew(component.licenceFiles()))
          .filter(detail -> !detail.isEmpty())
          .forEach(detail -> lines.add("    " + detail));
    }
    if (components.isEmpty()) {
      lines.add("  only the module's own code");
    }
    return lines;
  }
}
