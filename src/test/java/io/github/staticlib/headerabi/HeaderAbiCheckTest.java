package io.github.staticlib.headerabi;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.platform.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts of files, a bar stands for a new line. */
class HeaderAbiCheckTest {
  private static final String MEMBER = "struct s {|#ifdef %s|int a;|#endif|int b; };";

  @TempDir Path folder;
  private final SortedMap<String, Path> shipped = new TreeMap<>();
  private String source = "#include <api.h>";
  private String cpu = "x86_64";
  private ConsumerSettings consumer = new ConsumerSettings(List.of(), List.of(), 0, false);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "struct s {|#ifdef X|int a;|#endif|};",
        "#ifndef API_H|#define API_H|typedef struct {|# if defined(X) && 1|void (*f)(int);|#endif|} s;|#endif",
        "extern \"C\" {|enum e { A,|#if 0|#elif X|B,|#endif|C };|}",
        "namespace n { template <class T = int> class c : b { public:|#ifndef X|virtual void f();|#endif|}; }",
        "class c { void f() { g(); }|#ifdef X|std::function<void(int)> hook;|#endif|};",
        "#ifdef X|typedef long count;|#else|typedef int count;|#endif",
        "typedef|#ifdef X|long|#else|int|#endif|count;",
        "struct s|#ifdef X|: base|#endif|{ int a; };",
        "#ifdef X|#define PACKED __attribute__((packed))|#else|#define PACKED|#endif|struct PACKED s { int a; };",
        "#ifdef X|#define PACKED __attribute__((packed))|#else|#define PACKED|#endif|struct s { int a; } PACKED;",
        "#ifdef X|#define COUNTER(n) int n;|#else|#define COUNTER(n)|#endif|struct s {|COUNTER(hits)|int a; };",
        "#ifdef X|#pragma pack(1)|#endif",
        "#ifdef X|#define SIZE 8|#else|#define SIZE 4|#endif|#define BYTES (SIZE * 2)|struct s { char a[BYTES]; };",
        "#ifdef X|#define WIDE|#endif|struct s {|#ifdef WIDE|int a;|#endif|};",
        "#ifdef X|#define EXTRA int a;|#else|#define EXTRA|#endif|struct s { EXTRA|int b; };",
        "struct s { /* } */ char c = '}'; int n = 1'000;|#if 1 && \\|X|int a;|#endif|};"
      })
  void anyMacroThatChangesATypeIsNamed(String header) throws IOException {
    assertThat(warnings(header, "-DX")).singleElement().asString().contains("api.h", " X,", "demo");
    assertThat(warnings(header.replace("X|", "NDEBUG|").replace("(X)", "(NDEBUG)"), "-DNDEBUG"))
        .hasSize(1);
    assertThat(warnings(header, "-DY")).isEmpty();
    source = "#define X 1|#include \"api.h\"";
    assertThat(warnings(header)).singleElement().asString().contains("X (from demo.c)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static inline int f(void) {|#ifdef X|return 1;|#endif|return 2; }",
        "static inline struct s *f(void) {|#ifdef X|int a;|#endif|}",
        "class c { template <class T> T f() const {|#ifdef X|int a;|#endif|} };",
        "class c {|#ifdef X|public:|void dump(int a,|int b) const;|static int count;|#endif|};",
        "#ifdef X|struct inner { int a; };|#endif",
        "#ifdef X|#define send(a) other(a)|#endif|struct s { int send; };",
        "#ifdef X|#define ITEMS A, B|enum inner { ITEMS };|#endif",
        "#ifdef X|#define LIMIT 8|#endif",
        "#ifdef X|#include <more.h>|#endif"
      })
  void otherCodeCountsOnlyForTheProjectsOwnOptions(String header) throws IOException {
    assertThat(warnings(header, "-DX")).hasSize(1);
    assertThat(warnings(header.replace("X|", "NDEBUG|"), "-DNDEBUG")).isEmpty();
    source = "#define X|#include <api.h>";
    assertThat(warnings(header)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#ifdef X|#define API __declspec(dllexport)|#else|#define API|#endif|class API c {};",
        "#define OUT __attribute__((visibility(\"default\")))|#ifdef X|#define API(t) OUT t|#endif",
        "#ifndef X|#define OLD __attribute__((deprecated))|#define AGED OLD|#endif|struct s { int a AGED; };",
        "#ifndef X|#error Build with X|#endif",
        "/*|#ifdef X|*/ struct s { int X; };|// #ifdef X",
        "auto text = R\"x(|#ifdef X|int a;|#endif|)x\";",
        "#ifndef X|#define X 1|#endif|struct s { char a[X]; };"
      })
  void harmlessTestsAreNotNamed(String header) throws IOException {
    assertThat(warnings(header, "-DX")).isEmpty();
  }

  @Test
  void valuesAreCompared() throws IOException {
    String header = "#ifndef SIZE|#define SIZE 4|#endif|struct s { char a[SIZE]; };";

    assertThat(warnings(header, "-DSIZE=4")).isEmpty();
    assertThat(warnings(header, "-DSIZE=8", "-U", "SIZE")).isEmpty();
    assertThat(warnings(header, "/D", "SIZE=8"))
        .singleElement()
        .asString()
        .contains("SIZE=8", "<compileDefinitions>");
    consumer = new ConsumerSettings(List.of("SIZE=8"), List.of(), 0, false);
    assertThat(warnings(header, "-DSIZE=8")).isEmpty();
    assertThat(warnings(header, "-DSIZE=16")).hasSize(1);
  }

  @Test
  void codeThatNeverReadsTheHeaderDoesNotCount() throws IOException {
    source = "int other;";

    assertThat(warnings(MEMBER.formatted("X"), "-DX", "-fshort-enums")).isEmpty();
  }

  @Test
  void shippedConfigurationHelpsOnlyIfItIsIncluded() throws IOException {
    shipped.put("config.h", write("public/config.h", "#ifndef C_H|#define C_H|#define X|#endif"));
    source = "#include <config.h>|#include <api.h>";

    assertThat(warnings(MEMBER.formatted("X"))).singleElement().asString().contains("config.h");
    assertThat(warnings("#include \"config.h\"|" + MEMBER.formatted("X"), "-DX")).isEmpty();
  }

  @Test
  void forcedAndPrecompiledHeadersAreFollowed() throws IOException {
    write("private/settings.h", "#define X");
    String wrapper = write("cmake_pch.h", "#include \"private/settings.h\"").toString();
    String header = "#ifdef X|int f(void);|#endif";

    assertThat(warnings(header, "-Xclang", "-include", "-Xclang", wrapper)).hasSize(1);
    assertThat(warnings(header, "/FIsettings.h")).singleElement().asString().contains("settings.h");
    consumer = new ConsumerSettings(List.of(), List.of("-include", "inc/settings.h"), 0, false);
    assertThat(warnings(header, "/FIsettings.h")).isEmpty();
  }

  @Test
  void flagsThatChangeTypesAreNamed() throws IOException {
    assertThat(warnings("enum e { A };", "-O2", "-fshort-enums", "/Zp2", "-mavx2")).hasSize(2);
    assertThat(warnings(MEMBER.formatted("__AVX__"), "-march=native"))
        .singleElement()
        .asString()
        .contains("-march=native", "__AVX__");
    consumer = new ConsumerSettings(List.of(), List.of("-fshort-enums"), 0, false);
    assertThat(warnings("enum e { A };", "-fshort-enums")).isEmpty();
  }

  @Test
  void languageLevelCountsWhereItsValueDecidesOnAMember() throws IOException {
    String header = "struct s {|#if __cplusplus >= 202002L|int a;|#endif|};";

    assertThat(warnings(header, "-std=gnu++20")).singleElement().asString().contains("gnu++20");
    assertThat(warnings(MEMBER.formatted("__cplusplus"), "-std=gnu++20")).isEmpty();
    consumer = new ConsumerSettings(List.of(), List.of(), 20, false);
    assertThat(warnings(header, "-std=gnu++20")).isEmpty();
  }

  @Test
  void macrosOfTheSystemCountWhereItsTypesAreUsed() throws IOException {
    assertThat(warnings("std::string f();", "-D_GLIBCXX_USE_CXX11_ABI=0")).hasSize(1);
    assertThat(warnings("int f(); // No std::string.", "-D_GLIBCXX_USE_CXX11_ABI=0")).isEmpty();
    assertThat(warnings("off_t f();", "-D_FILE_OFFSET_BITS=64")).isEmpty();
    cpu = "x86_32";
    assertThat(warnings("off_t f();", "-D_FILE_OFFSET_BITS=64")).hasSize(1);
  }

  @Test
  void includeThatFoundAnotherFileIsNamed() throws IOException {
    shipped.put("sizes.h", write("public/sizes.h", "#define SIZE 4"));
    write("private/sizes.h", "#define SIZE 4");
    assertThat(warnings("#include <sizes.h>")).isEmpty();

    write("private/sizes.h", "#define SIZE 8");
    assertThat(warnings("#include <sizes.h>"))
        .singleElement()
        .asString()
        .contains("private/sizes.h");
    assertThat(warnings("#include \"sizes.h\"")).isEmpty();

    write("private/user.h", "");
    assertThat(warnings("#if __has_include(<user.h>)|#include <user.h>|#endif")).hasSize(1);
    assertThat(warnings("#ifdef _WIN32|#include <user.h>|#endif")).isEmpty();
  }

  @Test
  void anExportMayLeaveOutAMacroThatChangesNoLayout() throws IOException {
    String prototypes = "#ifndef X|int old(void);|#endif";
    assertThat(warnings(prototypes, "-DX")).hasSize(1);
    consumer = new ConsumerSettings(List.of(), List.of(), 0, true);
    assertThat(warnings(prototypes, "-DX")).isEmpty();
    assertThat(
            warnings(
                "#ifdef X|#define OWN(m) m|#else|#define OWN(m) private_##m|#endif|struct s { int OWN(a); };",
                "-DX"))
        .isEmpty();
    assertThat(warnings("struct s {|#ifdef X|int a;|#endif|};", "-DX")).hasSize(1);
  }

  private List<String> warnings(String header, String... flags) throws IOException {
    shipped.put("api.h", write("public/api.h", header));
    Compilation compilation =
        new Compilation(
            "demo",
            List.of(),
            List.of(flags),
            List.of(folder.resolve("private"), folder.resolve("public")),
            List.of(write("demo.c", source)));
    Platform platform = new Platform("linux", List.of(cpu), Platform.Abi.DEFAULT);
    return HeaderAbiCheck.warnings(
        shipped, List.of(compilation), consumer, platform, List.of(folder));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }
}
