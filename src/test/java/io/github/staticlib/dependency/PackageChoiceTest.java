package io.github.staticlib.dependency;

import static io.github.staticlib.dependency.Shelf.LINUX;
import static io.github.staticlib.dependency.Shelf.embeds;
import static io.github.staticlib.dependency.Shelf.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.platform.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageChoiceTest {
  private Shelf shelf;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    shelf = new Shelf(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "linux, x86_64, Debug, linux-x86_64 linux-x86_64-debug, linux-x86_64-debug",
    "linux, x86_64, Debug, linux-x86_64 linux-aarch_64-debug, linux-x86_64",
    "linux, x86_64, RelWithDebInfo, linux-x86_64 linux-x86_64-debug, linux-x86_64",
    "osx, aarch_64, Release, osx-universal osx-aarch_64, osx-aarch_64",
    "osx, aarch_64, Release, osx-universal osx-x86_64, osx-universal",
    "osx, aarch_64, Debug, osx-universal-debug osx-aarch_64, osx-universal-debug"
  })
  void takesTheMostFittingPackage(
      String os, String cpu, String buildType, String published, String chosen) throws IOException {
    for (String platform : published.split(" ", -1)) {
      shelf.add("a", Map.of("platform", platform));
    }
    Platform platform = new Platform(os, List.of(cpu), Platform.Abi.DEFAULT);
    assertThat(classifiers(shelf.unpack(platform, buildType, Map.of()))).containsExactly(chosen);
    assertThat(shelf.log.warnings).isEmpty();
  }

  @Test
  void prefersTheModulesOwnKindOfClassifier() throws IOException {
    shelf.add("a");
    shelf.add("a", Map.of("classifier", "avx-linux-x86_64"));
    shelf.add("b");
    assertThat(classifiers(shelf.unpack(LINUX, "Release", Map.of("classifier", "avx-{platform}"))))
        .containsExactly("avx-linux-x86_64", "linux-x86_64");
  }

  @Test
  void warnsOfAReleasePackageInADebugBuildWithMsvc() throws IOException {
    shelf.add("a", Map.of("platform", "windows-x86_64"));
    shelf.unpack(
        new Platform("windows", List.of("x86_64"), Platform.Abi.DEFAULT), "Debug", Map.of());
    assertThat(shelf.log.warnings).singleElement().asString().contains("g:a", "no Debug package");
  }

  @Test
  void picksAmongExplicitZipsAndRefusesThemIfNoneFits() throws IOException {
    shelf.addExplicit("a", "osx-x86_64");
    assertThatThrownBy(shelf::unpack)
        .hasMessageContainingAll("g:a:1.0 is a package for osx-x86_64", "needs linux-x86_64");

    shelf.addExplicit("a", "linux-x86_64");
    shelf.addExplicit("a", "linux-x86_64-debug");
    assertThat(classifiers(shelf.unpack())).containsExactly("linux-x86_64");
    assertThat(classifiers(shelf.unpack(LINUX, "Debug", Map.of())))
        .containsExactly("linux-x86_64-debug");
  }

  @Test
  void refusesTwoModulesWithOnePackageName() throws IOException {
    shelf.add("a");
    shelf.add("fork", Map.of("packageName", "a"));
    assertThatThrownBy(shelf::unpack).hasMessageContainingAll("g:a and g:fork", "<packageName>");
  }

  @Test
  void putsEachAfterWhatItLinksAndSurvivesARing() throws IOException {
    shelf.add("top", links("middle"));
    shelf.add("middle", links("base"));
    shelf.add("base", links("middle"));
    assertThat(shelf.unpack().prefixes().keySet()).containsExactly("base", "middle", "top");
  }

  @Test
  void warnsOfALinkedPackageThatIsMissingOrOfAnotherMajorVersion() throws IOException {
    shelf.add("a", links("missing"), links("major"), links("minor"), embeds("inside"));
    shelf.add("major", Map.of("version", "2.0"));
    shelf.add("minor", Map.of("version", "1.7"));
    shelf.unpack();
    assertThat(shelf.log.warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("links g:missing"),
            second -> assertThat(second).contains("g:major:1.0", "Maven chose 2.0"));
  }

  @Test
  void embedsAPackageWithAllThatItLinks() throws IOException {
    shelf.add("top", links("middle"));
    shelf.add("middle", links("base"));
    shelf.add("base");
    assertThat(embedded("g:middle")).containsExactly("g:base", "g:middle");
    assertThat(embedded()).isEmpty();
  }

  @Test
  void aWildcardEmbedsNoSecondCopyButANameDoes() throws IOException {
    shelf.add("bundle", embeds("base"));
    shelf.add("base");
    assertThat(embedded("g:*")).containsExactly("g:bundle");
    assertThat(embedded("g:bundle", "g:base")).containsExactly("g:bundle", "g:base");
  }

  @Test
  void anEmbedThatMatchesNothingListsTheDependencies() throws IOException {
    shelf.add("a");
    assertThatThrownBy(() -> embedded("a")).hasMessageContainingAll("<embeds> names a", "has: g:a");
  }

  private List<String> embedded(String... patterns) throws IOException {
    return shelf.unpack(patterns).packages().stream()
        .filter(NativePackage::embedded)
        .map(NativePackage::id)
        .toList();
  }

  private static List<String> classifiers(Dependencies dependencies) {
    return dependencies.entries().stream().map(each -> each.manifest().classifier()).toList();
  }
}
