package io.github.staticlib.bundle.installed;

import static io.github.staticlib.host.FileTrees.slashed;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.bundle.usage.ConsumerUsage;
import io.github.staticlib.bundle.usage.Relocator;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.headers.HeaderTree;
import io.github.staticlib.install.Staging;
import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.recorded.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's table of what becomes of the project's install. */
class InstalledFilesTest {
  @TempDir Path folder;
  private Recording recording;

  @Test
  void everyInstalledArchiveShipsUnderItsName() throws IOException {
    assertThat(install("demo", "one", false).libraries())
        .extracting(each -> each.path() + " " + each.merged())
        .containsExactly(
            "lib/libcore.a true",
            "lib/libdemo.a true",
            "lib/libdemo_shared.a true",
            "lib/libother.a false",
            "lib/libvendored.a true");
  }

  @Test
  void theMergedLibraryTakesThePlaceOfItsNamesake() throws IOException {
    assertThat(install("demo", "demo", false).libraries())
        .extracting(PackagePlan.Library::path)
        .doesNotContain("lib/libdemo.a");
    assertThat(recording.log.warnings).noneMatch(text -> text.contains("libdemo.a"));
  }

  @Test
  void aNamesakeThatIsNotMergedMovesAside() throws IOException {
    InstalledFiles install = install("demo", "other", false);
    assertThat(install.libraries())
        .extracting(PackagePlan.Library::path)
        .contains("lib/demo/libother.a");
    assertThat(text(install, "share/Picture/PictureTargets-release.cmake"))
        .contains("/lib/demo/libother.a");
    assertThat(recording.log.warnings).anyMatch(text -> text.contains("<libraryName>"));
  }

  @Test
  void onlyTargetsThatNeedMoreLeadToTheMergedLibrary() throws IOException {
    assertThat(
            text(install("demo", "one", false), "share/Picture/PictureTargets.cmake")
                .lines()
                .filter(line -> line.startsWith("_staticlib_complete")))
        .containsExactly(
            "_staticlib_complete(\"Pic::main\" HELD LINKS)",
            "_staticlib_complete(\"Pic::demo_shared\" HELD LINKS LOCATION)",
            "_staticlib_complete(\"Pic::core\" HELD)",
            "_staticlib_complete(\"Pic::lite\")",
            "_staticlib_complete(\"Pic::other\")");
  }

  @Test
  void aSharedLibraryGetsTheDefinitionsOfItsStaticTwin() throws IOException {
    assertThat(text(install("demo", "one", false), "share/Picture/PictureTargets.cmake"))
        .contains(
            "add_library(Pic::demo_shared STATIC IMPORTED)",
            "Pic::demo_shared APPEND PROPERTY INTERFACE_COMPILE_DEFINITIONS \"ALWAYS")
        .doesNotContain("DEMO_DLL");
  }

  @Test
  void withHiddenSymbolsNoArchiveShipsAsItWasBuilt() throws IOException {
    InstalledFiles install = install("demo", "one", true);
    assertThat(install.libraries())
        .isNotEmpty()
        .allMatch(library -> library.file().endsWith("merged"));
    assertThat(text(install, "share/Picture/PictureTargets.cmake"))
        .contains("_staticlib_complete(\"Pic::core\" HELD LINKS LOCATION)")
        .doesNotContain("Pic::other");
    assertThat(install.packages(Set.of()).get(0).absentComponents()).containsExactly("other");
  }

  @Test
  void theProjectsConfigFileKeepsAllButPathsAndSearchesForWhatIsMerged() throws IOException {
    InstalledFiles install = install("demo", "one", false);
    assertThat(text(install, "share/Picture/_PictureConfig.cmake").lines())
        .containsExactly(
            "get_filename_component(_staticlib_demo_prefix \"${CMAKE_CURRENT_LIST_DIR}/../..\" ABSOLUTE)",
            "cmake_policy(VERSION 3.16)",
            "get_filename_component(root \"${CMAKE_CURRENT_LIST_DIR}/../../\" ABSOLUTE)",
            "find_dependency(shapes 2.1)",
            "include(\"${root}/share/Picture/PictureTargets.cmake\")",
            "set(Picture_LIBRARY \"${root}/lib/libone.a\")",
            "set(Picture_INCLUDE_DIR \"${_staticlib_demo_prefix}/include\")",
            "set(Picture_OTHER_DIR \""
                + slashed(folder.toRealPath())
                + "/machine/usr/local/opt/other\")",
            "set(Picture_SOURCE_DIR \"${_staticlib_demo_prefix}/absent\")",
            "find_dependency(Vendored)",
            "set(Picture_FOUND ${Vendored_FOUND})");
    assertThat(text(install("demo", "one", true), "share/Picture/_PictureConfig.cmake"))
        .contains("_staticlib_provided(Vendored)");
    assertThat(install.dependencyVersions()).containsExactly(Map.entry("shapes", "2.1"));
  }

  @Test
  void withoutItsConfigFileAPackageStillHasItsExports() throws IOException {
    InstalledFiles install = install("demo", "one", false);
    assertThat(install.packages(Set.of()).get(0).configs())
        .containsExactly("share/Picture/_PictureConfig.cmake");
    assertThat(install.packages(Set.of("Picture")).get(0).configs())
        .containsExactly("share/Picture/PictureTargets.cmake");
  }

  @Test
  void aPkgConfigFileIsRelocatedAndLosesWhatIsMerged() throws IOException {
    PackagePlan.PkgConfig module = install("demo", "one", false).pkgConfigs().get(2);
    assertThat(module.text().replace(Layout.PREFIX, "ROOT").lines())
        .containsExactly(
            "prefix=ROOT",
            "Requires.private: shapes >= 2",
            "Libs: -L${prefix}/lib -ldemo -lcore -lvendored",
            "Libs.private: -lcore -lvendored",
            "Cflags: -I${prefix}/include",
            "Requires: shapes >= 2");
    assertThat(module.linksMerged()).isTrue();
  }

  @Test
  void aPkgConfigFileOfALibraryThatStaysOutDoesToo() throws IOException {
    assertThat(install("demo", "one", true).pkgConfigs())
        .extracting(PackagePlan.PkgConfig::path)
        .containsExactly("lib/pkgconfig/picture.pc");
  }

  @Test
  void dataAndLicencesShipButNoOtherDocumentation() throws IOException {
    assertThat(
            install("demo", "one", false).files().keySet().stream()
                .filter(path -> !path.endsWith(".cmake")))
        .containsExactly("share/demo/include/limits.h", "share/doc/demo/LICENSE");
  }

  private InstalledFiles install(String packageName, String libraryName, boolean hiding)
      throws IOException {
    recording = new Recording("declared", folder);
    ConfiguredProject project = recording.project();
    Closure closure = recording.closure();
    Layout layout = new Layout(packageName, libraryName, project.platform(), false);
    InstalledTargets targets = new InstalledTargets(project, closure, layout, hiding);
    Staging staging = recording.staging(targets::shipsFiles);
    HeaderTree headers = recording.headerTree(staging, targets::isOffered, hiding);
    Relocator relocator =
        new Relocator(
            List.of(recording.root.resolve("project")),
            headers,
            new HashMap<>(),
            layout,
            recording.log);
    Path merged = Files.writeString(folder.resolve("merged"), "");
    return new InstalledFiles(
        new InstalledFiles.Given(
            project,
            closure,
            List.of(),
            layout,
            merged,
            targets,
            staging,
            headers,
            new ConsumerUsage(relocator, List.of())),
        recording.log);
  }

  private static String text(InstalledFiles install, String path) {
    return RawNames.decode(install.files().get(path).content());
  }
}
