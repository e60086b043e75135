package io.github.staticlib.output;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.plan.PlannedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Lays a package out in a folder. */
public final class PackageWriter {
  private PackageWriter() {}

  /** All files of the package but its manifest, by path. */
  public static SortedMap<String, PlannedFile> files(PackagePlan plan) throws IOException {
    SortedMap<String, PlannedFile> files = new TreeMap<>(plan.files());
    plan.libraries()
        .forEach(library -> files.put(library.path(), PlannedFile.copy(library.file())));
    for (Map<String, String> texts :
        List.of(CMakeFiles.of(plan), ConfigFiles.of(plan), PkgConfigFile.of(plan))) {
      texts.forEach((path, text) -> files.put(path, PlannedFile.text(text)));
    }
    return files;
  }

  /**
   * Deletes what else the folder holds, but the manifest. Unchanged files keep their timestamps.
   */
  public static void write(PackagePlan plan, Path folder) throws IOException {
    SortedMap<String, PlannedFile> files = files(plan);
    FileTrees.deleteExcept(
        folder,
        path -> {
          String name = slashed(folder.relativize(path));
          return (files.containsKey(name) || name.equals(plan.layout().manifest()))
              && Files.isRegularFile(path);
        });
    for (Map.Entry<String, PlannedFile> entry : files.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      PlannedFile planned = entry.getValue();
      if (planned.source() == null) {
        AtomicFiles.writeIfChanged(file, planned.content().getBytes(ISO_8859_1));
      } else if (!planned.source().equals(file)) {
        AtomicFiles.copyIfChanged(planned.source(), file);
      }
      if (planned.executable() && !Files.isExecutable(file)) {
        file.toFile().setExecutable(true, false);
      }
    }
  }
}
