package io.github.staticlib.bundle.installed;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.install.Staging;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallPathsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "include(${here}/demoTargets.cmake)|include(${here}/demoTargets.cmake)",
        "include(\"/demoTargets.cmake\")|include(\"/demoTargets.cmake\")",
        "${prefix}/demo/x /share/demo /demo-2|${prefix}/demo/x /share/demo /demo-2",
        "set(A /demo \"/demo/src;/demo\")|set(A R/absent \"R/absent/src;R/absent\")",
        "-I/demo/api -Wl,-T,/demo/x.ld $<LINK_ONLY:/demo/v.a>|-IR/absent/api -Wl,-T,R/absent/x.ld $<LINK_ONLY:R/absent/v.a>"
      })
  void aFolderOfTheMachineMatchesByWholeNames(String text, String hidden) {
    assertThat(paths("/usr/local").hide(text, "R")).isEqualTo(hidden);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/usr/local|prefix=/usr/local|prefix=R",
        "/usr/local|-I/usr/local/include -L/usr/local/other|-IR/include -L/usr/local/other",
        "/usr/local|/usr/localised /opt/usr/local/include|/usr/localised /opt/usr/local/include",
        "/usr|\"/usr/include/demo.h\" /usr/include/zlib.h|\"R/include/demo.h\" /usr/include/zlib.h",
        "''|set(A /include \"/\" include)|set(A R/include \"/\" include)",
        "C:/Program Files (x86)/demo|\"c:/program files (x86)/demo/include\"|\"R/include\""
      })
  void onlyWhatIsInstalledMovesWithThePackage(String prefix, String text, String moved) {
    assertThat(paths(prefix).relocate(text, "R")).isEqualTo(moved);
  }

  private static InstallPaths paths(String prefix) {
    return new InstallPaths(
        new Installation(prefix, List.of(), List.of(), List.of(), Set.of(), List.of()),
        new Staging(
            new TreeMap<>(
                Map.of(
                    "include/demo.h", new Staging.StagedFile(Path.of("demo.h"), null, "", false))),
            List.of()),
        List.of("/demo"));
  }
}
