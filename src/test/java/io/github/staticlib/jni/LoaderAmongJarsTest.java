package io.github.staticlib.jni;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.shared.LibraryDescription;
import io.github.staticlib.shared.loader.LoaderSource;
import io.github.staticlib.support.Template;
import io.github.staticlib.support.Tools;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the loaders of two libraries, "one" and "two", that each ship a libvendor.so. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class LoaderAmongJarsTest {
  private static final String NATIVE = "META-INF/native/linux-x86_64/";

  @TempDir static Path built;
  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    JdkHeaders.write(Jdk.HOME, built);
    List<Object> sources = new ArrayList<>(List.of("-d", "classes"));
    for (String name : List.of("one", "two")) {
      Path own = Files.createDirectories(built.resolve(name));
      Path loader = LoaderSource.write(name + ".Loader", name, JarLayout.USUAL, own);
      Path api =
          Jdk.write(
              own.resolve("Api.java"),
              Template.fill(Jdk.class, "Api.java.in", Map.of("package", name)));
      sources.addAll(List.of(loader, api));
      Jdk.write(
          own.resolve("v.c"), "int vendor(void) { return " + (name.equals("one") ? 1 : 2) + "; }");
      Jdk.write(own.resolve("glue.c"), Template.text(Jdk.class, "api.c").replace("PACKAGE", name));
      Tools.run(own, "gcc", "-shared", "-Wl,-soname,libvendor.so", "v.c", "-o", "libvendor.so");
      Tools.run(
          own,
          "gcc",
          "-shared",
          "-fPIC",
          "-I..",
          "glue.c",
          "libvendor.so",
          "-o",
          "lib" + name + ".so");
    }
    // As a shading tool does it: names and strings that start with the package are rewritten.
    for (String type : List.of("one/one/Loader.java", "one/Api.java")) {
      String source =
          Files.readString(built.resolve(type))
              .replace("package one;", "package shaded.one;")
              .replace("\"one", "\"shaded.one");
      sources.add(Jdk.write(built.resolve("shaded").resolve(type), source));
    }
    Jdk.run(built, "javac", sources.toArray());
  }

  @Test
  void aSecondCopyOfAVendorLibraryIsRefusedByName() throws IOException {
    ship("one", "one", "a");
    ship("two", "two", "b");
    assertThat(run("one.Api", "print", "two.Api"))
        .startsWith("1\n")
        .contains("library two", "its own libvendor.so", "library one has loaded");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void equalCopiesAreShared() throws IOException {
    ship("one", "one", "a");
    ship("two", "one", "b");
    assertThat(run("one.Api", "print", "two.Api")).isEqualTo("1\n1\n");
  }

  @Test
  void mergedJarsCannotSwapAVendorLibrary() throws IOException {
    ship("one", "one", "a");
    ship("two", "two", "a");
    assertThat(run("one.Api", "print")).contains("libvendor.so is not the one", "merged");
  }

  @Test
  void relocationIsNamedAsTheCause() throws IOException {
    ship("one", "one", "a");
    assertThat(run("shaded.one.Api", "print"))
        .contains("one.Api, which has been relocated to shaded.one.Api");
    Path description = folder.resolve("a").resolve(LibraryDescription.path("linux-x86_64", "one"));
    Files.writeString(description, Files.readString(description).replace("one.Api", "gone.Api"));
    assertThat(run("one.Api", "print")).contains("gone.Api, which is missing", "relocat");
  }

  @Test
  void aFailureSaysWhatTheLibraryNeeds() throws IOException {
    ship("one", "one", "a");
    Files.writeString(folder.resolve("a/" + NATIVE + "libone.so"), "damaged");
    assertThat(run("one.Api", "print")).contains("The library needs glibc 2.99");
  }

  @Test
  void aCrashNamesItsFunctionAndTheNextJvmTidiesUp() throws Exception {
    ship("one", "one", "a");
    Process crashing = start("one.Api", "crash");
    assertThat(new String(crashing.getInputStream().readAllBytes(), UTF_8))
        .containsPattern("libone\\.so.*read_through");
    crashing.waitFor();
    assertThat(Files.getPosixFilePermissions(FileTrees.children(folder.resolve("tmp")).get(0)))
        .hasSize(3)
        .allMatch(each -> each.name().startsWith("OWNER"));
    assertThat(run("one.Api", "print")).isEqualTo("1\n");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void theFilesOfALivingJvmStayHoweverOldTheyAre() throws Exception {
    ship("one", "one", "a");
    ship("two", "one", "b");
    // Its second loader has looked at the first one's locks, which must not have freed them.
    Process living = start("one.Api", "wait", "two.Api");
    try (BufferedReader output = living.inputReader()) {
      assertThat(output.lines().limit(2)).containsExactly("1", "1");
      List<Path> files = FileTrees.files(folder.resolve("tmp"));
      for (Path each : FileTrees.children(folder.resolve("tmp"))) {
        Files.setLastModifiedTime(each, FileTime.fromMillis(0));
      }
      assertThat(run("one.Api", "print")).isEqualTo("1\n");
      assertThat(FileTrees.files(folder.resolve("tmp")))
          .isEqualTo(files)
          .anyMatch(file -> file.endsWith("libone.so"));
    } finally {
      living.getOutputStream().close();
      living.waitFor();
    }
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  private void ship(String name, String vendorOf, String jar) throws IOException {
    Path root = folder.resolve(jar);
    Path vendor = built.resolve(vendorOf).resolve("libvendor.so");
    String file = "lib" + name + ".so";
    AtomicFiles.copy(built.resolve(name).resolve(file), root.resolve(NATIVE + file));
    AtomicFiles.copy(vendor, root.resolve(NATIVE + "libvendor.so"));
    LibraryDescription description =
        new LibraryDescription(
            NATIVE,
            file,
            List.of("libvendor.so"),
            false,
            new TreeMap<>(Map.of("libvendor.so", LibraryDescription.checksum(vendor))),
            List.of(name + ".Api"),
            "glibc 2.99",
            "");
    Jdk.write(root.resolve(LibraryDescription.path("linux-x86_64", name)), description.text());
  }

  private String run(String... arguments) {
    return Jdk.run(folder, "java", options(arguments).toArray());
  }

  private Process start(String... arguments) throws IOException {
    List<String> command = options(arguments);
    command.add(0, Jdk.HOME.resolve("bin/java").toString());
    return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
  }

  private static List<String> options(String... arguments) {
    List<String> options =
        new ArrayList<>(
            List.of(
                "--enable-native-access=ALL-UNNAMED",
                "-XX:-CreateCoredumpOnCrash",
                "-Dstaticlib.native.tmpdir=tmp",
                "-cp",
                built.resolve("classes") + ":a:b"));
    options.addAll(List.of(arguments));
    return options;
  }
}
