package io.github.staticlib.install;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.install.Staging.StagedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the rule and the source of each staged file, and follows links. */
final class StagingReader {
  private final Map<String, List<InstallRule>> fileRules = new HashMap<>();
  private final List<InstallRule> folderRules = new ArrayList<>();
  private final Map<Path, String> pathsByFile = new HashMap<>();
  private final Path sources;
  private final SortedMap<String, StagedFile> files = new TreeMap<>();
  private final List<String> brokenLinks = new ArrayList<>();

  /** The folders that links are being followed into. */
  private final Set<Path> open = new HashSet<>();

  StagingReader(Installation installation, Map<String, Path> staged, Path sources) {
    this.sources = FileTrees.real(sources);
    for (InstallRule rule : installation.rules()) {
      (rule.folder()
              ? folderRules
              : fileRules.computeIfAbsent(rule.destination(), path -> new ArrayList<>()))
          .add(rule);
    }
    staged.forEach((path, file) -> pathsByFile.put(file, path));
  }

  Staging result() {
    return new Staging(files, brokenLinks);
  }

  void add(String path, Path file) throws IOException {
    if (Files.isSymbolicLink(file)) {
      follow(path, file);
      return;
    }
    String first = pathsByFile.getOrDefault(file, path);
    InstallRule rule = null;
    Path content = file;
    for (InstallRule candidate : rules(first)) {
      Path source = candidate.sourceOf(first).orElseThrow();
      if (Files.isRegularFile(source) && content.equals(file)) {
        rule = candidate;
        // The install may change a binary, as when it sets its RPATH.
        content = candidate.target().isEmpty() && Files.mismatch(source, file) < 0 ? source : file;
      }
    }
    files.put(
        path,
        new StagedFile(content, rule, first.equals(path) ? "" : first, isExecutable(file, rule)));
  }

  /** A link among headers may lead to a file of the project that is not installed. */
  private void follow(String path, Path link) throws IOException {
    Optional<Path> found =
        Stream.concat(
                Stream.of(link),
                rules(path).stream()
                    .filter(InstallRule::installsHeaders)
                    .flatMap(rule -> rule.sourceOf(path).stream()))
            .filter(Files::exists)
            .map(FileTrees::real)
            .filter(
                real ->
                    isStaged(real) || real.startsWith(sources) || InstallRule.isForCompilers(path))
            .findFirst();
    if (found.isPresent() && Files.isRegularFile(found.get())) {
      add(path, found.get());
    } else if (found.isPresent() && !link.startsWith(found.get()) && open.add(found.get())) {
      for (Path child : FileTrees.files(found.get())) {
        add(path + "/" + slashed(found.get().relativize(child)), child);
      }
      open.remove(found.get());
    } else {
      brokenLinks.add(path);
    }
  }

  private boolean isStaged(Path fileOrFolder) {
    return pathsByFile.containsKey(fileOrFolder)
        || pathsByFile.keySet().stream().anyMatch(file -> file.startsWith(fileOrFolder));
  }

  private List<InstallRule> rules(String path) {
    return Stream.concat(
            fileRules.getOrDefault(path, List.of()).stream(),
            folderRules.stream().filter(rule -> rule.sourceOf(path).isPresent()))
        .toList();
  }

  /** Windows keeps no such flag, so there it is set for what lies in a folder for programs. */
  private static boolean isExecutable(Path file, @Nullable InstallRule rule) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return view == null
        ? rule != null && rule.destination().matches("(s?bin|libexec)/.*")
        : view.readAttributes().permissions().contains(PosixFilePermission.OWNER_EXECUTE);
  }
}
