package io.github.staticlib.objectfile.elf;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.objectfile.SymbolEdits;
import io.github.staticlib.objectfile.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class ElfEditorTest {
  private static final String ASSEMBLER = "gcc -Wa,--noexecstack";
  private static final SymbolEdits RENAME = Workbench.renaming(Map.of("value", "new_value"));

  private Workbench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".data.x,\"awG\",%progbits,value,comdat",
        ".data.x,\"awG\",%progbits,local_signature,comdat",
        ".data.x,\"awG\",%progbits,.data.x,comdat",
        ".data.x,\"awG\",%progbits,kept,comdat",
        ".gnu.linkonce.d.value,\"aw\""
      })
  void comdatWithRenamedSymbolIsNotFoldedIntoTheOriginal(String section) throws IOException {
    String source = ".section " + section + "\n.globl value, kept\nvalue: kept: .long ";
    bench.compile(ASSEMBLER, "theirs.s", source + "1\n");
    bench.compile(ASSEMBLER, "ours.s", source + "2\n");
    printing("value * 10 + new_value", "extern int value, new_value;");

    bench.edit("ours.o", "new.o", RENAME);

    for (String linker : List.of("bfd", "gold", "lld")) {
      // Twice, because copies inside the library must still fold.
      boolean folds = !linker.equals("lld") || section.endsWith("comdat");
      bench.run("clang -o app main.o theirs.o new.o -fuse-ld=" + linker + (folds ? " new.o" : ""));
      assertThat(bench.run("./app")).as(linker).isEqualTo("12");
    }
  }

  @Test
  void moreSectionsThanTheHeaderCanCount() throws IOException {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < 66_000; i++) {
      source.append(".section .data.").append(i).append(",\"aw\"\n");
    }
    source.append(".globl loser\nloser: .long 9\n");
    source.append(".section .data.x,\"awG\",%progbits,signature,comdat\n.globl value\n");
    bench.compile("clang", "many.s", source + "value: .long 2\n");
    printing("loser * 10 + new_value", "extern int new_value; int loser = 1;");

    bench.edit(
        "many.o",
        "new.o",
        new SymbolEdits(
            RENAME.renames(), Set.of("loser"), List.of("marker"), List.of("main"), Map.of()));

    bench.run("clang -fuse-ld=lld -o app main.o new.o");
    assertThat(bench.run("./app")).isEqualTo("12");
    assertThat(bench.run("llvm-readelf -g new.o")).contains("[new_signature]");
  }

  @Test
  void versionsFollowDefinitionsButNotReferencesToOthers() throws IOException {
    bench.compile(
        ASSEMBLER,
        "lib.s",
        """
        .data
        .globl own
        own: .long theirs
        .symver own,value@@NEW
        .symver theirs,value@SYSTEM
        """);

    bench.edit("lib.o", "new.o", RENAME);

    assertThat(bench.symbols("new.o")).containsOnly("own", "new_value@@NEW", "value@SYSTEM");
  }

  @Test
  void objectWithoutSymbolTableGetsOne() throws IOException {
    bench.compile(ASSEMBLER, "empty.s", "");
    assertThat(bench.run("readelf -S empty.o")).doesNotContain("SYMTAB");

    bench.edit(
        "empty.o",
        "new.o",
        new SymbolEdits(Map.of(), Set.of(), List.of("a"), List.of("b"), Map.of()));

    assertThat(bench.run("readelf -a new.o")).doesNotContain("Warning", "Error");
    for (String linker : List.of("ld.bfd", "ld.gold", "ld.lld")) {
      bench.run(linker + " -r new.o -o linked.o");
      assertThat(bench.symbols("linked.o")).containsOnly("a", "b");
    }
  }

  @Test
  void usesOfAnUndefinedDuplicateReachTheWinner() throws IOException {
    bench.compile(
        "gcc -fPIC",
        "lib.c",
        "__thread int t = 5; int f(void) { return 5; } int api(void) { return f() * 10 + t; }");
    printing("api()", "int api(void); __thread int t = 2; int f(void) { return 1; }");

    bench.edit(
        "lib.o",
        "new.o",
        new SymbolEdits(Map.of(), Set.of("f", "t"), List.of(), List.of(), Map.of()));

    bench.run("gcc -o app new.o main.o");
    assertThat(bench.run("./app")).isEqualTo("12");
  }

  private void printing(String expression, String declarations) throws IOException {
    String main = "int main(void) { printf(\"%d\", " + expression + "); }";
    bench.compile("gcc -fPIC", "main.c", "#include <stdio.h>\n" + declarations + main);
  }
}
