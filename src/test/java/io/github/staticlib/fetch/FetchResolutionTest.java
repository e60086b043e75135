package io.github.staticlib.fetch;

import static io.github.staticlib.fetch.Repository.PLATFORM;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.support.RandomText;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FetchResolutionTest extends FetchTest {
  @Test
  void dependenciesComeAlongUnlessEmbedded() throws Exception {
    repository.publish("app", "1", PLATFORM, "middle:1", "inside:1:embedded");
    repository.publish("middle", "1", PLATFORM, "base:1");
    assertThat(client.script("app:1", repository.url()).fails())
        .contains(
            "org.acme:base:1 with the classifier linux-x86_64",
            "org.acme:app:1 -> org.acme:middle:1 -> org.acme:base:1");

    repository.publish("base", "1", PLATFORM, "app:1");
    assertThat(client.script("app:1", repository.url()).succeeds()).contains("app, middle, base.");
  }

  @Test
  void twoVersionsStopUnlessOneIsNamed() throws Exception {
    diamond();
    assertThat(client.script("left:1;right:1", repository.url()).fails())
        .contains("org.acme:left:1 -> org.acme:base:1.0", "org.acme:right:1 -> org.acme:base:1.1");
    assertThat(client.script("base:1.0;base:1.1", repository.url()).fails())
        .contains("are requested");

    assertThat(client.script("left:1;right:1;base:1.1", repository.url()).succeeds())
        .doesNotContain("Warning");
    assertThat(client.header("base")).startsWith("base 1.1");
    assertThat(client.script("left:1;base:2.0", repository.url()).succeeds())
        .contains("another major version");
  }

  @Test
  void callsShareOneChoice() throws Exception {
    diamond();
    String find = "find_package(base CONFIG REQUIRED)\n";
    assertThat(client.project("NONE", call("left:1") + call("base:1.1") + find).succeeds())
        .contains("Found base 1.1");
    assertThat(client.project("NONE", call("left:1") + call("right:1")).fails())
        .contains("Two versions of org.acme:base");
    assertThat(client.project("NONE", call("left:1") + find + call("base:1.1")).fails())
        .contains("before the first find_package");
  }

  @Test
  void anotherVersionReplacesWhatTheBuildTreeRemembers() throws Exception {
    for (String version : new String[] {"1", "2"}) {
      Map<String, String> files = Repository.files("demo", version, PLATFORM);
      files.put("share/other/other-config.cmake", "message(STATUS \"Other " + version + "\")");
      repository.publish("demo", version, PLATFORM, files);
      String log =
          client
              .project(
                  "NONE",
                  call("demo:" + version) + "find_package(demo)\nfind_package(Other REQUIRED)",
                  "-DCMAKE_FIND_ROOT_PATH=" + folder.resolve("sysroot"),
                  "-DCMAKE_FIND_ROOT_PATH_MODE_PACKAGE=ONLY")
              .succeeds();
      assertThat(log).contains("Found demo " + version, "Other " + version);
    }
  }

  @Test
  void aCallInAFunctionServesTheWholeProject() throws Exception {
    repository.publish("demo", "1", PLATFORM);
    String commands = "function(f)\n" + call("demo:1") + "endfunction()\nf()\nfind_package(demo)";
    assertThat(client.project("NONE", commands).succeeds()).contains("Found demo 1");
  }

  @Test
  void dependenciesOfAnUnusualClassifierFallBackOnThePlatform() throws Exception {
    repository.publish("demo", "1", "extra-" + PLATFORM, "base:1");
    repository.publish("base", "1", PLATFORM);
    client.script("demo:1", repository.url(), "-DCLASSIFIER=extra-" + PLATFORM).succeeds();
    assertThat(client.header("base")).endsWith(" " + PLATFORM);
  }

  @Test
  void twoPackagesOfOneNameStop() throws Exception {
    repository.publish("demo", "1", PLATFORM);
    repository.publish("fork", "1", PLATFORM, Repository.files("demo", "2", PLATFORM));
    assertThat(client.script("demo:1;fork:1", repository.url()).fails())
        .contains("the name demo", "org.acme:demo:1", "org.acme:fork:1");
  }

  @Test
  void aPrefixLosesOnlyTheFilesOfTheOldVersion() throws Exception {
    publishWith("demo", "1", "include/old \u00e9.h", "");
    repository.publish("demo", "2", PLATFORM);
    client.script("demo:1", repository.url()).succeeds();
    assertThat(FileTrees.files(client.path("prefix/include"))).hasSize(2);
    Path own = Files.writeString(client.path("prefix/include/own.h"), "");
    Path header = client.path("prefix/include/demo.h");
    Files.setLastModifiedTime(header, FileTime.fromMillis(0));
    client.script("demo:1", repository.url()).succeeds();
    assertThat(Files.getLastModifiedTime(header).toMillis()).isZero();

    client.script("demo:2", repository.url()).succeeds();
    assertThat(FileTrees.files(client.path("prefix/include"))).containsOnly(header, own);
  }

  @Test
  void packagesThatDisagreeOnAFileShareNoPrefix() throws Exception {
    publishWith("one", "1", "include/config.h", "one");
    publishWith("two", "1", "include/config.h", "two");
    assertThat(client.script("one:1;two:1", repository.url()).fails()).contains("include/config.h");
    assertThat(client.path("prefix")).doesNotExist();
  }

  @Test
  void coordinatesAreData() throws Exception {
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      String text =
          RandomText.of(random, 3, "..", "a", "1", ".")
              + RandomText.of(random, 3, "/", "\\", "${x}", "\"", ")", "|", ">", "[", "\n.", ";");
      assertThat(client.script("demo:" + text, repository.url()).fails())
          .as(text)
          .contains("groupId:artifactId:version");

      Map<String, String> files = Repository.files("demo", "1", PLATFORM);
      JsonObject manifest =
          Repository.manifest("demo", PLATFORM, "base:" + (i % 2 == 0 ? text : 1));
      manifest.addProperty("packageName", i % 2 == 0 ? "demo" : text);
      files.put("share/demo/manifest.json", manifest.toString());
      repository.publish("demo", "1", PLATFORM, files);
      assertThat(client.script("demo:1", repository.url()).fails()).as(text).contains("is damaged");
      assertThat(client.cached()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../../../out", "a/../../../../out", "..\\..\\..\\out", "a;b", "C:out", ""})
  void entriesStayInTheCache(String name) throws Exception {
    publishWith("demo", "1", name.isEmpty() ? client.path("out").toString() : name, "");
    assertThat(client.script("demo:1", repository.url()).fails()).contains("lead out of");
    assertThat(client.path("out")).doesNotExist();
    assertThat(client.cached()).isEmpty();
  }

  @Test
  void linksAndOtherFilesAreRefused() throws Exception {
    Path zip = repository.publish("demo", "1", PLATFORM, Map.of("README", ""));
    Files.delete(Path.of(zip + ".sha1"));
    assertThat(client.script("demo:1", repository.url()).fails()).contains("is no package");

    Files.writeString(zip, "<html>Sign in</html>");
    assertThat(client.script("demo:1", repository.url()).fails()).contains("Cannot unpack");

    publishWith("demo", "2", "share/demo/manifest.json", "{\"formatVersion\": 2}");
    assertThat(client.script("demo:2", repository.url()).fails()).contains("format 2", "newer");

    Files.createSymbolicLink(folder.resolve("link"), client.path("."));
    Tools.run(folder, "cmake", "-E", "tar", "cf", zip, "--format=zip", "link");
    assertThat(client.script("demo:1", repository.url()).fails()).contains("has a link");
    assertThat(client.cached()).isEmpty();
  }

  private void diamond() throws IOException {
    repository.publish("left", "1", PLATFORM, "base:1.0");
    repository.publish("right", "1", PLATFORM, "base:1.1");
    for (String version : new String[] {"1.0", "1.1", "2.0"}) {
      repository.publish("base", version, PLATFORM);
    }
  }

  private void publishWith(String artifact, String version, String file, String content)
      throws IOException {
    Map<String, String> files = Repository.files(artifact, version, PLATFORM);
    files.put(file, content);
    repository.publish(artifact, version, PLATFORM, files);
  }

  private String call(String coordinates) {
    return "staticlib_fetch(org.acme:%s CLASSIFIER %s REPOSITORIES \"%s\")\n"
        .formatted(coordinates, PLATFORM, repository.url());
  }
}
