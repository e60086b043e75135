package io.github.staticlib.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.archive.merge.MergedLibrary;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DuplicateSymbolsTest extends MergeFixture {
  @Test
  void failsWithBothOriginsAndTheDemangledName() throws IOException {
    compile("a.cpp", "int crc(int) { return 1; }");
    compile("b.cpp", "int crc(int) { return 2; }");
    bench.run("ar qcs liba.a a.o");
    bench.run("ar qcs libb.a b.o");
    demangler = symbols -> symbols.stream().map(Map.of("_Z3crci", "crc(int)")::get).toList();

    assertThatThrownBy(() -> merge("liba.a", "libb.a"))
        .hasMessage(
            """
            Symbol crc(int) is defined twice:
              liba.a(a.o), from the test
              libb.a(b.o), from the test
            Leave one out with <excludes>, or set <duplicateSymbols>warn</duplicateSymbols> \
            to use the first definition.""");
    assertThat(output()).doesNotExist();
  }

  @Test
  void summarisesALongListAndWordsOneArchiveForItself() throws IOException {
    String source =
        IntStream.range(0, 100).mapToObj(i -> "int v" + i + " = 1;").collect(Collectors.joining());
    compile("a.c", source);
    compile("b.c", source);
    bench.run("ar qcs both.a a.o b.o");

    assertThatThrownBy(() -> merge("both.a"))
        .hasMessageContainingAll(
            "100 symbols", "v0, in a.o and b.o", "and 95 more", "One archive holds both")
        .hasMessageNotContaining("<excludes>");
  }

  @ParameterizedTest
  @EnumSource
  void acceptsWhatMayBeDefinedTwice(Toolchain chosen) throws IOException {
    toolchain = chosen;
    String shared =
        "extern int outside; inline int count() { static int n; return n++ + outside; } template<class T> T zero = 0;";
    for (String name : List.of("a", "b")) {
      compile(name + "_cpp.cpp", shared + "int " + name + "() { return count() + zero<int>; }");
      bench.compile(
          chosen.compiler + " -fcommon -O1",
          name + ".c",
          "int tentative; __attribute__((weak)) int soft(void) { return '" + name + "'; }");
    }

    assertThat(merge("a_cpp.o", "b_cpp.o", "a.o", "b.o").warnings()).isEmpty();
  }

  @Test
  void acceptsEqualConstantsThunksAndVersions() throws IOException {
    String thunk =
        ".section .text.thunk,\"axG\",@progbits,thunk,comdat; .globl thunk; thunk: ret; .text;";
    compile("a.s", thunk + ".globl K; K = 7; .globl old; old: ret; .symver old, f@V1\n");
    compile("b.s", thunk + ".globl K; K = 7; .globl new; new: ret; .symver new, f@@V2\n");
    compile("user.s", "call f\n");
    compile("other.s", ".globl K; K = 8\n");

    assertThat(merge("a.o", "b.o", "user.o").unresolved()).isEmpty();
    assertThatThrownBy(() -> merge("a.o", "other.o"))
        .hasMessageContaining("Symbol K is defined twice");
  }

  @ParameterizedTest
  @EnumSource
  void theFirstWinsEvenIfBothMembersAreLinked(Toolchain chosen) throws IOException {
    toolchain = chosen;
    failOnDuplicates = false;
    compile("first.c", "const char *which(void) { return \"FIRST\"; }");
    compile(
        "second.c",
        "const char *which(void) { return 0; } const char *ask(void) { return which(); }");

    MergedLibrary library = merge("first.o", "second.o");

    assertThat(library.warnings())
        .singleElement()
        .asString()
        .contains("which", "first.o", "second.o");
    assertThat(library.hasDuplicateDefinitions()).isFalse();
    assertThat(index("out.a"))
        .filteredOn(line -> line.contains("which"))
        .singleElement()
        .asString()
        .endsWith("first.o");
    assertThat(link(library, "const char *ask(void); int start(void) { return *ask(); }"))
        .contains("FIRST");
  }

  @Test
  void saysWhenALaterDefinitionHasToStay() throws IOException {
    failOnDuplicates = false;
    compile("first.c", "int which = 1;");
    bench.compile("gcc -flto", "second.c", "int which = 2;");

    assertThat(merge("first.o", "second.o").hasDuplicateDefinitions()).isTrue();
    assertThat(index("out.a")).containsExactly("which in first.o");
  }

  @Test
  void warnsOfAWeakDefaultBeforeAStrongDefinition() throws IOException {
    compile("fallback.c", "__attribute__((weak)) int pins(void) { return 0; }");
    compile("board.c", "int pins(void) { return 40; }");
    compile("user.cpp", "inline int f() { return 1; } int (*address)() = f;");
    compile("home.cpp", "int f() { return 1; }");

    assertThat(merge("fallback.o", "board.o").warnings())
        .singleElement()
        .asString()
        .contains("pins", "weak", "fallback.o", "board.o");
    assertThat(merge("board.o", "fallback.o").warnings()).isEmpty();
    assertThat(merge("fallback.o", "+board.o").warnings()).isEmpty();
    assertThat(merge("user.o", "home.o").warnings()).isEmpty();
  }
}
