package io.github.staticlib.shared.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.it.Dylibs;
import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.SharedLibrary;
import io.github.staticlib.objectfile.coff.PeExports;
import io.github.staticlib.objectfile.elf.ElfLayout;
import io.github.staticlib.objectfile.elf.ElfLoading;
import io.github.staticlib.objectfile.elf.ElfRpath;
import io.github.staticlib.objectfile.macho.DylibLoads;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The changes that are made to a linked library, judged by LLVM's tools and the system's loader.
 */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class FinishingEditsTest {
  @TempDir Path folder;

  @Test
  void aDylibNamesEachLibraryOnceAndBindsAsBefore() throws IOException {
    // More than 15 libraries, as larger ordinals have an opcode of their own.
    List<Object> link = new ArrayList<>(List.of("a.c", "-o", "a.dylib"));
    StringBuilder source =
        new StringBuilder("#include <stdlib.h>\nint run(void) { return rand(); }\n");
    for (int i = 0; i < 9; i++) {
      Files.writeString(
          folder.resolve("lib" + i + ".tbd"),
          """
          --- !tapi-tbd
          tbd-version: 4
          targets: [ arm64-macos ]
          install-name: '@rpath/lib#.dylib'
          exports:
            - targets: [ arm64-macos ]
              symbols: [ _f#, _v# ]
          ...
          """
              .replace("#", "" + i));
      source.append(
          "int f#(void); extern int v#; int use#(void) { return f#() + v#; }\n"
              .replace("#", "" + i));
      Files.copy(folder.resolve("lib" + i + ".tbd"), folder.resolve("libagain" + i + ".tbd"));
      link.addAll(List.of("-l" + i, "-lagain" + i));
    }
    Files.writeString(folder.resolve("a.c"), source);
    link.addAll(0, List.of("cc", "-target", "aarch64-macos.13.0", "-s", "-shared", "-L."));
    Tools.run(folder, "zig", link.toArray());
    Path dylib = folder.resolve("a.dylib");
    List<String> bindings = bindings(dylib);
    assertThat(SharedLibrary.parse(dylib, DylibLoads::repeated)).hasSize(9);
    survivesDamage(dylib, DylibLoads::removeRepeated);

    PostLinkEdits.edit(dylib, DylibLoads::removeRepeated);

    assertThat(Dylibs.find("(?m)^\t(\\S+) \\(compat", dylib, "--dylibs-used"))
        .hasSize(11)
        .doesNotHaveDuplicates();
    assertThat(bindings(dylib))
        .isEqualTo(bindings)
        .contains("lib8 _f8", "lib8 _v8", "libSystem _rand", "_f8 (from lib8)");
    Dylibs.assertSigned(dylib);
  }

  private List<String> bindings(Path dylib) {
    String tables =
        Tools.run(folder, "llvm-objdump", "--macho", "--bind", "--lazy-bind", dylib)
            + Tools.run(folder, "llvm-nm", "-mu", dylib);
    return Pattern.compile("lib\\w+ +_\\w+|_\\w+ \\(from \\w+\\)")
        .matcher(tables)
        .results()
        .map(found -> found.group().replaceAll(" +", " "))
        .toList();
  }

  @Test
  void aDllLosesTheNamesThatWereNotAskedFor() throws IOException {
    Files.writeString(
        folder.resolve("a.c"),
        "int a(void) { return 1; } int b(void) { return 2; } int c(void) { return 3; }");
    Tools.run(folder, "x86_64-w64-mingw32-gcc-posix", "-shared", "a.c", "-o", "a.dll");
    Path dll = folder.resolve("a.dll");
    List<String> before =
        Tools.run(folder, "llvm-objdump", "-p", dll)
            .lines()
            .filter(line -> line.matches(".*0x\\w+ +[ac]"))
            .toList();
    survivesDamage(dll, bytes -> PeExports.keepOnly(Set.of("a"), bytes));

    PostLinkEdits.edit(dll, bytes -> PeExports.keepOnly(Set.of("a", "c"), bytes));

    assertThat(before).hasSize(2);
    assertThat(
            Tools.run(folder, "llvm-objdump", "-p", dll)
                .lines()
                .filter(line -> line.matches(".*0x\\w+ +[abc]")))
        .isEqualTo(before);
  }

  /** Each has another place for the flag: a spare entry, none, and DT_FLAGS. */
  @ParameterizedTest
  @ValueSource(strings = {"-fuse-ld=bfd", "-fuse-ld=lld", "-Wl,-z,now"})
  void aLibraryCallsItsOwnFunctionBesideANamesake(String option) throws IOException {
    Files.writeString(
        folder.resolve("a.c"), "int value(void) { return 2; } int get(void) { return value(); }");
    Files.writeString(
        folder.resolve("main.c"),
        "int value(void) { return 1; } int get(void); int printf(); int main() { printf(\"%d\", get()); }");
    Tools.run(
        folder,
        "clang",
        "-shared",
        "-fPIC",
        option,
        "-Wl,--build-id=0xabcdef01",
        "a.c",
        "-o",
        "a.so");
    Tools.run(folder, "gcc", "-w", "main.c", "./a.so", "-o", "main");
    Path library = folder.resolve("a.so");
    String program = folder.resolve("main").toString();
    assertThat(Tools.run(folder, program)).isEqualTo("1");
    assertThat(SharedLibrary.parse(library, ElfLoading::buildId)).contains("abcdef01");
    survivesDamage(
        library,
        bytes -> {
          ElfLoading.buildId(ByteView.of(bytes));
          ElfLoading.read(new ElfLayout(ByteView.of(bytes)));
          ElfRpath.searchItselfFirst(new ElfLayout(ByteView.of(bytes)));
        });

    PostLinkEdits.bindToItself(library);

    assertThat(Tools.run(folder, program)).isEqualTo("2");
  }

  @Test
  void theAdviceForAStaticRuntimeExportsNoneOfIt() throws IOException {
    Files.writeString(
        folder.resolve("a.cpp"),
        "#include <iostream>\nextern \"C\" void run(int n) { try { throw n; } catch (...) { std::cout << n; } }");
    Tools.run(
        folder,
        "g++",
        Stream.of(("-shared -fPIC -O2 a.cpp -o a.so " + BinaryCheck.PRIVATE_RUNTIME).split(" ", -1))
            .toArray());
    assertThat(LinkedImage.read(folder.resolve("a.so")).exports()).containsExactly("run");
    assertThat(SharedLibrary.read(folder.resolve("a.so")).needed())
        .noneMatch(name -> name.matches(".*(c\\+\\+|gcc).*"));
  }

  /** A damaged file may be refused, but with no other exception. */
  private static void survivesDamage(Path file, Consumer<ByteBuffer> reader) throws IOException {
    byte[] intact = Files.readAllBytes(file);
    Random random = new Random(23);
    int refused = 0;
    for (int round = 0; round < 500; round++) {
      byte[] bytes = intact.clone();
      for (int i = 0; i < 8; i++) {
        bytes[random.nextInt(i < 2 ? 1024 : bytes.length)] = (byte) random.nextInt();
      }
      try {
        reader.accept(ByteBuffer.wrap(bytes));
      } catch (MalformedObjectException expected) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 499);
  }
}
