package io.github.staticlib.objectfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.objectfile.elf.ElfImage;
import io.github.staticlib.objectfile.elf.ElfLayout;
import io.github.staticlib.objectfile.elf.ElfRpath;
import io.github.staticlib.objectfile.elf.ElfStripper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkedImageTest {
  private static final String SOURCE =
      """
      int other(void);
      __attribute__((weak)) int optional(void);
      __attribute__((visibility("hidden"))) int inner(void) { return 1; }
      int core(void) { return inner() + other() + optional(); }
      """;

  private final Workbench bench;

  LinkedImageTest(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "x86_64-linux-gnu, x86_64",
    "powerpc-linux-gnu, ppc_32",
    "armv7-linux-gnueabihf, arm_32"
  })
  void readsElfBeforeAndAfterStripping(String target, String cpu) throws IOException {
    Path library = linkElf(target);
    LinkedImage image = LinkedImage.read(library);
    assertThat(image)
        .isEqualTo(
            new LinkedImage(
                ObjectFormat.ELF,
                List.of(cpu),
                Set.of("core"),
                image.imports(),
                Map.of("libb.so", List.of("B_1")),
                false));
    assertThat(image.imports())
        .containsExactlyInAnyOrder(
            new LinkedImage.Import("other", "B_1", false),
            new LinkedImage.Import("optional", "", true));

    ByteBuffer stripped = new ElfStripper(elf(library)).strip("a.so");
    Path ours =
        Files.write(
            bench.folder().resolve("ours.so"),
            ByteView.of(stripped).bytes(0, stripped.remaining()));
    bench.run("llvm-objcopy --strip-unneeded --add-gnu-debuglink=a.so a.so theirs.so");
    for (String dump :
        List.of(
            "llvm-readelf -ldrnV --dyn-syms --section-mapping=false ",
            "llvm-objdump -d ",
            "llvm-readelf -x .gnu_debuglink ")) {
      assertThat(bench.run(dump + "ours.so"))
          .isEqualTo(bench.run(dump + "theirs.so").replace("theirs", "ours"));
    }
    assertThat(LinkedImage.read(ours)).isEqualTo(image);
    assertThat(new ElfStripper(elf(ours)).hasWork()).isFalse();
    assertThat(Files.readString(ours, ISO_8859_1)).doesNotContain("inner", ".debug_");
    assertThat(ElfImage.localNames(elf(library))).contains("inner");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aShorterRunPathSparesTheNameThatSharesItsEnd() throws IOException {
    bench.compile("gcc -fPIC", "a.c", SOURCE);
    bench.run("gcc -shared a.o -Wl,-rpath,/a/build/tree/core -o a.so");
    Path library = bench.folder().resolve("a.so");
    byte[] bytes = Files.readAllBytes(library);
    for (ElfRpath.Patch patch : ElfRpath.replace(elf(library), "$ORIGIN")) {
      ByteBuffer.wrap(bytes).put((int) patch.offset(), patch.content());
    }
    assertThatThrownBy(() -> ElfRpath.replace(elf(library), "$ORIGIN:/opt/vendor/lib"))
        .hasMessageContaining("no room");
    Files.write(library, bytes);

    assertThat(SharedLibrary.read(library).rpaths()).containsExactly("$ORIGIN");
    assertThat(LinkedImage.read(library).exports()).contains("core");
    assertThat(new String(bytes, ISO_8859_1)).doesNotContain("tree");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void tellsAnObjectThatAsksForAnExecutableStackFromOneThatIsSilent() throws IOException {
    bench.compile(
        "gcc",
        "nested.c",
        "void use(int (*)(void)); void outer(int n) { int get(void) { return n; } use(get); }");
    bench.compile("gcc", "silent.s", ".text\nnop\n");
    assertThat(ElfImage.asksForExecutableStack(elf(bench.folder().resolve("nested.o")))).isTrue();
    assertThat(ElfImage.asksForExecutableStack(elf(bench.folder().resolve("silent.o")))).isFalse();
    bench.run("gcc -shared silent.o -Wl,-z,execstack -o a.so");
    assertThat(LinkedImage.read(bench.folder().resolve("a.so")).executableStack()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "x86_64-windows-msvc, lld-link /dll /noentry /export:core /out:a.out a.o, x86_64, core",
    "i686-windows-msvc, lld-link /dll /noentry /export:core /out:a.out a.o, x86_32, core",
    "arm64-apple-macos11, ld64.lld -dylib -arch arm64 -platform_version macos 11 11 -exported_symbol _core -o a.out a.o, aarch_64, _core"
  })
  void readsDllsAndDylibs(String target, String link, String cpu, String export)
      throws IOException {
    bench.compile(
        "clang --target=" + target,
        "a.c",
        "int inner(void) { return 1; } int core(void) { return inner(); }");
    bench.run(link);
    Path library = bench.folder().resolve("a.out");
    assertThat(LinkedImage.read(library).cpus()).containsExactly(cpu);
    assertThat(LinkedImage.read(library).exports()).containsExactly(export);
    damage(library, LinkedImage::read);
  }

  @Test
  void aDamagedElfFileIsReadOrRefused() throws IOException {
    damage(
        linkElf("x86_64-linux-gnu"),
        bytes -> {
          LinkedImage.read(bytes);
          ElfRpath.replace(new ElfLayout(bytes), "");
          new ElfStripper(new ElfLayout(bytes)).strip("a");
        });
  }

  /** Any other exception would reach the user as a stack trace. */
  private static void damage(Path library, Consumer<ByteView> reader) throws IOException {
    byte[] intact = Files.readAllBytes(library);
    Random random = new Random(13);
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      byte[] bytes = intact.clone();
      for (int changes = 0; changes < 8; changes++) {
        bytes[random.nextInt(changes == 0 ? 512 : bytes.length)] = (byte) random.nextInt(256);
      }
      try {
        reader.accept(ByteView.of(ByteBuffer.wrap(bytes)));
      } catch (MalformedObjectException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private Path linkElf(String target) throws IOException {
    bench.compile("clang -g -fPIC --target=" + target, "a.c", SOURCE);
    bench.compile("clang -fPIC --target=" + target, "b.c", "int other(void) { return 1; }");
    Files.writeString(bench.folder().resolve("b.map"), "B_1 { global: other; };");
    bench.run("ld.lld -shared b.o --version-script b.map -soname libb.so -o b.so");
    bench.run("ld.lld -shared --build-id a.o b.so -rpath /build -o a.so");
    return bench.folder().resolve("a.so");
  }

  private static ElfLayout elf(Path file) throws IOException {
    return new ElfLayout(ByteView.of(ByteBuffer.wrap(Files.readAllBytes(file))));
  }
}
