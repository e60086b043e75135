package io.github.staticlib.portability;

import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.objectfile.SharedLibrary;
import io.github.staticlib.objectfile.elf.ElfLayout;
import io.github.staticlib.objectfile.elf.ElfLoading;
import io.github.staticlib.objectfile.macho.DylibLoads;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds what keeps a finished library from loading, although every library that it needs is there.
 */
final class LoadCheck {
  /** What glibc keeps spare in each thread, for all libraries that are loaded later. */
  private static final int SPARE_THREAD_LOCALS = 1664;

  /** Kernels for these may have pages of 16 or 64 KiB. */
  private static final Set<String> WITH_LARGE_PAGES = Set.of("aarch_64", "ppc_64", "ppcle_64");

  private LoadCheck() {}

  /** What holds however the library is loaded. */
  static List<String> warnings(Path library, Platform platform) throws IOException {
    if (platform.isApple()) {
      return SharedLibrary.parse(library, DylibLoads::repeated).stream()
          .map(
              name ->
                  ("%s links %s twice, and macOS refuses to load such a library if it was built for SDK 15 or later."
                          + " Link it again with that library listed only once.")
                      .formatted(library.getFileName(), name))
          .toList();
    }
    if (platform.isWindows()
        || Collections.disjoint(platform.cpus(), WITH_LARGE_PAGES)
        || loading(library).alignment() > 4096) {
      return List.of();
    }
    return List.of(
        ("%s is aligned only for pages of 4 KiB, so it does not load on a %s kernel with pages of 16 or 64 KiB."
                + " Link it with -Wl,-z,max-page-size=65536, or ask its vendor for such a build.")
            .formatted(library.getFileName(), platform.classifier()));
  }

  /** For libraries that a running program loads together. */
  static Optional<String> staticThreadLocals(List<Path> libraries, Platform platform)
      throws IOException {
    if (!platform.isElf()) {
      return Optional.empty();
    }
    Map<Path, ElfLoading> all = new LinkedHashMap<>();
    Set<String> imports = new HashSet<>();
    for (Path library : libraries) {
      ElfLoading loading = loading(library);
      all.put(library, loading);
      imports.addAll(loading.staticImports());
    }
    List<String> names = new ArrayList<>();
    long size = 0;
    for (Map.Entry<Path, ElfLoading> each : all.entrySet()) {
      ElfLoading loading = each.getValue();
      if (loading.threadLocalSize() > 0
          && (loading.staticThreadLocals()
              || !Collections.disjoint(imports, LinkedImage.read(each.getKey()).exports()))) {
        names.add(each.getKey().getFileName().toString());
        size += loading.threadLocalSize();
      }
    }
    boolean musl = platform.abi() == Platform.Abi.MUSL;
    if (size <= (musl ? 0 : SPARE_THREAD_LOCALS)) {
      return Optional.empty();
    }
    return Optional.of(
        ("The thread-local variables of %s take %s of static TLS, so a JVM cannot load the library: %s."
                + " One variable with the initial-exec model makes all of them static."
                + " Compile without -ftls-model=initial-exec and without that tls_model attribute.")
            .formatted(
                Words.firstFew(names),
                Words.count(size, "byte"),
                musl
                    ? "musl reserves no static TLS for libraries that are loaded later"
                    : "glibc has room for about " + Words.count(SPARE_THREAD_LOCALS, "byte")));
  }

  private static ElfLoading loading(Path library) throws IOException {
    return SharedLibrary.parse(library, bytes -> ElfLoading.read(new ElfLayout(bytes)));
  }
}
