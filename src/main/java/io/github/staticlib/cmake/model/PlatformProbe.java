package io.github.staticlib.cmake.model;

import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the platform off the one-file library that the injected script adds. */
public final class PlatformProbe {
  public static final String TARGET = "staticlib_platform";

  /** Lists the objects of a static library. */
  @FunctionalInterface
  public interface Reader {
    List<ObjectFile> objects(Path library) throws IOException;
  }

  private final Reader reader;
  private final Path library;
  private final Toolchain toolchain;
  private @Nullable Platform platform;

  public PlatformProbe(Path library, Toolchain toolchain, Reader reader) {
    this.reader = reader;
    this.library = library;
    this.toolchain = toolchain;
  }

  /** Known once the library is built. */
  public Platform platform() {
    try {
      platform = platform == null ? read() : platform;
      return platform;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Platform read() throws IOException {
    List<String> cpus = new ArrayList<>();
    StringBuilder symbols = new StringBuilder();
    for (ObjectFile object : reader.objects(library)) {
      Stream.ofNullable(object.cpu()).forEach(cpus::add);
      object.symbols().forEach(symbol -> symbols.append(symbol.name()));
    }
    if (cpus.isEmpty()) {
      throw new BuildFailure(
          "The compiler %s produces object files of a format or architecture that the plugin does not support."
              .formatted(toolchain.compilers()),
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
