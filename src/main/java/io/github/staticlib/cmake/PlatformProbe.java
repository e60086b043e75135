package io.github.staticlib.cmake;

import io.github.staticlib.archive.LibraryReader;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads the platform off the one-file library that the injected script compiled. */
final class PlatformProbe {
  private PlatformProbe() {}

  static Platform read(Path tree, Toolchain toolchain) throws IOException {
    List<String> cpus = new ArrayList<>();
    StringBuilder symbols = new StringBuilder();
    LibraryReader.forEachMember(
        Report.folder(tree).resolve("platform-library"),
        (name, object, content) -> {
          Stream.ofNullable(object.cpu()).forEach(cpus::add);
          object.symbols().forEach(symbol -> symbols.append(symbol.name()));
        });
    if (cpus.isEmpty()) {
      throw new BuildFailure(
          "The compiler "
              + toolchain.compilers()
              + " writes objects of a format or processor that the plugin does not know.",
          "Use a toolchain for ELF, Mach-O or COFF.");
    }
    String system = toolchain.variable("SYSTEM_NAME").toLowerCase(Locale.ROOT);
    Platform.Abi abi =
        symbols.indexOf("abi_musl") >= 0
            ? Platform.Abi.MUSL
            : symbols.indexOf("abi_mingw") >= 0 ? Platform.Abi.MINGW : Platform.Abi.DEFAULT;
    return new Platform(
        abi == Platform.Abi.MINGW ? "windows" : system.equals("darwin") ? "osx" : system,
        cpus,
        abi);
  }
}
