package io.github.staticlib.dependency;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.incremental.UpToDate;
import io.github.staticlib.manifest.Manifest;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.zip.ZipExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Unpacks the chosen packages, each into a prefix of its own. */
public final class Unpacker {
  private Unpacker() {}

  /** Deletes from the folder what is no longer wanted. */
  public static Dependencies unpack(BuildRequest request, PackageChoice choice, Path folder)
      throws IOException {
    Set<String> embedded = choice.embedded();
    List<Dependencies.Entry> entries = new ArrayList<>();
    Set<Path> wanted = new HashSet<>();
    for (PackageChoice.Candidate candidate : choice.ordered()) {
      String id = candidate.found().id();
      Manifest manifest = candidate.manifest();
      Path prefix = candidate.found().location();
      if (!Files.isDirectory(prefix)) {
        Path zip = prefix;
        prefix = folder.resolve(manifest.packageName());
        Path record = folder.resolve("." + manifest.packageName() + ".json");
        extract(request, zip, manifest, prefix, record);
        wanted.addAll(List.of(prefix, record));
      }
      entries.add(
          new Dependencies.Entry(
              new NativePackage(
                  id,
                  candidate.found().version(),
                  manifest.packageName(),
                  manifest.libraryName(),
                  prefix,
                  prefix.resolve(manifest.library()),
                  manifest.parts().stream().map(prefix::resolve).toList(),
                  embedded.contains(id)),
              manifest));
    }
    FileTrees.deleteExcept(folder, wanted::contains);
    return new Dependencies(entries);
  }

  private static void extract(
      BuildRequest request, Path zip, Manifest manifest, Path prefix, Path record)
      throws IOException {
    Function<List<Path>, UpToDate> withFiles =
        files -> new UpToDate(record, request.module(), files, List.of(zip));
    if (!withFiles.apply(FileTrees.files(prefix)).holds()) {
      request.log().info("Unpacking " + zip.getFileName());
      ZipExtractor.extract(zip, prefix);
      List<Path> files = FileTrees.files(prefix);
      for (Path file : files) {
        if (manifest.isExecutable(slashed(prefix.relativize(file)))) {
          file.toFile().setExecutable(true, false);
        }
      }
      withFiles.apply(files).done(files);
    }
  }
}
