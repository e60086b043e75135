package io.github.staticlib.portability;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class LoadCheckTest {
  private static final String INITIAL_EXEC = "-ftls-model=initial-exec";

  @TempDir Path folder;

  /** The system's own dlopen is the judge. */
  @ParameterizedTest
  @CsvSource({
    "gcc, 8192, initial-exec",
    "gcc, 1800, initial-exec",
    "gcc, 1600, initial-exec",
    "gcc, 8192, global-dynamic",
    "musl-gcc, 4, initial-exec",
    "musl-gcc, 8192, global-dynamic"
  })
  void warnsOfThreadLocalsExactlyWhereDlopenRefusesThem(String compiler, int size, String model)
      throws IOException {
    Path library = link(compiler, "liba.so", threadLocal("static", size), "-ftls-model=" + model);
    Files.writeString(
        folder.resolve("open.c"),
        "#include <dlfcn.h>\n#include <stdio.h>\nint main() { printf(dlopen(\"./liba.so\", RTLD_NOW) ? \"loads\" : \"refused\"); }");
    Tools.run(folder, compiler, "open.c", "-o", "open");
    Platform platform =
        linux("x86_64", compiler.equals("gcc") ? Platform.Abi.DEFAULT : Platform.Abi.MUSL);
    assertThat(
            LoadCheck.staticThreadLocals(List.of(library), platform).isPresent()
                ? "refused"
                : "loads")
        .isEqualTo(Tools.run(folder, folder.resolve("open").toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aarch64-linux-gnu",
        "i686-linux-gnu",
        "armv7-linux-gnueabihf",
        "powerpc64le-linux-gnu",
        "powerpc64-linux-gnu",
        "riscv64-linux-gnu"
      })
  void knowsTheRelocationsOfOtherProcessors(String target) throws IOException {
    for (String model : List.of(INITIAL_EXEC, "-ftls-model=global-dynamic")) {
      Path library =
          link(
              "clang",
              "liba.so",
              threadLocal("", 8192),
              "--target=" + target,
              "-nostdlib",
              "-fuse-ld=lld",
              "-mno-relax",
              model);
      assertThat(
              LoadCheck.staticThreadLocals(List.of(library), linux("any", Platform.Abi.DEFAULT))
                  .isPresent())
          .isEqualTo(model.equals(INITIAL_EXEC));
    }
  }

  @Test
  void blamesTheLibraryWhoseVariableAnotherReachesStatically() throws IOException {
    Path owner = link("gcc", "libowner.so", threadLocal("", 8192));
    Path user =
        link(
            "gcc",
            "libuser.so",
            "extern __thread char cache[]; int use(void) { return *cache; }",
            INITIAL_EXEC);
    assertThat(
            LoadCheck.staticThreadLocals(
                    List.of(owner, user), linux("x86_64", Platform.Abi.DEFAULT))
                .orElseThrow())
        .contains("of libowner.so take 8,192 bytes");
  }

  @ParameterizedTest
  @CsvSource({
    "aarch64-linux-gnu, aarch_64, 4096, 1",
    "aarch64-linux-gnu, aarch_64, 16384, 0",
    "powerpc64le-linux-gnu, ppcle_64, 4096, 1",
    "powerpc64le-linux-gnu, ppcle_64, 65536, 0",
    "x86_64-linux-gnu, x86_64, 4096, 0"
  })
  void warnsOfSmallPagesWhereKernelsHaveLargeOnes(String target, String cpu, int page, int warnings)
      throws IOException {
    Path library =
        link(
            "clang",
            "liba.so",
            "int a;",
            "--target=" + target,
            "-nostdlib",
            "-fuse-ld=lld",
            "-Wl,-z,max-page-size=" + page);
    assertThat(LoadCheck.warnings(library, linux(cpu, Platform.Abi.DEFAULT))).hasSize(warnings);
  }

  private static String threadLocal(String linkage, int size) {
    return linkage + " __thread char cache[" + size + "]; int get(int at) { return ++cache[at]; }";
  }

  private static Platform linux(String cpu, Platform.Abi abi) {
    return new Platform("linux", List.of(cpu), abi);
  }

  private Path link(String compiler, String name, String source, String... options)
      throws IOException {
    Files.writeString(folder.resolve("a.c"), source);
    Tools.run(
        folder,
        compiler,
        Stream.concat(Stream.of("-shared", "-fPIC", "a.c", "-o", name), Stream.of(options))
            .toArray());
    return folder.resolve(name);
  }
}
