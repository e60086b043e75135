package io.github.staticlib.objectfile.macho;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.objectfile.SymbolEdits;
import io.github.staticlib.objectfile.Target;
import io.github.staticlib.objectfile.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class MachOEditorTest {
  @TempDir Path folder;

  @Test
  void symbolsStayInTheirRangesAndIndirectOnesFollow() throws IOException {
    Workbench bench = new Workbench(folder);
    bench.compile(
        "clang --target=i386-apple-macos10.13",
        "lib.s",
        """
        .globl _a, _b, _alias
        _alias = _x
        _a: ret
        _b: ret
        .section __IMPORT,__pointers,non_lazy_symbol_pointers
        .indirect_symbol _x
        .long 0
        .indirect_symbol _y
        .long 0
        """);

    bench.edit(
        "lib.o",
        "new.o",
        new SymbolEdits(
            Map.of("_a", "_z_a", "_x", "_z_x"),
            Set.of("_b"),
            List.of("_m"),
            List.of("_n"),
            Map.of()));

    assertThat(bench.run("llvm-nm -p -j new.o").lines())
        .containsExactly("_b", "_alias", "_m", "_z_a", "_b", "_n", "_y", "_z_x");
    assertThat(bench.run("llvm-nm -m new.o")).contains("_alias (for _z_x)");
    assertThat(bench.run("llvm-objdump --macho -p -r --indirect-symbols new.o"))
        .containsSubsequence("nlocalsym 1", "nextdefsym 3", "iundefsym 4", "nundefsym 4")
        .containsPattern("7 _z_x\\s+\\S+ +6 _y")
        .containsPattern("True +VANILLA +False +_n");
  }

  @Test
  void codeUsesTheWinnerOfADuplicate() throws IOException {
    Workbench bench = new Workbench(folder);
    bench.compile(Target.MACOS_ARM.compiler, "lib.c", "int f(void) { return 1; } void *p = f;");

    bench.edit(
        "lib.o", "new.o", new SymbolEdits(Map.of(), Set.of("_f"), List.of(), List.of(), Map.of()));

    List<String> symbols = bench.run("llvm-nm -p -j new.o").lines().toList();
    assertThat(bench.run("llvm-readobj -r --expand-relocs new.o"))
        .contains("Symbol: _f (" + symbols.lastIndexOf("_f") + ")");
    assertThat(symbols.indexOf("_f")).isLessThan(symbols.lastIndexOf("_f"));
  }
}
