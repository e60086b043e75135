package io.github.staticlib.objectfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.staticlib.objectfile.Symbol.Kind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@EnabledOnOs(OS.LINUX)
class SymbolEditorTest {
  private static final String LIBRARY =
      """
      int level = 3;
      int outside(void);
      int version(void) { return level + outside(); }
      int (*pointer)(void) = version;
      int api(void) { return pointer(); }
      """;

  private Workbench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @ParameterizedTest
  @EnumSource
  void renamedObjectLinksBesideTheOriginal(Target target) throws IOException {
    bench.compile(target.compiler + " -g", "lib.c", LIBRARY);
    bench.compile(
        target.compiler,
        "main.c",
        """
        int api(void), a(void);
        int outside(void) { return 0; }
        int start(void) { return api() + a(); }
        """);
    Map<String, String> renames =
        Map.of(
            target.symbol("api"), target.symbol("a"),
            target.symbol("level"), target.symbol("zz_a_name_longer_than_any_field"),
            target.symbol("version"), target.symbol("new_version"),
            target.symbol("pointer"), target.symbol("new_pointer"));

    bench.edit("lib.o", "new.o", Workbench.renaming(renames));

    bench.run(target.linker + " main.o lib.o new.o");
    String expected = relocations("lib.o");
    for (Map.Entry<String, String> rename : renames.entrySet()) {
      expected = expected.replaceAll("(?<= )" + rename.getKey() + "\\b", rename.getValue());
    }
    assertThat(relocations("new.o")).isEqualTo(expected);
    assertThat(bench.symbols("new.o")).containsAll(renames.values());
  }

  @ParameterizedTest
  @EnumSource
  void markersChainArchiveMembersEvenEmptyOnes(Target target) throws IOException {
    bench.compile(target.compiler, "first.c", "int start(void) { return 0; }");
    bench.compile(target.compiler, "empty.c", "");
    bench.compile(target.compiler + " -g", "last.c", "int unused[99]; int *also = unused;");
    List<String> one = List.of(target.symbol("staticlib_anchor_1"));
    List<String> two = List.of(target.symbol("staticlib_anchor_2"));

    bench.edit("first.o", "1.o", new SymbolEdits(Map.of(), Set.of(), List.of(), one, Map.of()));
    bench.edit("empty.o", "2.o", new SymbolEdits(Map.of(), Set.of(), one, two, Map.of()));
    bench.edit("last.o", "3.o", new SymbolEdits(Map.of(), Set.of(), two, List.of(), Map.of()));

    bench.run("llvm-ar rc chain.a 3.o 2.o");
    bench.run(target.linker + " 1.o chain.a");
    assertThat(bench.run("llvm-nm " + program())).contains(target.symbol("unused"));
    assertThat(relocations("3.o")).isEqualTo(relocations("last.o"));
  }

  @ParameterizedTest
  @EnumSource
  void undefinedDuplicateGivesWayToTheEarlierOne(Target target) throws IOException {
    bench.compile(target.compiler, "lib.c", LIBRARY);
    bench.compile(
        target.compiler,
        "main.c",
        """
        int api(void), level = 1;
        int outside(void) { return 0; }
        int version(void) { return 7; }
        int start(void) { return api(); }
        """);
    String version = target.symbol("version");
    Set<String> duplicates = Set.of(version, target.symbol("level"));

    bench.edit(
        "lib.o", "new.o", new SymbolEdits(Map.of(), duplicates, List.of(), List.of(), Map.of()));

    bench.run(target.linker + " new.o main.o");
    assertThat(bench.read("new.o").symbols()).contains(new Symbol(version, Kind.UNDEFINED, false));
  }

  @ParameterizedTest
  @EnumSource(names = {"ELF_GNU", "ELF_32_BIG_ENDIAN", "MINGW", "MSVC_32", "MACOS_ARM"})
  void damageIsReportedAndNothingElseIsThrown(Target target) throws IOException {
    bench.compile(
        target.compiler,
        "lib.cpp",
        "struct A { A() {} }; int n; extern \"C\" int api() { A a; return n; }");
    Map<String, String> renames = new HashMap<>();
    bench.symbols("lib.o").forEach(name -> renames.put(name, "new_" + name));
    SymbolEdits edits =
        new SymbolEdits(
            renames, Set.of(target.symbol("api")), List.of("a"), List.of("b"), Map.of());
    byte[] original = bench.bytes("lib.o").array();
    Random random = new Random(7);
    int refused = 0;

    for (int round = 0; round < 1500; round++) {
      int length = round % 10 == 0 ? 1 + random.nextInt(original.length) : original.length;
      byte[] damaged = Arrays.copyOf(original, length);
      for (int change = random.nextInt(4); change >= 0; change--) {
        damaged[random.nextInt(length)] = (byte) (random.nextBoolean() ? -1 : random.nextInt());
      }
      Throwable thrown = catchThrowable(() -> SymbolEditor.apply(ByteBuffer.wrap(damaged), edits));
      if (thrown != null) {
        assertThat(thrown).isInstanceOf(MalformedObjectException.class);
        refused++;
      }
    }

    assertThat(refused).isBetween(1, 1499);
    assertThat(SymbolEditor.apply(ByteBuffer.wrap(original).asReadOnlyBuffer(), edits))
        .isEqualTo(SymbolEditor.apply(bench.bytes("lib.o"), edits));
  }

  @Test
  void bitcodeIsRefused() throws IOException {
    bench.compile("clang -flto", "lib.c", LIBRARY);

    assertThatThrownBy(() -> bench.edit("lib.o", "new.o", Workbench.renaming(Map.of())))
        .isInstanceOf(MalformedObjectException.class)
        .hasMessageContaining("bitcode");
  }

  /** GNU ld for Windows may add an extension. */
  private String program() {
    return bench.folder().resolve("app").toFile().exists() ? "app" : "app.exe";
  }

  private String relocations(String object) {
    String listing = bench.run("llvm-objdump -r " + object);
    return listing.substring(listing.indexOf("RELOCATION")).split("\\[__staticlib]", -1)[0];
  }
}
