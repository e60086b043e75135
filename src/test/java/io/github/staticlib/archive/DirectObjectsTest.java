package io.github.staticlib.archive;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.archive.merge.MergedLibrary;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DirectObjectsTest extends MergeFixture {
  private static final String IDLE = "int start(void) { return 0; }";
  private static final String BOOTING = "int boot(void); int start(void) { return boot(); }";
  private static final String DEFAULT =
      "__attribute__((weak)) const char *pins(void) { return \"\"; } int boot(void) { return *pins(); }";
  private static final String BOARD = "const char *pins(void) { return \"has board\"; }";

  @ParameterizedTest
  @EnumSource
  void strongDefinitionComesWithTheWeakOne(Toolchain chosen) throws IOException {
    toolchain = chosen;
    compile("core.c", DEFAULT);
    compile("board.c", BOARD);
    compile("spare.c", "const char *spare(void) { return \"has spare\"; }");

    for (String[] order : new String[][] {{"core.o", "=board.o"}, {"=board.o", "=core.o"}}) {
      MergedLibrary library = merge(order[0], order[1], "=spare.o");

      assertThat(library.warnings()).isEmpty();
      assertThat(library.anchors()).isEmpty();
      assertThat(library.unresolved()).isEmpty();
      assertThat(link(library, BOOTING)).contains("has board").doesNotContain("has spare");
      assertThat(link(library, IDLE)).doesNotContain("has board");
    }
  }

  @Test
  void weakReferencesAndCommonSymbolsFindTheirDefinitions() throws IOException {
    bench.compile(
        "gcc -fcommon",
        "core.c",
        "int size; __attribute__((weak)) int hook(void); int boot(void) { return hook ? size + hook() : 0; }");
    compile("size.c", "int size = 40;");
    compile("hook.c", "int hook(void) { return 2; }");
    compile("main.c", "int boot(void); int main(void) { return boot() != 42; }");
    demangler = symbols -> symbols;
    exports = List.of("boot");

    merge("=core.o", "=size.o", "=hook.o");

    bench.run("gcc -fuse-ld=gold main.o out.a -o app");
    assertThat(bench.run("./app")).isEmpty();
  }

  @Test
  void copiesOfInlineCodeTieNothing() throws IOException {
    for (String name : List.of("a", "b")) {
      compile(name + ".cpp", "inline int f() { return 1; } int (*" + name + ")() = f;");
    }

    merge("=a.o", "=b.o");

    assertThat(index("out.a")).noneMatch(line -> line.contains("staticlib_anchor"));
  }

  @Test
  void staticLibrariesStayAsTheyAre() throws IOException {
    compile("core.c", DEFAULT);
    compile("board.c", BOARD + "__attribute__((constructor)) static void add(void) {}");

    assertThat(link(merge("=core.o", "board.o"), BOOTING)).doesNotContain("has board");
  }

  @ParameterizedTest
  @EnumSource
  void initializersAreAlwaysLinked(Toolchain chosen) throws IOException {
    toolchain = chosen;
    compile(
        "gif.c",
        "static const char *volatile seen; __attribute__((constructor)) static void add(void) { seen = \"has gif\"; }");
    bench.compile(chosen.compiler + " -g", "spare.c", "const char *spare = \"has spare\";");

    // The copy that is kept is not direct.
    MergedLibrary library = merge("gif.o", "=spare.o", "=gif.o");

    assertThat(link(library, IDLE)).contains("has gif");
    assertThat(index("out.a"))
        .noneMatch(line -> line.contains("staticlib_anchor") && line.endsWith("spare.o"));
  }

  @Test
  void entriesOfSectionTablesAreAlwaysLinked() throws IOException {
    compile("gif.c", "__attribute__((used, section(\"codecs\"))) static char e[] = \"has gif\";");

    assertThat(
            link(
                merge("=gif.o"),
                "extern char __start_codecs; int start(void) { return __start_codecs; }"))
        .contains("has gif");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GNU | __attribute__((used, section(\".steps.10\"))) static int e = 1; | true",
        "GNU | __attribute__((used, section(\".rodata.steps.10\"))) const int e = 1; | true",
        "GNU | __attribute__((used, section(\".rodata.other\"))) const int e = 1; | false",
        "GNU | int __wrap_open(void) { return 1; } | true",
        "GNU | void free(void *memory) {} | true",
        "MINGW | int __wrap_open(void) { return 1; } | true",
        "MSVC | __attribute__((used, section(\".steps$m\"))) static int e = 1; | true",
        "MACOS | __attribute__((used, section(\"__DATA,__steps\"))) static int e = 1; | true"
      })
  void whatOnlyALinkerAsksForIsAlwaysLinked(Toolchain chosen, String code, boolean always)
      throws IOException {
    toolchain = chosen;
    kept = Set.of(".rodata.steps.*");
    compile("entry.c", code);

    assertThat(merge("=entry.o").anchors()).hasSize(always ? 1 : 0);
    assertThat(merge("entry.o").anchors()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void ordinaryCodeIsLinkedOnlyWhenNeeded(Toolchain chosen) throws IOException {
    toolchain = chosen;
    bench.compile(
        chosen.compiler + " -g -O2 -ffunction-sections -fdata-sections",
        "plain.cpp",
        """
        struct Shape { virtual ~Shape() {} virtual double area() { return 2.5; } };
        thread_local int calls = 1, zero;
        const char *name = "shape";
        int counts[100];
        void work();
        Shape *make() { try { work(); } catch (...) { calls += zero; } return new Shape; }
        """);

    assertThat(merge("=plain.o").anchors()).isEmpty();
  }

  @Test
  void intermediateCodeOnEitherSideKeepsTheOverride() throws IOException {
    toolchain = Toolchain.LLD;
    compile("core.c", DEFAULT);
    compile("board.c", BOARD);
    bench.compile(toolchain.compiler + " -flto", "core_lto.c", DEFAULT);
    bench.compile(toolchain.compiler + " -flto", "board_lto.c", BOARD + " int handle = 1;");

    assertThat(link(merge("core_lto.o", "=board.o"), BOOTING)).contains("has board");
    assertThat(merge("core.o", "=board_lto.o").anchors()).containsExactly("handle");
  }
}
