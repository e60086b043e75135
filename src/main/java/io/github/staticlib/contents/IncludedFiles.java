package io.github.staticlib.contents;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.tree.DependencyRecords;
import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that the compiler read, as it told Ninja or make. An include path does not tell. */
final class IncludedFiles {
  private static final Pattern TARGET_FOLDER =
      Pattern.compile("(?s).*[/\\\\]CMakeFiles[/\\\\]([^/\\\\]+)\\.dir[/\\\\].*");

  private final DependencyRecords reader = new DependencyRecords();

  /** For each target, what each of its objects was made from. */
  private final Map<String, Map<Path, List<Path>>> records = new HashMap<>();

  IncludedFiles(Path tree) throws IOException {
    if (Files.isRegularFile(tree.resolve(".ninja_deps"))) {
      for (Map.Entry<Path, List<Path>> record :
          reader.read(tree.resolve(".ninja_deps")).entrySet()) {
        targetOf(record.getKey())
            .ifPresent(target -> recordsOf(target).put(record.getKey(), record.getValue()));
      }
    }
  }

  /** The target in whose folder an object lies. */
  static Optional<String> targetOf(Path object) {
    Matcher folder = TARGET_FOLDER.matcher(object.toString());
    return folder.matches() ? Optional.of(folder.group(1)) : Optional.empty();
  }

  /** Empty if the generator keeps no record that is known here. */
  Set<Path> of(BuildTarget target, Path buildDirectory) throws IOException {
    Map<Path, List<Path>> objects = recordsOf(target.name());
    if (objects.isEmpty()) {
      for (Path file :
          FileTrees.files(buildDirectory.resolve("CMakeFiles/" + target.name() + ".dir"))) {
        if (file.toString().endsWith(".d")) {
          objects.putAll(reader.read(file));
        }
      }
    }
    Set<Path> sources = new HashSet<>(target.compiledSources());
    Set<String> sourceNames =
        sources.stream().map(each -> each.getFileName().toString()).collect(toSet());
    Set<Path> read = new HashSet<>();
    objects.forEach(
        (object, inputs) -> {
          // Records outlive their sources. Most compilers name the source first.
          String source = object.getFileName().toString().replaceFirst("\\.(o|obj)$", "");
          boolean moved =
              !inputs.isEmpty()
                  && inputs.get(0).endsWith(source)
                  && !sources.contains(inputs.get(0));
          if (sourceNames.contains(source) && !moved) {
            read.addAll(inputs);
          }
        });
    return read;
  }

  private Map<Path, List<Path>> recordsOf(String target) {
    return records.computeIfAbsent(target, name -> new HashMap<>());
  }
}
