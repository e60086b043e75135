package io.github.staticlib.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.plan.ExternalDependencies;
import io.github.staticlib.recorded.Recording;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's table of what happens to each linked item. */
class LinkRulesTest {
  @TempDir Path folder;
  private Recording links;

  @BeforeEach
  void layOut() throws IOException {
    links = new Recording("links", folder);
  }

  @Test
  void objectLibrariesAtAnyDepthAndInterfaceSourcesAreMerged() throws IOException {
    // Those of part are in libdemo.a already.
    assertThat(merged(links.closure()))
        .startsWith("inline.c.o", "libdemo.a", "deep.c.o")
        .doesNotContain("part.c.o");
  }

  @Test
  void archivesAreMergedHoweverTheyAreNamed() throws IOException {
    assertThat(merged(links.closure()))
        .containsSubsequence("libimported.a", "libwrapped.a", "libsearched.a");
  }

  @Test
  void aLinkerScriptIsFollowed() throws IOException {
    assertThat(merged(links.closure())).contains("libscripted.a").doesNotContain("libscript.a");
  }

  @Test
  void onlyWhatIsLinkedWholeIsMarkedSo() throws IOException {
    assertThat(links.closure().inputs())
        .filteredOn(Input::whole)
        .extracting(Input::label)
        .containsExactly("vendor/libwhole.a");
  }

  @Test
  void listedArchivesComeLast() throws IOException {
    assertThat(merged(withArchive("liblisted.a"))).endsWith("liblisted.a");
  }

  @Test
  void aRuntimeIsLeftToTheConsumerUnlessItIsListed() throws IOException {
    assertThat(merged(links.closure())).doesNotContain("libstdc++.a");
    assertThat(links.closure().external().links())
        .contains(new ExternalDependencies.Flag("-lstdc++"));
    assertThat(merged(withArchive("libstdc++.a"))).contains("libstdc++.a");
  }

  @Test
  void aSystemLibraryIsLinkedByNameOrFoundAsTheProjectAskedForIt() throws IOException {
    ExternalDependencies exported = links.closure().external();
    assertThat(exported.links())
        .contains(
            new ExternalDependencies.Flag("-lsys"),
            new ExternalDependencies.ImportedTarget(
                "shapes::shapes", false, false, List.of("-lshapes")));
    assertThat(exported.packages())
        .containsExactly(
            new ExternalDependencies.PackageReference(
                "shapes", List.of("2.1", "EXACT"), true, List.of("round"), List.of(), null));
  }

  @Test
  void aSystemLibraryLosesTheVersionOfThisMachinesFile() throws IOException {
    Path file =
        Files.copy(
            links.tree().resolve("libinner.so"), links.root.resolve("system/libinner.so.1.2.13"));
    assertThat(links.closure().scope().places().linkName(file)).hasFileName("libinner.so");
  }

  @Test
  void otherSharedLibrariesShipAfterThoseThatTheyNeed() throws IOException {
    assertThat(links.closure().external().shipped())
        .extracting(ExternalDependencies.ShippedFile::name)
        .containsExactly("libinner.so", "libouter.so");
  }

  @Test
  void aNativeDependencyIsFoundUnlessItIsEmbedded() throws IOException {
    assertThat(merged(withDependency(false))).doesNotContain("libcore.a");
    assertThat(withDependency(false).external().links())
        .contains(new ExternalDependencies.ImportedTarget("core::core", true));
    assertThat(merged(withDependency(true))).contains("libcore.a");
  }

  @Test
  void optionsAndFrameworksArePassedOn() throws IOException {
    assertThat(links.closure().external().options()).containsExactly(List.of("-Wl,--wrap=malloc"));
    assertThat(links.closure().external().links())
        .contains(new ExternalDependencies.Flag("-framework Metal"));
  }

  @Test
  void whatIsOnlyBuiltFirstIsNotMerged() throws IOException {
    assertThat(links.tree().resolve("libunlinked.a")).exists();
    assertThat(merged(links.closure())).doesNotContain("libunlinked.a");
  }

  @Test
  void excludesTakeTargetsAndPatternsAndWarnOfTheRest() throws IOException {
    Closure closure =
        links.closure(List.of(), List.of("imported", "*searched*", "mistyped"), List.of());
    assertThat(merged(closure))
        .contains("libwrapped.a")
        .doesNotContain("libimported.a", "libsearched.a");
    assertThat(links.log.warnings)
        .filteredOn(warning -> warning.contains("<excludes>"))
        .singleElement()
        .asString()
        .contains("mistyped");
  }

  @Test
  void aMissingFileIsNamedWithWhatLinksIt() throws IOException {
    Files.delete(links.root.resolve("project/vendor/libimported.a"));
    assertThatThrownBy(links::closure)
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll("vendor/libimported.a", "demo > imported", "does not exist");
  }

  @Test
  void aSharedTargetGivesItsObjectsAndStaticDependencies(@TempDir Path other) throws IOException {
    Closure closure = new Recording("shared", other).closure();
    assertThat(merged(closure)).containsExactly("demo.c.o", "libhelper.a");
    assertThat(closure.inputs()).extracting(Input::direct).containsExactly(true, false);
    assertThat(closure.external().shipped()).isEmpty();
    assertThat(closure.external().links()).containsExactly(new ExternalDependencies.Flag("-lm"));
    // Its private --wrap is applied to the objects instead.
    assertThat(closure.external().options()).isEmpty();
  }

  private Closure withArchive(String name) throws IOException {
    return links.closure(
        List.of(links.root.resolve("project/vendor").resolve(name)), List.of(), List.of());
  }

  private Closure withDependency(boolean embedded) throws IOException {
    Path prefix = links.root.resolve("dependency");
    return links.closure(
        List.of(),
        List.of(),
        List.of(
            new NativePackage(
                "org:core",
                "1",
                "core",
                "core",
                prefix,
                prefix.resolve("libcore.a"),
                List.of(),
                embedded)));
  }

  private static List<String> merged(Closure closure) {
    return closure.inputs().stream().map(input -> input.file().getFileName().toString()).toList();
  }
}
