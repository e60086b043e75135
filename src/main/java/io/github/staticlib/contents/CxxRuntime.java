package io.github.staticlib.contents;

import io.github.staticlib.cmake.model.Toolchain;
import io.github.staticlib.linker.LibraryNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Names the C++ runtime that a toolchain links statically. */
final class CxxRuntime {
  private static final String FOUND_BY = "toolchain";

  private CxxRuntime() {}

  /** Its archive, which a package database may know. Zig and Microsoft's compiler name none. */
  static Optional<Path> archive(Toolchain toolchain) {
    return toolchain.isZig() || toolchain.hasMicrosoftAbi()
        ? Optional.empty()
        : LibraryNames.find(List.of(name(toolchain) + ".a"), toolchain.systemLinkDirectories());
  }

  /** What the toolchain itself tells. */
  static Origin origin(Toolchain toolchain, @Nullable Path zigLibrary, LicenceFiles licences)
      throws IOException {
    String name = toolchain.hasMicrosoftAbi() ? "Microsoft C++ runtime" : name(toolchain);
    // libstdc++ is released with GCC. Another compiler may use any version of it.
    boolean gcc = toolchain.variable("CXX_COMPILER_ID").equals("GNU") && name.equals("libstdc++");
    Map<String, Path> files = new TreeMap<>();
    if (zigLibrary != null) {
      for (String part : List.of("libcxx", "libcxxabi", "libunwind")) {
        licences
            .in(zigLibrary.resolve(part))
            .forEach(file -> files.put(part + "/" + file.getFileName(), file));
      }
    }
    return new Origin(
        Component.Identity.of(name, gcc ? toolchain.variable("CXX_COMPILER_VERSION") : ""),
        Component.Source.NONE,
        FOUND_BY,
        archive(toolchain).orElse(toolchain.compilers().get(0)),
        files);
  }

  private static String name(Toolchain toolchain) {
    return toolchain.isZig()
            || toolchain.cxxRuntime().stream().anyMatch(each -> each.startsWith("c++"))
        ? "libc++"
        : "libstdc++";
  }
}
