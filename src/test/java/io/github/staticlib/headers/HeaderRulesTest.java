package io.github.staticlib.headers;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.recorded.Recording;
import io.github.staticlib.request.HeaderSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's table of which headers ship. */
class HeaderRulesTest {
  @TempDir Path folder;
  private Recording recording;

  @Test
  void installedHeadersShipWhereTheyAreInstalled() throws IOException {
    assertThat(copies(declared()))
        .containsExactly(
            "blind.h",
            "copied.h",
            "demo-1/demo/demo.h",
            "demo-1/demo/options.h",
            "demo-1/demo/public.h",
            "demo-1/demo/string.h",
            "made.h",
            "options.h",
            "renamed.h",
            "set/core.h",
            "tree/leaf.h",
            "v.h",
            "written.h");
  }

  @Test
  void theInstalledVariantWinsOverItsStub() throws IOException {
    assertThat(declared().files().get("demo-1/demo/options.h").source()).content().contains("WIDE");
  }

  @Test
  void declaredIncludeDirectoriesStayOnThePath() throws IOException {
    ShippedHeaders headers = declared();
    assertThat(headers.roots()).containsExactly("demo-1", "");
    assertThat(headers.files().get("demo/demo.h").text())
        .isEqualTo("#include \"../demo-1/demo/demo.h\"\n");
  }

  @Test
  void theBuildsIncludePathsLeadToThemTooUnlessTheyHideTheSystems() throws IOException {
    ShippedHeaders headers = declared();
    assertThat(headers.files().get("public.h").text())
        .isEqualTo("#include \"demo-1/demo/public.h\"\n");
    assertThat(headers.files()).doesNotContainKeys("string.h", "internal.h");
  }

  @Test
  void thoseOfLibrariesThatStayOutDoToo() throws IOException {
    assertThat(declared().files()).doesNotContainKey("other.h");
  }

  @Test
  void thoseOfAPrivateSubprojectStayOutIfItsSymbolsAreHidden() throws IOException {
    recording = new Recording("declared", folder);
    assertThat(
            recording
                .headerTree(recording.staging(any -> false), any -> true, true)
                .withheldFiles())
        .containsExactly("include/v.h");
  }

  @Test
  void aDataFolderGivesNoIncludePath() throws IOException {
    assertThat(declared().files()).doesNotContainKey("limits.h");
  }

  @Test
  void whatCannotShipIsNamed() throws IOException {
    declared();
    assertThat(recording.log.warnings)
        .singleElement()
        .asString()
        .contains("include/never.h: no target")
        .doesNotContain("copied.h", "blind.h", "written.h");
  }

  @Test
  void withoutInstallRulesThePublicIncludeDirectoriesShip() throws IOException {
    assertThat(new Recording("inferred", "public", folder).headers().files())
        .containsOnlyKeys("demo.h", "listed.h", "extra.h", "demo-internal/idirafter-2/stdint.h");
  }

  @Test
  void aFallbackForASystemHeaderStaysBehindItsOption() throws IOException {
    assertThat(new Recording("inferred", "public", folder).headers().optionFolders())
        .containsExactly(Map.entry("demo-internal/idirafter-2", "-idirafter"));
  }

  @Test
  void theDirectorysIncludeDirectoriesStandInForMissingOnes() throws IOException {
    assertThat(new Recording("inferred", "directory-wide", folder).headers().files())
        .containsOnlyKeys("listed.h", "wide.h");
  }

  @Test
  void theUsersSetsReplaceAllOfThat() throws IOException {
    recording = new Recording("declared", folder);
    assertThat(
            recording
                .headers(
                    new HeaderSet(
                        recording.root.resolve("project/tree"),
                        List.of("**/*.h"),
                        List.of("leaf.h"),
                        "x"))
                .files())
        .containsOnlyKeys("x/private/secret.h");
    assertThat(recording.log.warnings).isEmpty();
  }

  @Test
  void fortranModulesAreHeadersAndAreNeverForwardedTo() throws IOException {
    assertThat(
            HeaderFiles.isHeader(
                Files.write(folder.resolve("sums.mod"), new byte[] {0x1f, (byte) 0x8b, 8, 0})))
        .isTrue();
    assertThat(
            HeaderFiles.isHeader(Files.writeString(folder.resolve("go.mod"), "module example\n")))
        .isFalse();
    assertThat(HeaderFiles.canForward("sums.mod")).isFalse();
  }

  private ShippedHeaders declared() throws IOException {
    recording = new Recording("declared", folder);
    return recording.headers();
  }

  private static List<String> copies(ShippedHeaders headers) {
    return headers.files().keySet().stream()
        .filter(path -> !headers.files().get(path).forwards())
        .toList();
  }
}
