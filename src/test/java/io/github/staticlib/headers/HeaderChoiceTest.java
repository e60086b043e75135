package io.github.staticlib.headers;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.headers.HeaderFacts.PublicFolder;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.RecordingLog;
import io.github.staticlib.support.Records;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeaderChoiceTest {
  @TempDir Path root;

  @Test
  void takesHeadersOfAnyNameAndNothingElse() throws IOException {
    write(
        "inc/Dense",
        "#include \"a.tcc\"",
        "inc/a.tcc",
        "",
        "inc/ops.x",
        "OP(add)\n",
        "inc/a.c",
        "int a;",
        "inc/README",
        "Call f();",
        "inc/CMakeLists.txt",
        "project(x)",
        "inc/configure",
        "#!/bin/sh\nf() {",
        "inc/dll.def",
        "EXPORTS\nf",
        "inc/secret/s.h",
        "");
    assertThat(choose(facts(List.of("inc"), List.of("inc/secret"), List.of())).keySet())
        .containsExactly("Dense", "a.tcc", "ops.x");
  }

  @Test
  void declaredHeadersBringWhatTheyInclude() throws IOException {
    write(
        "inc/api.h",
        "#include \"detail/impl.c\"\n#include <stdio.h>",
        "inc/detail/impl.c",
        "",
        "inc/internal.h",
        "");
    assertThat(choose(facts(List.of("inc"), List.of(), List.of("inc/api.h"))).keySet())
        .containsExactly("api.h", "detail/impl.c");
  }

  @Test
  void aHeaderInUtf16BringsWhatItIncludes() throws IOException {
    write("inc/detail.h", "");
    Files.writeString(root.resolve("inc/api.h"), "\ufeff#include \"detail.h\"\r\n", UTF_16LE);
    assertThat(choose(facts(List.of("inc"), List.of(), List.of("inc/api.h"))).keySet())
        .containsExactly("api.h", "detail.h");
  }

  @Test
  void anIncludeThatLeavesTheFolderIsRedirected() throws IOException {
    write(
        "inc/x/api.h",
        "#include \"../../src/types.h\" // why\n",
        "src/types.h",
        "#include \"more.h\"",
        "src/more.h",
        "");
    SortedMap<String, Header> headers = choose(facts(List.of("inc"), List.of(), List.of()));
    assertThat(headers.keySet())
        .containsExactly("demo-internal/more.h", "demo-internal/types.h", "x/api.h");
    assertThat(headers.get("x/api.h").text())
        .isEqualTo("#include \"../demo-internal/types.h\" // why\n");
  }

  @Test
  void aSecondPathToOneHeaderForwardsToTheFirst() throws IOException {
    write("inc/x/api.h", "#pragma once");
    SortedMap<String, Header> headers =
        choose(facts(List.of("inc/x", "inc"), List.of(), List.of()));
    assertThat(headers.get("x/api.h").text()).isNull();
    assertThat(headers.get("api.h").text()).isEqualTo("#include \"x/api.h\"\n");
  }

  @Test
  void onlyDifferentHeadersClash() throws IOException {
    write("a/config.h", "1", "b/config.h", "1", "c/config.h", "2");
    assertThat(choose(facts(List.of("a", "b"), List.of(), List.of())).keySet())
        .containsExactly("config.h");
    assertThatThrownBy(() -> choose(facts(List.of("a", "c"), List.of(), List.of())))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll(
            root.resolve("a/config.h").toString(), root.resolve("c/config.h").toString());
  }

  @Test
  void anInstalledHeaderTakesThePathOfTheBuildsOwn() throws IOException {
    write("build/config.h", "1", "install/config.h", "2");
    HeaderFacts facts =
        Records.of(
            HeaderFacts.class,
            Map.of(
                "installed",
                Map.of("config.h", root.resolve("install/config.h")),
                "publicFolders",
                List.of(new PublicFolder(root.resolve("build"), false, ""))));
    assertThat(choose(facts).values())
        .extracting(Header::source)
        .containsExactly(root.resolve("install/config.h"));
  }

  private SortedMap<String, Header> choose(HeaderFacts facts) throws IOException {
    return HeaderChoice.choose(facts, List.of(), Set.of(), "demo", new RecordingLog())
        .complete()
        .files();
  }

  private HeaderFacts facts(List<String> open, List<String> closed, List<String> declared) {
    return new HeaderFacts(
        Map.of(),
        Map.of(),
        List.of(),
        List.of(),
        List.of(),
        open.stream()
            .map(folder -> new PublicFolder(root.resolve(folder), !declared.isEmpty(), ""))
            .toList(),
        closed.stream().map(root::resolve).toList(),
        List.of(),
        List.of(),
        declared.stream().map(root::resolve).collect(toSet()),
        List.of());
  }

  private void write(String... namesAndTexts) throws IOException {
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      AtomicFiles.writeIfChanged(root.resolve(namesAndTexts[i]), namesAndTexts[i + 1]);
    }
  }
}
