package io.github.staticlib.portability;

import io.github.staticlib.manifest.Needs;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.platform.Version;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Refuses a library that would not load on the oldest glibc that the user has named. */
record GlibcLimit(Version oldest) {
  void check(Path library, Needs needs, Portability.Users linkedFrom, String remedy)
      throws IOException {
    if (Stream.ofNullable(needs.glibc())
        .noneMatch(version -> isTooNew(SymbolVersions.GLIBC + version))) {
      return;
    }
    LinkedImage image = LinkedImage.read(library);
    SortedMap<String, String> versions = new TreeMap<>();
    image.imports().stream()
        .filter(symbol -> isTooNew(symbol.version()))
        .forEach(symbol -> versions.put(symbol.name(), symbol.version()));
    Map<String, List<String>> users = linkedFrom.of(versions.keySet());

    List<String> lines = new ArrayList<>();
    lines.add(
        "%s needs glibc %s, but <oldestGlibc> is %s:"
            .formatted(needs.file(), needs.glibc(), oldest));
    versions.forEach(
        (symbol, version) -> {
          List<String> objects = users.getOrDefault(symbol, List.of());
          String usedBy = objects.isEmpty() ? "the compiler's runtime" : Words.firstFew(objects);
          lines.add("  " + symbol + "@" + version + ", used by " + usedBy);
        });
    image.versions().values().stream()
        .flatMap(List::stream)
        .filter(version -> isTooNew(version) && !versions.containsValue(version))
        .distinct()
        .forEach(version -> lines.add("  " + version + ", required by a linker option"));
    lines.add(remedy);
    throw new BuildFailure(String.join("\n", lines));
  }

  private boolean isTooNew(String version) {
    return SymbolVersions.release(SymbolVersions.GLIBC, version)
        .filter(release -> release.isNewerThan(oldest))
        .isPresent();
  }
}
