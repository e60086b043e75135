package io.github.staticlib.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.Workbench;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.support.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FetchClassifierTest extends FetchTest {
  private static final Path PLUGINS_PROBE =
      Path.of("src/main/resources/io/github/staticlib/cmake/platform.c").toAbsolutePath();

  /** The plugin reads processor and C library off its own probe's object. */
  @ParameterizedTest
  @CsvSource({
    "linux, gcc",
    "linux, i686-linux-gnu",
    "linux, musl-gcc",
    "linux, aarch64-linux-gnu-gcc",
    "windows, x86_64-w64-mingw32-gcc-posix",
    "windows, x86_64-pc-windows-msvc",
    "windows, i686-pc-windows-msvc",
    "windows, aarch64-pc-windows-msvc",
    "windows, aarch64-w64-windows-gnu",
    "osx, arm64-apple-macos11",
    "osx, x86_64-apple-macos11",
    "ios, arm64-apple-ios14",
    "android, aarch64-linux-android",
    "freebsd, x86_64-unknown-freebsd",
    "linux, armv7-linux-gnueabihf",
    "linux, powerpc-linux-gnu",
    "linux, powerpcle-linux-gnu",
    "linux, powerpc64-linux-gnu",
    "linux, powerpc64le-linux-gnu",
    "linux, s390x-linux-gnu",
    "linux, riscv32-linux-gnu",
    "linux, riscv64-linux-gnu",
    "linux, mips-linux-gnu",
    "linux, mipsel-linux-gnu",
    "linux, mips64-linux-gnuabi64",
    "linux, mips64el-linux-gnuabi64",
    "linux, sparc-linux-gnu",
    "linux, sparcv9-linux-gnu"
  })
  void namesAreThePlugins(String os, String compilerOrTarget) throws Exception {
    String compiler =
        compilerOrTarget.contains("gcc")
            ? compilerOrTarget
            : Tools.find("clang") + " -nostdinc -fintegrated-as --target=" + compilerOrTarget;
    Workbench bench = new Workbench(folder);
    bench.compile(compiler, "probe.c", "#include \"" + FileTrees.slashed(PLUGINS_PROBE) + "\"\n");
    ObjectFile object = bench.read("probe.o");
    String symbol =
        bench.symbols("probe.o").stream().filter(name -> name.contains("abi_")).findAny().get();
    Platform.Abi abi =
        symbol.endsWith("musl")
            ? Platform.Abi.MUSL
            : symbol.endsWith("mingw") ? Platform.Abi.MINGW : Platform.Abi.DEFAULT;
    String classifier =
        BuildRequest.platformName(new Platform(os, List.of(object.cpu()), abi), "Debug");

    repository.publish("demo", "1", classifier);
    client.environment.put("CC", compiler);
    client
        .script("demo:1", repository.url(), "-DCLASSIFIER=", "-DCMAKE_BUILD_TYPE=Debug")
        .succeeds();
    assertThat(client.header("demo")).endsWith(" " + classifier);
  }

  @ParameterizedTest
  @CsvSource({
    "musl, C, -Wno-dev, linux-x86_64-musl",
    "aarch64-linux, CXX, -DCMAKE_CXX_FLAGS=-flto -Werror, linux-aarch_64",
    "mingw, C, -DCMAKE_BUILD_TYPE=Debug, windows-x86_64-mingw-debug or windows-x86_64-mingw",
    "msvc, C, -DCMAKE_BUILD_TYPE=MinSizeRel, windows-x86_64",
    "macos, C, -DCMAKE_OSX_ARCHITECTURES=arm64;x86_64, osx-universal",
    "macos, C, -DCMAKE_BUILD_TYPE=debug,"
        + " osx-aarch_64-debug or osx-universal-debug or osx-aarch_64 or osx-universal"
  })
  void aProjectAsksItsCompiler(String toolchain, String language, String option, String expected)
      throws Exception {
    List.of("musl-gcc", "aarch64-linux-gnu-g++", "x86_64-w64-mingw32-gcc-posix", "lld-link")
        .forEach(Tools::find);
    Path file = Path.of("src/it/toolchains", toolchain + ".cmake").toAbsolutePath();
    assertThat(client.project(language, call(), "-DCMAKE_TOOLCHAIN_FILE=" + file, option).fails())
        .contains("org.acme:demo:1 with the classifier " + expected + " These");
  }

  @Test
  void aMultiConfigGeneratorGetsDebugBesideRelease() throws Exception {
    Tools.find("ninja");
    client.environment.put("CC", Tools.find("musl-gcc").toString());
    repository.publish("demo", "1", "linux-x86_64-musl");
    repository.publish("demo", "1", "linux-x86_64-musl-debug");
    String commands =
        call()
            + """
            find_package(demo)
            find_file(debug lib/demo-linux-x86_64-musl-debug.a PATHS ${CMAKE_PREFIX_PATH} REQUIRED)
            """;
    assertThat(client.project("C", commands, "-GNinja Multi-Config").succeeds())
        .contains("Found demo 1 linux-x86_64-musl.");
  }

  @Test
  void aProjectWithoutACompilerNeedsAClassifier() throws Exception {
    assertThat(client.project("NONE", call()).fails()).contains("give CLASSIFIER");
  }

  private String call() {
    return "staticlib_fetch(org.acme:demo:1 REPOSITORIES \"" + repository.url() + "\")\n";
  }
}
