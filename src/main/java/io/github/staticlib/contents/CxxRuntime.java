package io.github.staticlib.contents;

import io.github.staticlib.cmake.model.Toolchain;
import io.github.staticlib.linker.LibraryNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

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
  static Origin origin(Toolchain toolchain, LicenceFiles licences) throws IOException {
    String name = toolchain.hasMicrosoftAbi() ? "Microsoft C++ runtime" : name(toolchain);
    // libstdc++ is released with GCC. Another compiler may use any version of it.
    boolean gcc = toolchain.variable("CXX_COMPILER_ID").equals("GNU") && name.equals("libstdc++");
    List<Path> folders = new ArrayList<>();
    for (Path include : toolchain.systemIncludeDirectories()) {
      // Zig has the sources of each runtime in a folder, beside that of Clang's headers.
      for (String part :
          toolchain.isZig() ? List.of("libcxx", "libcxxabi", "libunwind") : List.<String>of()) {
        folders.add(include.resolveSibling(part));
      }
    }
    Map<String, Path> files = new TreeMap<>();
    for (Path folder : folders) {
      licences
          .in(folder)
          .forEach(file -> files.put(folder.getFileName() + "/" + file.getFileName(), file));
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
