package io.github.staticlib.headerabi;

import io.github.staticlib.headerabi.Outline.Definition;
import io.github.staticlib.headerabi.Outline.Include;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of the project that one compilation may have read. Sources are opened on demand. */
final class CompilerView {
  /** A macro's value, and the file that gives it. */
  record Setting(String value, Path file) {}

  private final Compilation compilation;
  private final CommandLine commandLine;
  private final List<Path> projectFolders;
  private final Outlines outlines;
  private final Map<String, Optional<Path>> found = new HashMap<>();
  private final Set<String> namesRead = new HashSet<>();
  private @Nullable Map<String, Setting> macrosOfSources;

  CompilerView(Compilation compilation, List<Path> projectFolders, Outlines outlines) {
    this.compilation = compilation;
    this.commandLine = CommandLine.of(compilation.defines(), compilation.flags());
    this.projectFolders = projectFolders;
    this.outlines = outlines;
  }

  String target() {
    return compilation.target();
  }

  CommandLine commandLine() {
    return commandLine;
  }

  /** By its name alone, since what ships may be a copy of what was read. */
  boolean reads(Path header) throws IOException {
    macrosOfSources();
    return namesRead.contains(header.getFileName().toString());
  }

  /** What the sources and their headers define, whatever their conditions yield. */
  Map<String, Setting> macrosOfSources() throws IOException {
    if (macrosOfSources == null) {
      Set<Path> files = forcedFiles();
      files.addAll(withIncluded(compilation.sources()));
      files.forEach(file -> namesRead.add(file.getFileName().toString()));
      macrosOfSources = macrosOf(files);
    }
    return macrosOfSources;
  }

  /** The same for files that an option such as {@code -include} names. */
  Map<String, Setting> macrosOfForcedFiles() throws IOException {
    return macrosOf(forcedFiles());
  }

  /** The project's file that the include directories lead to. */
  Optional<Path> search(String name) {
    return found.computeIfAbsent(
        name,
        absent ->
            compilation.includes().stream()
                .flatMap(folder -> outlines.file(folder, name).stream())
                .findFirst()
                .filter(file -> FileTrees.isUnderAny(file, projectFolders)));
  }

  private Set<Path> forcedFiles() throws IOException {
    return withIncluded(
        commandLine.forcedIncludes().stream()
            .flatMap(
                name ->
                    search(name)
                        .or(() -> PathText.parse(name).filter(Path::isAbsolute))
                        .filter(Files::isRegularFile)
                        .stream())
            .toList());
  }

  private Set<Path> withIncluded(Collection<Path> starts) throws IOException {
    Set<Path> files = new LinkedHashSet<>(starts);
    Deque<Path> pending = new ArrayDeque<>(starts);
    while (!pending.isEmpty()) {
      Path file = pending.pop();
      for (Include include : outlines.of(file).includes()) {
        outlines
            .beside(file, include)
            .or(() -> search(include.name()))
            .filter(files::add)
            .ifPresent(pending::add);
      }
    }
    return files;
  }

  private Map<String, Setting> macrosOf(Set<Path> files) throws IOException {
    Map<String, Setting> macros = new HashMap<>();
    for (Path file : files) {
      for (Definition definition : outlines.of(file).definitions()) {
        if (definition.certain()) {
          macros.putIfAbsent(definition.name(), new Setting(definition.body(), file));
        }
      }
    }
    return macros;
  }
}
