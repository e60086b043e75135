package io.github.staticlib.contents;

import static io.github.staticlib.host.FileTrees.slashed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.contents.Attribution.Role;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.request.DescribedComponent;
import io.github.staticlib.support.Sha256;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whose files are, and which licences go with them. Each file's text is its path. */
class OriginsTest {
  private final StringBuilder report = new StringBuilder();
  private final List<DescribedComponent> described = new ArrayList<>();
  private final List<String> licenceFiles = new ArrayList<>();
  private List<Component> components = List.of();
  private Path root;
  private String module = "core";
  private String source = "core/c";

  @BeforeEach
  void declareTheTopProject(@TempDir Path folder) throws IOException {
    root = folder.toRealPath();
    declare("project", "demo", "source=@core/c");
  }

  @Test
  void aModuleWithoutALicenceHasThatOfItsBuild() throws IOException {
    create("LICENSE", "build/pom.xml", "build/NOTICE", "build/libs/pom.xml");
    module = "build/libs/core";
    source = module + "/src";

    assertThat(list()).isEmpty();
    assertThat(licenceFiles).containsExactly("NOTICE < build/NOTICE");
  }

  @Test
  void aModulesOwnLicenceReplacesThatOfItsBuild() throws IOException {
    create("pom.xml", "LICENSE", "core/COPYING");

    assertThat(list("core/c/a.c")).isEmpty();
    assertThat(licenceFiles).containsExactly("COPYING < core/COPYING");
  }

  @Test
  void aFolderAboveTheBuildIsNotAsked() throws IOException {
    create("LICENSE", "core/pom.xml");

    assertThat(list("core/c/a.c", "sdk/a.c")).isEmpty();
    assertThat(licenceFiles).isEmpty();
  }

  @Test
  void anUpstreamLicenceMayLieAboveTheCMakeProject() throws IOException {
    create("upstream/LICENSE", "upstream/license.c", "core/LICENSE");
    source = "upstream/build/cmake";

    assertThat(list("upstream/lib/a.c")).isEmpty();
    assertThat(licenceFiles)
        .containsExactly("2/LICENSE < core/LICENSE", "LICENSE < upstream/LICENSE");
  }

  @ParameterizedTest
  @CsvSource({
    "core/c/codec/a.c, core/c/codec/COPYING.LESSER, codec, codec/COPYING.LESSER",
    "core/c/codec/src/deep/a.c, core/c/codec/MIT-LICENSE.txt, codec, codec/MIT-LICENSE.txt",
    "core/c/codec/lib/a.c, core/c/codec/lib/LICENSE, codec, codec/lib/LICENSE",
    "elsewhere/codec/lib/a.c, elsewhere/codec/lib/LICENSE, codec, codec/lib/LICENSE",
    "core/tree/_deps/codec-src/a.c, core/tree/_deps/codec-src/NOTICE, codec-src, codec-src/NOTICE",
    "core/c/third_party/codec/src/a.c, none, codec,",
    "core/c/contrib/codec/source/a.c, core/c/contrib/codec/doc/LICENSE, codec, contrib/codec/doc/LICENSE",
    "core/c/libs/codec-1.2.3/a.c, none, codec-1.2.3,",
    "core/c/src/a.c, core/c/src/LICENSE,, src/LICENSE",
    "core/c/checks/a.c, core/c/checks/license_check.c,,",
    "core/c/external/include/a.c, none,,",
    "core/tree/deps/codec/generated.c, none,,",
    "opt/jdk-17.0.1/a.c, none,,"
  })
  void aFolderOfVendoredSourcesIsKnownByItsLicenceOrItsName(
      String file, String licence, String name, String path) throws IOException {
    create(licence, "core/c/unused/LICENSE");

    assertThat(list(file)).isEqualTo(name == null ? List.of() : List.of(name + " (folder)"));
    assertThat(licenceFiles).isEqualTo(path == null ? List.of() : List.of(path + " < " + licence));
  }

  @Test
  void anArchiveThatNothingDeclaresHasItsNameDigestAndLicence() throws IOException {
    create("core/vendor/a/LICENSE.md", "sdk/licenses/zlib.txt");
    declare("project", "wrapper", "source=@core/vendor/a", "version=3");

    assertThat(list("core/vendor/a/liba.a", "sdk/lib/x64/libz.a"))
        .containsExactly("liba.a (unknown)", "libz.a (unknown)");
    assertThat(components.get(1).digests())
        .isEqualTo(Map.of("libz.a", Sha256.of("sdk/lib/x64/libz.a")));
    assertThat(components)
        .map(Component::licenceFiles)
        .containsExactly(List.of("a/LICENSE.md"), List.of("sdk/licenses/zlib.txt"));
    assertThat(new Contents(components, Map.of()).unknownOrigins().orElseThrow())
        .contains("liba.a, libz.a", "<sbomComponents>");
  }

  @Test
  void aSubprojectCoversItsSourcesAndWhatItGenerates() throws IOException {
    declare(
        "project", "zstd", "source=@core/c/z/build/cmake", "binary=@core/tree/z", "version=1.5");
    declare("project", "libzstd", "source=@core/c/z/build/cmake/lib", "binary=@core/tree/z/lib");
    declare("project", "Demo", "source=@core/c/part");
    create("core/c/z/LICENSE", "core/c/z/hash/LICENSE");

    assertThat(list("core/c/z/lib/a.c", "core/c/part/a.c")).containsExactly("zstd 1.5 (project)");
    assertThat(list("core/tree/z/lib/generated.c")).containsExactly("zstd 1.5 (project)");
    assertThat(list("core/c/z/hash/a.c")).containsExactly("hash (folder)");
    assertThat(licenceFiles).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "v2.4.1, 2.4.1",
    "openssl-3.0.2, 3.0.2",
    "1.0-rc1, 1.0-rc1",
    "main, ''",
    "1.2.x, ''",
    "3f2a91c, ''",
    "release/2.4, ''"
  })
  void aTagIsAVersionOnlyIfItSpellsOne(String tag, String version) throws IOException {
    declare("FetchContent", "codec", "source=@core/tree/codec-src", "tag=" + tag);

    list("core/tree/codec-src/a.c");
    assertThat(components.get(0).identity().version()).isEqualTo(version);
  }

  @Test
  void aDownloadTakesTheNameOfItsProjectAndHoldsWhatItVendors() throws IOException {
    declare("FetchContent", "json", "source=@core/tree/json-src", "tag=v9.9");
    declare("project", "nlohmann_json", "source=@core/tree/json-src", "version=3.11");

    assertThat(list("core/tree/json-src/third_party/hedley/a.c"))
        .containsExactly("hedley (folder)", "nlohmann_json 3.11 (FetchContent)");
  }

  @Test
  void externalProjectsInOnePrefixAreToldApartOrUnknown() throws IOException {
    String prefix = "install=@core/tree/prefix";
    declare(
        "ExternalProject", "a", "source=@core/tree/a", prefix, "files=<INSTALL_DIR>/lib/liba.a");
    declare("ExternalProject", "b", "source=@core/tree/b", prefix, "binary=@core/tree/b-build");
    declare("ExternalProject", "c", "source=@core/tree/c/src/c", "install=@core/tree/c");
    declare("ExternalProject", "self", "source=@core/c");
    write(
        "core/tree/b-build/install_manifest.txt",
        slashed(root.resolve("core/tree/prefix/lib/libb.a")));
    write(
        "core/tree/b-build/CMakeCache.txt",
        "CMAKE_PROJECT_NAME:STATIC=Bee\nCMAKE_PROJECT_VERSION:STATIC=2\n");
    create("core/tree/a/LICENSE");

    assertThat(
            list(
                "core/tree/prefix/lib/liba.a",
                "core/tree/prefix/lib/libb.a",
                "core/tree/c/lib/libc.a",
                "core/tree/prefix/lib/libd.a",
                "core/c/a.c"))
        .containsExactly(
            "a (ExternalProject)",
            "Bee 2 (ExternalProject)",
            "c (ExternalProject)",
            "libd.a (unknown)");
    assertThat(licenceFiles).containsExactly("a/LICENSE < core/tree/a/LICENSE");
  }

  @Test
  void foundPackagesAndConanHaveTheirVersionsAndLicences() throws IOException {
    declare("find_package", "Acme", "version=7.1", "files=@opt/lib/libacme.a");
    declare("find_package", "ZLIB", "version=1.3", "files=@conan/p/lib/libz.a");
    declare("Conan", "zlib", "version=1.3", "source=@conan/p");
    create("opt/share/doc/acme/LICENSE", "opt/share/doc/other/LICENSE", "conan/p/licenses/README");

    assertThat(list("opt/lib/libacme.a", "conan/p/lib/libz.a"))
        .containsExactly("Acme 7.1 (find_package)", "zlib 1.3 (Conan)");
    assertThat(components)
        .map(Component::licenceFiles)
        .containsExactly(List.of("acme/LICENSE"), List.of("zlib/README"));
    assertThat(licenceFiles).hasSize(2);
  }

  @Test
  void aDescriptionOverridesOnlyWhatItGives() throws IOException {
    declare("project", "codec", "source=@core/c/codec", "version=2");
    declare(
        "ExternalProject",
        "outside",
        "source=@core/c/outside",
        "binary=@core/tree/outside",
        "url=https://example.org/o.zip");
    create("core/c/codec/COPYING", "terms.txt");
    described.add(
        new DescribedComponent(root.resolve("core/c/codec"), "", "", "", "", "MIT", null));
    described.add(
        new DescribedComponent(root.resolve("core/c/outside"), "", "5", "", "", "", null));
    described.add(
        new DescribedComponent(
            root.resolve("sdk"), "../Acme", "", "", "", "", root.resolve("terms.txt")));
    described.add(
        new DescribedComponent(root.resolve("sdk/libssl.a"), "ssl", "", "", "", "", null));

    assertThat(
            list(
                "core/c/codec/a.c",
                "core/tree/outside/libo.a",
                "sdk/x/liba.a",
                "sdk/y/liba.a",
                "sdk/libssl.a"))
        .containsExactly(
            "../Acme (sbomComponents)",
            "codec 2 (sbomComponents)",
            "outside 5 (sbomComponents)",
            "ssl (sbomComponents)");
    assertThat(components.get(0).digests()).containsOnlyKeys("x/liba.a", "y/liba.a");
    assertThat(components.get(1).identity())
        .isEqualTo(new Component.Identity("codec", "2", "pkg:generic/codec@2", "", "MIT"));
    assertThat(components.get(2).identity().purl()).isEqualTo("pkg:generic/outside@5");
    assertThat(licenceFiles)
        .containsExactly("_Acme/terms.txt < terms.txt", "codec/COPYING < core/c/codec/COPYING");
  }

  @Test
  void aDescriptionOfNothingIsAnError() throws IOException {
    described.add(
        new DescribedComponent(
            root.resolve("core/c/spare"), "", "", "", "", "", root.resolve("none")));

    assertThatThrownBy(() -> list("core/c/a.c"))
        .hasMessageContaining("spare, which does not exist");
    create("core/c/spare/a.c");
    assertThatThrownBy(() -> list("core/c/a.c")).hasMessageContaining("nothing there is merged");
    assertThatThrownBy(() -> list("core/c/spare/a.c")).hasMessageContaining("<licenseFile>");
  }

  /** The components of these sources and archives. */
  private List<String> list(String... files) throws IOException {
    create(files);
    Path tree = root.resolve("core/tree");
    AtomicFiles.writeIfChanged(Report.file(tree), report.toString());
    LicenceFiles licences =
        new LicenceFiles(root.resolve(module), root.resolve(source), new Disk());
    Declarations declared =
        new Declarations(Report.read(tree), root.resolve(source), tree, root.resolve(module));
    Attribution attribution =
        new Attribution(declared, licences, List.of(), List.of(), root.resolve(module), tree);
    Inventory inventory = new Inventory(described, licences, Map.of());
    licences.takeOwn();
    for (String name : files) {
      Role role = name.endsWith(".a") ? Role.PREBUILT : Role.SOURCE;
      inventory.add(root.resolve(name), role, attribution.of(root.resolve(name), role, null));
    }
    components = inventory.components(true);
    licenceFiles.clear();
    licences.taken.forEach(
        (path, file) -> licenceFiles.add(path + " < " + slashed(root.relativize(file))));
    return components.stream()
        .map(
            each ->
                (each.identity().name() + " " + each.identity().version()).strip()
                    + " ("
                    + each.foundBy()
                    + ")")
        .toList();
  }

  /** As origins.cmake does. In a {@code key=value}, an at sign stands for the test's folder. */
  private void declare(String kind, String name, String... details) {
    String section = "origin " + report.length();
    List<String> entries = new ArrayList<>(List.of("kind=" + kind, "name=" + name));
    entries.addAll(List.of(details));
    for (String entry : entries) {
      report.append(
          section
              + "\u001f"
              + entry.replaceFirst("=", "\u001f").replace("@", slashed(root) + "/")
              + "\u001e");
    }
    report.append("origins\u001fsections\u001f" + section + "\u001e");
  }

  private void create(String... names) throws IOException {
    for (String name : names) {
      write(name, name);
    }
  }

  private void write(String name, String text) throws IOException {
    AtomicFiles.writeIfChanged(root.resolve(name), text);
  }
}
