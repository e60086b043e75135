package io.github.staticlib.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import io.github.staticlib.archive.merge.MemberNames;
import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.archive.read.ArchiveReader;
import io.github.staticlib.archive.read.MemberWalker;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputFormsTest extends MergeFixture {
  private static final String LONG = "a_member_with_a_long_name.o";

  @BeforeEach
  void compileTwoObjects() throws IOException {
    compile("one.c", "int two(void), three(void); int one(void) { return two() + three(); }");
    compile(LONG.replace(".o", ".c"), "int two(void) { return 2; }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ar qcs",
        "ar qcS",
        "ar qcsT",
        "llvm-ar qcsT",
        "llvm-ar --format=bsd qcs",
        "llvm-ar --format=bsd qcS"
      })
  void readsEveryFormOfArchive(String archiver) throws IOException {
    bench.run(archiver + " in.a one.o " + LONG);

    MergedLibrary library = merge("in.a");

    assertThat(index("out.a")).containsExactly("one in one.o", "two in " + LONG);
    assertThat(library.unresolved()).contains("three").doesNotContain("two");
    assertThat(library.symbolCount()).isEqualTo(2);
    assertThat(library.warnings()).isEmpty();
    assertThat(library.filesRead()).hasSize(archiver.endsWith("T") ? 2 : 0);
    byte[] digest = Sha256.newDigest().digest(Files.readAllBytes(folder.resolve("in.a")));
    assertThat(library.inputs().get(0).sha256()).isEqualTo(HexFormat.of().formatHex(digest));
    assertThat(new Gson().fromJson(new Gson().toJson(library), MergedLibrary.class))
        .isEqualTo(library);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ar qcS", "ar qcsT"})
  void readsNestedArchivesAndLeavesOutOtherFiles(String archiver) throws IOException {
    write("README", "notes");
    bench.run("ar qcs inner.a " + LONG + " one.o");
    bench.run(archiver + " outer.a inner.a README");

    MergedLibrary library = merge("outer.a");

    assertThat(names(library)).containsExactly(LONG, "one.o");
    assertThat(library.warnings()).singleElement().asString().contains("outer.a", "README");
  }

  @Test
  void aDamagedObjectOfTheProjectIsNeverLeftOut() throws IOException {
    write("libown.a", "!<arch>\n" + member("half.c.o/", ""));
    assertThat(merge("libown.a").warnings()).singleElement().asString().contains("half.c.o");

    own = true;
    assertThatThrownBy(() -> merge("libown.a")).hasMessageContainingAll("libown.a", "half.c.o");
  }

  @Test
  void namesTheMissingMemberOfAThinArchive() throws IOException {
    bench.run("ar qcsT thin.a one.o");
    Files.delete(folder.resolve("one.o"));

    assertThatThrownBy(() -> merge("thin.a")).hasMessageContainingAll("thin.a", "one.o is missing");
  }

  @Test
  void keepsMembersThatShareAName() throws IOException {
    compile("third.c", "int three;");
    write(
        "in.a",
        ArchiveReader.MAGIC
            + member("caf\351.o/", text("one.o"))
            + member("CAF\303\211.o/", text(LONG))
            + member("caf\351-2.o/", text("third.o")));

    assertThat(names(merge("in.a"))).containsExactly("café.o", "CAFÉ-3.o", "café-2.o");
    assertThat(index("out.a"))
        .containsExactly("one in café.o", "two in CAFÉ-3.o", "three in café-2.o");
  }

  @Test
  void makesNamesSafe() {
    assertThat(
            MemberNames.unique(
                List.of("C:\\obj\\a.obj", "../../a.obj", "", "..", "#1", "__.SYMDEF", "a\nb")))
        .containsExactly(
            "a.obj", "a-2.obj", "member.o", "member...o", "member#1.o", "member__.SYMDEF.o", "a_b");
  }

  @Test
  void keepsIdenticalMembersOnceAndDropsOmittedOnes() throws IOException {
    bench.run("ar qcs in.a one.o " + LONG);
    omitted = List.of(folder.resolve(LONG));

    MergedLibrary library = merge("one.o", "in.a", "in.a");

    assertThat(library.inputs())
        .extracting(input -> input.members().size())
        .containsExactly(1, 0, 0);
  }

  @Test
  void keepsMembersThatDifferOnlyInTheirCode() throws IOException {
    compile("x.c", "__attribute__((weak)) int x = 1;");
    Files.move(folder.resolve("x.o"), folder.resolve("first.o"));
    compile("x.c", "__attribute__((weak)) int x = 2;");

    assertThat(names(merge("first.o", "x.o"))).containsExactly("first.o", "x.o");
  }

  @ParameterizedTest
  @CsvSource({
    "gcc -flto,gcc-ar",
    "gcc -flto -g,gcc-ar",
    "clang -flto,llvm-ar",
    "clang -flto=thin,llvm-ar"
  })
  void indexesLtoMembersAndWarns(String compiler, String archiver) throws IOException {
    bench.compile(
        compiler,
        "lto.c",
        "int need(void); int data = 1; static int own; int lto(void) { return need() + own++; }");
    bench.run(archiver + " qcs in.a lto.o");

    MergedLibrary library = merge("in.a");

    assertThat(index("out.a")).containsExactlyInAnyOrder("data in lto.o", "lto in lto.o");
    assertThat(library.unresolved()).containsExactly("need");
    assertThat(library.warnings()).singleElement().asString().contains("LTO", "compiler", "in.a");
  }

  @Test
  void takesTheSymbolsOfAnOpaqueObjectFromTheIndex() throws IOException {
    toolchain = Toolchain.MSVC;
    String opaque = "\0\0\377\377\1\0\144\206" + "\7".repeat(40);
    // One symbol, at the member that follows the magic number and this index.
    String index = member("/", "\0\0\0\1\0\0\0\120" + "gl\0\0");
    write("in.lib", ArchiveReader.MAGIC + index + member("gl.obj/", opaque));
    write("gl.obj", opaque);

    merge("in.lib");

    assertThat(index("out.a")).containsExactly("gl in gl.obj");
    assertThatThrownBy(() -> merge("gl.obj")).hasMessageContainingAll("gl.obj", "/GL");
  }

  @ParameterizedTest
  @CsvSource({
    "'',an empty file",
    "!<ar,truncated",
    "version https://git-lfs.github.com/spec/v1,Git LFS",
    "GROUP(libm.a),a linker script",
    "--- !tapi-tbd,an import library",
    "BZh91AY,a compressed file",
    "hello,neither an archive nor an object"
  })
  void saysWhatAForeignFileIs(String content, String words) throws IOException {
    write("vendor.a", content);

    assertThatThrownBy(() -> merge("one.o", "vendor.a"))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll("vendor.a, from the test", words);
    assertThat(output()).doesNotExist();
  }

  @Test
  void refusesWhatIsNoFile() {
    assertThatThrownBy(() -> merge("absent.a"))
        .hasMessageContainingAll("absent.a", "does not exist");
    assertThatThrownBy(() -> merge(".")).hasMessageContaining("not a file");
  }

  @Test
  void refusesAnUnreadableMemberThatTheIndexListsSymbolsFor() throws IOException {
    bench.run("ar qcs in.a one.o");
    write("in.a", text("in.a").replace("\177ELF", "\0asm"));

    assertThatThrownBy(() -> merge("in.a")).hasMessageContainingAll("in.a(one.o)", "WebAssembly");
  }

  @Test
  void namesBothMachinesAndBothFormats() throws IOException {
    bench.compile("gcc -m32", "narrow.c", "int narrow;");
    bench.run("ar qcs in.a narrow.o");

    assertThatThrownBy(() -> merge("in.a"))
        .hasMessageContainingAll("in.a(narrow.o)", "x86_32", "x86_64");
    assertThatThrownBy(() -> merge(Toolchain.MSVC.platform(), "one.o"))
        .hasMessageContainingAll("ELF", "COFF");
  }

  @Test
  void refusesWhatIsPastALimit() throws IOException {
    String nested = text("one.o");
    for (int depth = 0; depth <= MemberWalker.MAX_DEPTH; depth++) {
      nested = ArchiveReader.MAGIC + member("inner.a/", nested);
    }
    write("deep.a", nested);
    write("loop.a", "!<thin>\n" + member("loop.a/", ""));
    write("name.a", ArchiveReader.MAGIC + member("#1/5000", "x".repeat(5000)));

    assertThatThrownBy(() -> merge("deep.a")).hasMessageContaining("nested past the limit of 8");
    assertThatThrownBy(() -> merge("loop.a")).hasMessageContaining("nested past the limit of 8");
    assertThatThrownBy(() -> merge("name.a")).hasMessageContaining("limit of 4096");
  }
}
