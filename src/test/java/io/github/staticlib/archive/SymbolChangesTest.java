package io.github.staticlib.archive;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SymbolChangesTest extends MergeFixture {
  private static final String IDLE = "int start(void) { return 0; }";

  @ParameterizedTest
  @EnumSource
  void anchorsLinkMembersThatHaveNoGlobalSymbol(Toolchain chosen) throws IOException {
    toolchain = chosen;
    for (String name : List.of("gif", "png", "tiff", "spare")) {
      compile(name + ".c", registering(name));
    }
    bench.run("llvm-ar qcs codecs.a gif.o png.o tiff.o");

    // The copy of gif.o that is kept comes from an input that is not whole.
    MergedLibrary library = merge("gif.o", "spare.o", "+codecs.a");

    assertThat(library.linkWhole()).isFalse();
    assertThat(library.anchors())
        .singleElement()
        .asString()
        .startsWith(chosen.platform().symbolPrefix() + "staticlib_anchor_");
    assertThat(link(library, IDLE))
        .contains("has gif", "has png", "has tiff")
        .doesNotContain("has spare");
    assertThat(FileTrees.children(folder))
        .noneMatch(file -> file.getFileName().toString().startsWith("."));
  }

  @Test
  void reachesLtoMembersThroughTheirOwnSymbolsOrLinksEverything() throws IOException {
    toolchain = Toolchain.LLD;
    bench.compile(
        toolchain.compiler + " -flto", "named.c", registering("named") + "int handle = 1;");
    bench.compile(toolchain.compiler + " -flto", "nameless.c", registering("nameless"));
    compile("plain.c", registering("plain"));

    assertThat(merge("+named.o").anchors()).containsExactly("handle");
    assertThat(link(merge("+named.o", "+plain.o"), IDLE)).contains("has named", "has plain");
    MergedLibrary library = merge("+nameless.o", "+plain.o");
    assertThat(library.linkWhole()).isTrue();
    assertThat(library.anchors()).isEmpty();
    assertThat(library.warnings())
        .anyMatch(warning -> warning.text().contains("link every member"));
  }

  @ParameterizedTest
  @EnumSource
  void hiddenSymbolsDoNotClashWithTheConsumers(Toolchain chosen) throws IOException {
    toolchain = chosen;
    demangler = symbols -> symbols;
    exports = List.of("demo*");
    compile("codec.c", "const char *codec(void) { return \"EMBEDDED\"; }");
    compile("demo.c", "const char *codec(void); const char *demo(void) { return codec(); }");

    MergedLibrary library = merge("demo.o", "+codec.o");
    String firstOutput = text("out.a");

    assertThat(index("out.a")).anyMatch(line -> line.contains(library.hiddenPrefix() + "codec"));
    assertThat(
            link(
                library,
                "int codec = 1; const char *demo(void); int start(void) { return *demo() + codec; }"))
        .contains("EMBEDDED");
    assertThat(merge("demo.o", "+codec.o")).isEqualTo(library);
    assertThat(text("out.a")).isEqualTo(firstOutput);
  }

  @ParameterizedTest
  @EnumSource
  void symbolsThatLinkOptionsNameAreNotHidden(Toolchain chosen) throws IOException {
    toolchain = chosen;
    demangler = symbols -> symbols;
    exports = List.of("demo");
    String prefix = chosen.platform().symbolPrefix();
    kept = Set.of(prefix + "plugin_*", "absent");
    compile("demo.c", "int demo = 1, plugin_gif = 2, inner = 3;");

    MergedLibrary library = merge("demo.o");

    assertThat(index("out.a"))
        .contains(prefix + "plugin_gif in demo.o")
        .anyMatch(line -> line.contains(library.hiddenPrefix() + "inner"));
  }

  private static String registering(String name) {
    return "static const char *volatile seen; __attribute__((constructor)) static void add(void) { seen = \"has "
        + name
        + "\"; }";
  }
}
