package io.github.staticlib.output;

import static io.github.staticlib.host.FileTrees.slashed;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.linker.Linkers;
import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.plan.ExternalDependencies;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.plan.PlannedFile;
import io.github.staticlib.plan.ProjectPackage;
import io.github.staticlib.plan.Requirements;
import io.github.staticlib.plan.Usage;
import io.github.staticlib.platform.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageWriterTest {
  private static final Layout LAYOUT =
      new Layout(
          "demo", "demo", new Platform("linux", List.of("x86_64"), Platform.Abi.DEFAULT), false);

  @TempDir Path folder;

  @Test
  void writesAPackageWithTwoLibrariesAndNothingElse() throws IOException {
    Path prefix = folder.resolve("package");
    AtomicFiles.writeIfChanged(prefix.resolve("lib/libstale.a"), "");
    PackageWriter.write(plan(), prefix);
    assertThat(FileTrees.files(prefix))
        .map(file -> slashed(prefix.relativize(file)))
        .containsExactlyInAnyOrder(
            "bin/tool",
            "lib/cmake/Kit/KitConfig.cmake",
            "lib/cmake/Kit/KitConfigVersion.cmake",
            "lib/cmake/demo/demoConfig.cmake",
            "lib/cmake/demo/demoConfigVersion.cmake",
            "lib/cmake/demo/demoTargets-release.cmake",
            "lib/cmake/demo/demoTargets.cmake",
            "lib/libaddon.a",
            "lib/libdemo.a",
            "lib/pkgconfig/demo.pc",
            "share/Kit/KitConfig.cmake",
            "share/Kit/KitConfigVersion.cmake",
            "share/pkgconfig/addon.pc",
            "share/pkgconfig/demo.pc");
    assertThat(prefix.resolve("lib/libaddon.a")).hasContent("addon");
    assertThat(prefix.resolve("bin/tool")).isExecutable();
  }

  @Test
  void eachConfigFileOfAProjectLeadsToItsOwn() throws IOException {
    Map<String, PlannedFile> files = PackageWriter.files(plan());
    assertThat(files.get("lib/cmake/Kit/KitConfig.cmake").content())
        .contains("\"${CMAKE_CURRENT_LIST_DIR}/../../../share/Kit/_KitConfig.cmake\"");
    assertThat(files.get("share/Kit/KitConfig.cmake").content())
        .contains("\"${CMAKE_CURRENT_LIST_DIR}/../../share/Kit/_KitConfig.cmake\"");
  }

  @Test
  void aModuleThatNeedsTheMergedLibraryGetsItsFlags() throws IOException {
    assertThat(PackageWriter.files(plan()).get("share/pkgconfig/addon.pc").content())
        .isEqualTo(
            "prefix=${pcfiledir}/../..\nLibs: -laddon -L${pcfiledir}/../../lib -ldemo -lm\n");
  }

  @Test
  void theModuleOfThePackagesNameOffersAllThatTheProjectsDid() throws IOException {
    assertThat(PackageWriter.files(plan()).get("lib/pkgconfig/demo.pc").content().lines())
        .containsExactly(
            "datadir=x",
            "Version: 1.2.3",
            "Libs: -L${pcfiledir}/../../lib -ldemo -lm -lown",
            "Cflags: -DOWN -DFROM_POM");
  }

  private PackagePlan plan() throws IOException {
    Usage usage =
        new Usage(
            Map.of("C", List.of("FROM_POM")),
            Map.of("C", List.of()),
            List.of(),
            new Usage.Conditional(
                List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of()));
    return new PackagePlan(
        new Coordinates("org.acme", "demo", "1.2.3"),
        LAYOUT,
        List.of(
            new PackagePlan.Library(
                LAYOUT.library(),
                Files.writeString(folder.resolve("merged"), "merged"),
                List.of(),
                List.of(),
                true),
            new PackagePlan.Library(
                "lib/libaddon.a",
                Files.writeString(folder.resolve("addon"), "addon"),
                List.of(),
                List.of(),
                false)),
        new Requirements(
            Linkers.of(LAYOUT.platform(), false),
            usage,
            List.of(new ExternalDependencies.Flag("-lm")),
            List.of(),
            List.of(),
            false,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            false,
            false,
            null,
            Set.of()),
        List.of(
            new ProjectPackage(
                "Kit",
                "share/Kit/KitConfig.cmake",
                "share/Kit",
                List.of("share/Kit/_KitConfig.cmake"),
                List.of(),
                "",
                Set.of(),
                Set.of(),
                false,
                List.of())),
        List.of(
            new PackagePlan.PkgConfig(
                "share/pkgconfig/addon.pc",
                "prefix=" + Layout.PREFIX + "\nLibs: -laddon\n",
                false,
                true),
            new PackagePlan.PkgConfig(
                "share/pkgconfig/demo.pc",
                "datadir=x\nVersion: 7\nLibs: -lown\nCflags: -DOWN\n",
                true,
                false)),
        new TreeMap<>(Map.of("bin/tool", new PlannedFile(null, "#!/bin/sh\n", true))));
  }
}
