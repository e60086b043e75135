package io.github.staticlib.collect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.request.BuildMemory;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.RecordingLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseCollectorTest {
  private static final String ARM = "linux-aarch_64";

  private static final Map<String, String> HEADER = Map.of("include/demo.h", "int demo();");

  private final RecordingLog log = new RecordingLog();

  @TempDir Path folder;

  @Test
  void aBuiltLibraryReplacesThePrecompiledOneOfEveryOtherJar() throws IOException {
    jar(
        "a",
        Map.of(
            description(ARM),
            "folder=arm/\nfile=liba.so",
            "arm/liba.so",
            "built",
            "win/a.dll",
            "precompiled"));
    jar(
        "b",
        Map.of(
            description("windows-x86_64"),
            "folder=win/\nfile=a.dll",
            "arm/liba.so",
            "precompiled",
            "win/a.dll",
            "built"));
    AtomicFiles.writeIfChanged(classes().resolve("arm/liba.so"), "precompiled");

    collect(Map.of(ARM, "arm", "windows-x86_64", "win"), ARM, "windows-x86_64");
    assertThat(classes().resolve("arm/liba.so")).hasContent("built");
    assertThat(classes().resolve("win/a.dll")).hasContent("built");
  }

  @Test
  void carriesEachPlatformsSbomAndEveryDifferentLicenceText() throws IOException {
    String sbom = "META-INF/sbom/demo-" + ARM + ".cdx.json";
    jar(
        "a",
        Map.of(
            description(ARM),
            "folder=arm/\nfile=liba.so",
            "arm/liba.so",
            "built",
            sbom,
            "{}",
            "META-INF/licenses/LICENSE",
            "one\r\ntwo\r\n",
            "META-INF/licenses/zlib/copyright",
            "Fedora's",
            "META-INF/licenses/neon/NOTICE",
            "only here"));
    Path licences = classes().resolve("META-INF/licenses");
    AtomicFiles.writeIfChanged(licences.resolve("LICENSE"), "one\ntwo\n");
    AtomicFiles.writeIfChanged(licences.resolve("zlib/copyright"), "Debian's");

    for (int run = 0; run < 2; run++) {
      collect(Map.of());
      assertThat(classes().resolve(sbom)).hasContent("{}");
      assertThat(
              FileTrees.files(licences).stream()
                  .map(file -> FileTrees.slashed(licences.relativize(file))))
          .containsExactlyInAnyOrder(
              "LICENSE", "zlib/copyright", ARM + "/zlib/copyright", "neon/NOTICE");
      assertThat(licences.resolve("zlib/copyright")).hasContent("Debian's");
    }
  }

  @Test
  void refusesAnotherPlatformAtThePlaceOfThisMachines() throws IOException {
    jar("a", Map.of(description(ARM), "folder=lib/\nfile=liba.so", "lib/liba.so", "arm"));
    AtomicFiles.writeIfChanged(
        classes().resolve(description("linux-x86_64")), "folder=lib/\nfile=liba.so");

    assertThatThrownBy(() -> collect(Map.of()))
        .hasMessageContainingAll(ARM, "linux-x86_64", "lib/liba.so", "<jniDirectories>");
  }

  @Test
  void refusesAJarThatLacksTheLibraryWhichItDescribes() throws IOException {
    jar("a", Map.of(description(ARM), "folder=lib/\nfile=liba.so"));

    assertThatThrownBy(() -> collect(Map.of()))
        .hasMessageContainingAll("demo-1.jar", "lib/liba.so");
  }

  @Test
  void warnsOfAnArtifactThatOnlyOtherPlatformsHave() throws IOException {
    packageZip("linux-x86_64", "linux-x86_64");
    packageZip(ARM, ARM);
    packageZip("extra-" + ARM, ARM);
    packageZip(ARM + "-debug", ARM);
    zip("demo-1-linux-x86_64-headers.zip", HEADER);

    collect(Map.of());
    assertThat(log.warnings)
        .singleElement()
        .asString()
        .contains("lacks demo-1-" + ARM + "-headers.zip, although", "<attach>");

    log.warnings.clear();
    zip("demo-1-" + ARM + "-headers.zip", HEADER);
    collect(Map.of());
    assertThat(log.warnings).isEmpty();
  }

  private void packageZip(String classifier, String platform) throws IOException {
    String manifest =
        """
        {"formatVersion": 1, "groupId": "g", "artifactId": "demo", "version": "1",
         "packageName": "demo", "libraryName": "demo", "library": "lib/libdemo.a",
         "platform": "%s", "classifier": "%s", "buildType": "Release",
         "dependencies": [], "sharedLibraries": []}
        """
            .formatted(platform, classifier);
    Map<String, String> entries = new HashMap<>(HEADER);
    entries.put("share/demo/manifest.json", manifest);
    zip("demo-1-" + classifier + ".zip", entries);
  }

  private void collect(Map<String, String> directories, String... required) throws IOException {
    ModuleInfo module =
        new ModuleInfo(
            new Coordinates("g", "demo", "1"),
            folder,
            folder.resolve("target"),
            "demo-1",
            classes(),
            List.of(),
            List.of(),
            true,
            false,
            "default",
            Set.of("default"),
            new BuildMemory(),
            "");
    ReleaseCollector.run(
        module,
        folder.resolve("collected"),
        List.of(required),
        JarLayout.of(directories, null),
        List.of(),
        null,
        log);
  }

  private void jar(String machine, Map<String, String> entries) throws IOException {
    zip(machine + "/demo-1.jar", entries);
  }

  private void zip(String path, Map<String, String> entries) throws IOException {
    Path file = folder.resolve("collected").resolve(path);
    Files.createDirectories(file.getParent());
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(UTF_8));
      }
    }
  }

  private Path classes() {
    return folder.resolve("target/classes");
  }

  private static String description(String platform) {
    return "META-INF/staticlib/" + platform + "/demo.properties";
  }
}
