package io.github.staticlib.incremental;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.request.Artifact;
import io.github.staticlib.request.BuildMemory.Table;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Remembers which files each execution made, and deletes those that none makes any more. */
public final class Ownership {
  private record Maker(Path folder, String execution) {}

  private static final Table<Path, Maker> MAKERS = new Table<>();

  private Ownership() {}

  public static synchronized void claim(ModuleInfo module, String kind, List<Path> paths)
      throws IOException {
    release(module, kind, ledger(module, kind, module.execution()), paths);
  }

  /** For files that would otherwise end up in the jar. */
  public static synchronized void forgetRemovedExecutions(ModuleInfo module, String kind)
      throws IOException {
    Set<Path> current =
        module.executions().stream().map(id -> ledger(module, kind, id)).collect(toSet());
    for (Path ledger : FileTrees.children(folder(module, kind))) {
      if (!current.contains(ledger)) {
        release(module, kind, ledger, List.of());
      }
    }
  }

  private static void release(ModuleInfo module, String kind, Path ledger, List<Path> kept)
      throws IOException {
    Set<String> stale = new HashSet<>(read(ledger));
    List<String> names =
        kept.stream().map(path -> slashed(module.buildDirectory().relativize(path))).toList();
    names.forEach(stale::remove);
    for (Path other : FileTrees.children(folder(module, kind))) {
      if (!other.equals(ledger)) {
        read(other).forEach(stale::remove);
      }
    }
    for (String name : stale) {
      Path path = module.buildDirectory().resolve(name).normalize();
      if (path.startsWith(module.buildDirectory()) && !path.equals(module.buildDirectory())) {
        FileTrees.delete(path);
        // An empty folder would still be a jar entry.
        requireNonNull(path.getParent()).toFile().delete();
      }
    }
    AtomicFiles.writeIfChanged(ledger, String.join("\n", names));
  }

  private static List<String> read(Path ledger) throws IOException {
    return Files.isRegularFile(ledger)
        ? new String(Files.readAllBytes(ledger), UTF_8).lines().toList()
        : List.of();
  }

  private static Path ledger(ModuleInfo module, String kind, String execution) {
    return folder(module, kind).resolve(Sha256.of(execution).substring(0, 16));
  }

  private static Path folder(ModuleInfo module, String kind) {
    return module.workDirectory().resolve("owners").resolve(kind);
  }

  /**
   * Fails before one execution overwrites what another has made. {@code maker} is the same for
   * those that make the same.
   */
  public static void reserve(ModuleInfo module, Artifact artifact, Path maker) {
    Maker first =
        module
            .memory()
            .of(MAKERS)
            .putIfAbsent(artifact.file(), new Maker(maker, module.execution()));
    if (first != null && !first.folder().equals(maker)) {
      throw new BuildFailure(
          "The executions %s and %s are configured differently, but both make %s."
              .formatted(first.execution(), module.execution(), artifact.file().getFileName()),
          "For two libraries, give each a classifier, as in <classifier>extra-{platform}</classifier>. For one library, move the <configuration> from the executions up to the plugin.");
    }
  }
}
