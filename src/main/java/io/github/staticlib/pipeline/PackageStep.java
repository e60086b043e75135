package io.github.staticlib.pipeline;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.bundle.ArtifactKind;
import io.github.staticlib.bundle.Merged;
import io.github.staticlib.bundle.PlainObjects;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.incremental.Once;
import io.github.staticlib.incremental.Ownership;
import io.github.staticlib.incremental.UpToDate;
import io.github.staticlib.inspect.Inspection;
import io.github.staticlib.request.Artifact;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.zip.ZipSource;
import io.github.staticlib.zip.ZipWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes the artifacts of a package. */
public record PackageStep(LibraryRequest request, Merged merged, int compressionLevel) {
  /** A smaller library is copied in no time, and a later edit of the copy then starts no merge. */
  private static final long WORTH_LINKING = 32 << 20;

  List<Artifact> run(Set<ArtifactKind> kinds) throws IOException {
    List<Artifact> artifacts = new ArrayList<>();
    for (ArtifactKind kind : kinds) {
      artifacts.add(write(kind));
    }
    Inspection.summary(merged, request.bundle().linkLibraries(), artifacts)
        .forEach(request.build().log()::info);
    return artifacts;
  }

  public Artifact write(ArtifactKind kind) throws IOException {
    BuildRequest build = request.build();
    String classifier = kind.classifier(merged.manifest());
    String type = kind.type(merged.manifest());
    Artifact artifact =
        new Artifact(classifier, type, build.module().artifactFile(classifier, type));
    Ownership.reserve(build.module(), artifact, merged.folder());
    return Once.run(
        build,
        kind.name().toLowerCase(Locale.ROOT) + " artifact",
        merged.folder(),
        System.identityHashCode(merged),
        Artifact.class,
        () -> {
          Path root = merged.packageDirectory();
          List<Path> files =
              switch (kind) {
                case ARCHIVE, OBJECTS -> List.of(merged.libraryFile());
                case SBOM -> List.of(root.resolve(merged.layout().sbom()));
                default ->
                    FileTrees.files(root).stream()
                        .filter(file -> kind.holds(slashed(root.relativize(file))))
                        .toList();
              };
          UpToDate check =
              new UpToDate(
                  merged.folder().resolve(kind + "-state.json"),
                  build.module(),
                  List.of(artifact, compressionLevel),
                  files,
                  kind == ArtifactKind.ARCHIVE
                      ? Set.of(merged.libraryFile(), artifact.file())
                      : Set.of(merged.libraryFile()));
          if (!check.holds()) {
            fill(kind, artifact.file(), files);
            check.done(List.of(artifact.file()));
          }
          return artifact;
        });
  }

  private void fill(ArtifactKind kind, Path file, List<Path> files) throws IOException {
    switch (kind) {
      case ARCHIVE -> {
        if (Files.size(merged.libraryFile()) < WORTH_LINKING) {
          AtomicFiles.copy(merged.libraryFile(), file);
        } else {
          AtomicFiles.linkOrCopy(merged.libraryFile(), file);
        }
      }
      case SBOM -> AtomicFiles.copy(files.get(0), file);
      case OBJECTS -> {
        Path objects = merged.folder().resolve("objects");
        PlainObjects.extract(
            merged.libraryFile(), merged.closure().inputs(), merged.library(), objects);
        zip(file, objects, FileTrees.files(objects));
        FileTrees.delete(objects);
      }
      case PACKAGE, HEADERS, CMAKE -> zip(file, merged.packageDirectory(), files);
    }
  }

  private void zip(Path zip, Path root, List<Path> files) throws IOException {
    SortedMap<String, ZipSource> entries = new TreeMap<>();
    for (Path file : files) {
      String path = slashed(root.relativize(file));
      entries.put(
          path,
          merged.manifest().isExecutable(path) ? ZipSource.executable(file) : ZipSource.of(file));
    }
    ZipWriter.write(
        zip, entries, compressionLevel, request.build().timestamp(), request.build().log());
  }
}
