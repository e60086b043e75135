package io.github.staticlib.shared.link;

import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.objectfile.ObjectFormat;
import io.github.staticlib.objectfile.SharedLibrary;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.request.SharedOptions;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads in a finished library what would keep a JVM from loading it, or crash it later. */
public final class BinaryCheck {
  static final String AWT_LIBRARY = "libjawt.so";

  private static final Pattern MINGW_RUNTIME =
      Pattern.compile("(?i)lib(stdc\\+\\+-6|gcc_s_.*|winpthread-1|c\\+\\+|unwind)\\.dll");
  private static final Pattern RUNTIME =
      Pattern.compile(
          MINGW_RUNTIME + "|(msvcp|vcruntime)\\d.*\\.dll|lib(stdc\\+\\+|c\\+\\+|gcc_s)\\.so.*");

  /** Without the last option, the library would export the whole C++ runtime. */
  static final String PRIVATE_RUNTIME =
      "-static-libgcc -static-libstdc++ -Wl,--exclude-libs,libstdc++.a:libc++.a:libc++abi.a";

  private BinaryCheck() {}

  public static void check(LinkedLibrary linked, LinkedImage image, SharedOptions options, Log log)
      throws IOException {
    Platform platform = linked.project().platform();
    if (image.format() != ObjectFormat.of(platform)
        || (!image.cpus().isEmpty() && !image.cpus().equals(platform.cpus()))) {
      throw new BuildFailure(
          "%s is %s code for %s, but would ship as %s, the compiler's target platform."
              .formatted(
                  linked.fileName(),
                  image.format(),
                  String.join(" and ", image.cpus()),
                  platform.classifier()),
          "Move options such as -m32 from the target to CMAKE_C_FLAGS and CMAKE_CXX_FLAGS in <defines>, or to a <toolchainFile>.");
    }
    if (image.executableStack()) {
      log.warn(
          linked.fileName()
              + " asks for an executable stack. That defeats the JVM's stack guards, and glibc 2.41 and later"
              + " refuse to load it. Unless code runs on the stack, as GCC's nested functions do, link with -Wl,-z,noexecstack.");
    }
    List<String> fromSystem = new ArrayList<>(SharedLibrary.read(linked.file()).needed());
    linked.needed().forEach(library -> fromSystem.removeIf(library.name()::equalsIgnoreCase));
    if (fromSystem.contains(AWT_LIBRARY)
        && image.imports().stream().noneMatch(symbol -> symbol.name().startsWith("JAWT_"))) {
      log.warn(
          "%s needs %s but calls nothing in it. A headless Java lacks that file and cannot load the library."
                  .formatted(linked.fileName(), AWT_LIBRARY)
              + " Do not link JNI_LIBRARIES, or add -Wl,--as-needed to CMAKE_SHARED_LINKER_FLAGS in <defines>.");
    }
    runtimeWarning(linked.fileName(), fromSystem, options.staticRuntime(), platform)
        .ifPresent(log::warn);
  }

  static Optional<String> runtimeWarning(
      String library, List<String> needed, @Nullable Boolean staticRuntime, Platform platform) {
    List<String> runtimes = needed.stream().filter(RUNTIME.asMatchPredicate()).toList();
    String need = library + " needs " + String.join(", ", runtimes);
    String flags =
        "The project links the library itself, so add "
            + (platform.isWindows() ? "-static" : PRIVATE_RUNTIME)
            + " to its link options, or to CMAKE_SHARED_LINKER_FLAGS in <defines>.";
    if (runtimes.isEmpty() || Boolean.FALSE.equals(staticRuntime)) {
      return Optional.empty();
    }
    if (staticRuntime != null) {
      return Optional.of(
          "<staticRuntime> does not apply: "
              + need
              + ". "
              + (platform.isMsvc()
                  ? "The project or <defines> chooses the runtime; set CMAKE_MSVC_RUNTIME_LIBRARY to MultiThreaded there."
                  : flags));
    }
    if (runtimes.stream().anyMatch(MINGW_RUNTIME.asMatchPredicate())) {
      return Optional.of(need + ", which Windows does not have. " + flags);
    }
    if (runtimes.stream().anyMatch(name -> name.matches("(?i)msvcp.*"))) {
      return Optional.of(
          need
              + ", and in a JVM it gets the JDK's own copy. If that copy is older than the compiler, the library may crash, for example"
              + " when it first locks a std::mutex. Set <staticRuntime> to true, or to false to accept the risk.");
    }
    return Optional.empty();
  }
}
