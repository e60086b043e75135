package io.github.staticlib.contents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.RandomText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SbomTest {
  private static final Coordinates MODULE = new Coordinates("org.acme", "demo", "1.0");
  private static final String DIGEST = "ab".repeat(32);

  @TempDir Path folder;

  @Test
  void anyTextFitsTheSchemaAndComesBack() throws Exception {
    Random random = new Random(1);
    List<Component> components = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      String text =
          RandomText.of(random, 4, "a", " ", "\"", "\\", "\u00e9", "@", "#", "+", "%", " OR ");
      String name = "n" + i + text;
      components.add(
          new Component(
              new Component.Identity(
                  name,
                  text,
                  PackageUrl.of("generic", "", name, "1" + text),
                  "",
                  i % 2 == 0 ? text : "MIT OR (Zlib AND ISC)"),
              i % 3 == 0
                  ? Component.Source.NONE
                  : new Component.Source(
                      "https://example.org/a.zip",
                      "SHA256=" + DIGEST,
                      "ssh://example.org/a.git",
                      text,
                      "https://example.org"),
              "project",
              i % 5 == 0 ? Map.of("a", DIGEST, text, DIGEST) : Map.of(text, DIGEST),
              List.of(text),
              "outer"));
    }
    String text = Sbom.write(new Contents(components, Map.of()), MODULE, "linux-x86_64", "zip");

    assertThat(Sboms.validated(text)).hasSize(100);
    assertThat(SbomReader.read(Files.writeString(folder.resolve("sbom"), text), "outer", ""))
        .isEqualTo(components);
  }

  @ParameterizedTest
  @CsvSource({
    "pkg:deb/debian/libssl-dev@3?arch=amd64&upstream=openssl, openssl",
    "pkg:deb/debian/libstdc%2B%2B-12-dev@12?upstream=gcc-12%4012.2.0-14&x=y, gcc-12",
    "pkg:rpm/fedora/zlib-static@1?upstream=zlib-ng-2.1-3.fc40.src.rpm, zlib-ng",
    "pkg:deb/debian/a@1?upstream=%zz,",
    "pkg:generic/a@1?upstream=b,"
  })
  void trivyIsToldTheSourcePackage(String purl, String source) {
    Component component =
        new Component(
            Component.Identity.of("a", "1", purl),
            Component.Source.NONE,
            "dpkg",
            Map.of(),
            List.of(),
            "");
    String text =
        Sbom.write(new Contents(List.of(component), Map.of()), MODULE, "linux-x86_64", "zip");

    assertThat(
            Pattern.compile("trivy:SrcName\",\\s*\"value\": \"(.*)\"")
                .matcher(text)
                .results()
                .map(found -> found.group(1)))
        .containsExactlyElementsOf(Stream.ofNullable(source).toList());
  }

  @Test
  void withoutComponentsItNamesTheArtifact() throws Exception {
    String text = Sbom.write(Contents.NONE, MODULE, "linux-x86_64", "zip");

    assertThat(Sboms.validated(text)).isEmpty();
    assertThat(text).contains("pkg:maven/org.acme/demo@1.0?classifier=linux-x86_64&type=zip");
  }

  @Test
  void aDamagedSbomOfADependencyIsNamed() throws Exception {
    assertThat(SbomReader.read(folder.resolve("absent"), "base", "")).isEmpty();
    for (String text :
        List.of("", "[", "{\"components\": [1]}", "{\"components\": [{\"name\": {}}]}")) {
      Path file = Files.writeString(folder.resolve("sbom"), text);
      assertThatThrownBy(() -> SbomReader.read(file, "base", ""))
          .isInstanceOf(BuildFailure.class)
          .hasMessageContaining("The SBOM of base is damaged");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "https://github.com/Acme/Codec/archive/refs/tags/v1.2.tar.gz,,, pkg:github/acme/codec@v1.2",
    "https://github.com/acme/codec/releases/download/r7/c.zip,,, pkg:github/acme/codec@r7",
    ", https://github.com/acme/codec.git, 1f2e, pkg:github/acme/codec@1f2e",
    "https://example.org/c.zip,,, pkg:generic/codec@2?download_url=https:%2F%2Fexample.org%2Fc.zip",
    ", ssh://example.org/c, v2, pkg:generic/codec@2?vcs_url=git%2Bssh:%2F%2Fexample.org%2Fc%40v2",
    ",,, pkg:generic/codec@2"
  })
  void aDownloadHasAPackageUrl(String url, String repository, String tag, String expected) {
    Component.Source source = new Component.Source(text(url), "", text(repository), text(tag), "");

    assertThat(PackageUrl.ofDownload("codec", "2", source)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "https://ann:secret@example.org/a.zip?token=secret#b, https://example.org/a.zip",
    "https://token@example.org:8443/a@1.zip, https://example.org:8443/a@1.zip",
    "https://example.org:8443/a@1.zip, https://example.org:8443/a@1.zip",
    "https://ann:se@cret@example.org/a, https://example.org/a",
    "https://ann:se/cret@example.org/a, https://example.org/a",
    "git@example.org:acme/a.git, ssh://example.org/acme/a.git",
    "https://example.org/a b{1}.zip, https://example.org/a%20b%7B1%7D.zip",
    "file:///home/ann/a.zip, ''",
    "/home/ann/a.zip, ''",
    "C://users/ann/a.zip, ''",
    "../a.git, ''"
  })
  void aUrlKeepsNoSecretAndNoFolder(String declared, String expected) {
    assertThat(Declarations.publicUrl(declared)).isEqualTo(expected);
  }

  private static String text(String value) {
    return value == null ? "" : value;
  }
}
