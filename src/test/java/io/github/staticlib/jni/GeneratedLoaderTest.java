package io.github.staticlib.jni;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.it.Jdks;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.shared.loader.LoaderSource;
import io.github.staticlib.support.Template;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the generated loader in JVMs of its own, on a library that needs a vendor's library. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class GeneratedLoaderTest {
  private static final String ANSWERS = "42\n".repeat(6);
  private static final String HOST = "linux-x86_64";

  @TempDir static Path built;
  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    Path loader = LoaderSource.write("demo.Loader", "demo", JarLayout.USUAL, built);
    Jdk.write(built.resolve("App.java"), Template.text(Jdk.class, "App.java.in"));
    Jdk.run(built, "javac", "-d", "classes", loader, "App.java");
    JdkHeaders.write(Jdk.HOME, built);
    Jdk.write(built.resolve("demo.c"), Template.text(Jdk.class, "demo.c"));
    Jdk.write(built.resolve("v.c"), "int vendor_answer(void) { return 42; }");
    Jdk.write(built.resolve("demo.needs"), "libv.so.1\n");
    Tools.run(built, "gcc", "-shared", "-Wl,-soname,libv.so.1", "v.c", "-o", "libv.so.1");
    Tools.run(built, "gcc", "-shared", "-fPIC", "-I.", "demo.c", "libv.so.1", "-o", "libdemo.so");
  }

  @Test
  void loadsFromAJarInConcurrentJvmsAndLeavesNothing() throws IOException {
    ship(HOST);
    Jdk.run(folder, "jar", "cf", "native é+.jar", "-C", "content", ".");
    assertThat(IntStream.range(0, 3).parallel().mapToObj(i -> run("native é+.jar")))
        .containsExactly(ANSWERS, ANSWERS, ANSWERS);
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64-debug, -Dunrelated",
    "custom, -Ddemo.native.platform=custom",
    "custom, -Dstaticlib.native.platform=custom",
    "linux-aarch_64, -Dos.arch=aarch64",
    "windows-x86_64-mingw, -Dos.name=Windows 11",
    "osx-universal-debug, -Dos.name=Mac OS X"
  })
  void picksThePlatform(String platform, String option) throws IOException {
    ship(platform);
    assertThat(run("content", option)).isEqualTo(ANSWERS);
  }

  @Test
  void wantsMuslWhenJavaIsLinkedToIt() throws Exception {
    Jdk.write(folder.resolve("bin/java.c"), "int main(void) { return 0; }");
    Tools.run(folder, "musl-gcc", "bin/java.c", "-o", "bin/java");
    Jdk.write(
        folder.resolve("Musl.java"),
        """
        class Musl {
          public static void main(String[] arguments) {
            System.setProperty("java.home", ".");
            try {
              demo.Loader.load();
            } catch (UnsatisfiedLinkError e) {
              System.out.print(e);
            }
          }
        }
        """);
    assertThat(Jdk.run(folder, "java", "-cp", built.resolve("classes"), "Musl.java"))
        .contains("no META-INF/native/linux-x86_64-musl/libdemo.so");
  }

  @Test
  void loadsFromAGivenFileOrFolder() {
    for (Path path : List.of(built, built.resolve("libdemo.so"))) {
      assertThat(run("none", "-Ddemo.native.path=" + path)).contains("42\n");
    }
    assertThat(run("none", "-Ddemo.native.path=gone")).contains("gone", "-Ddemo.native.path");
  }

  @Test
  void failureListsThePlatformsOfThisLibrary() throws IOException {
    Jdk.write(folder.resolve("content/META-INF/native/osx-aarch_64/libdemo.dylib"), "");
    Jdk.write(folder.resolve("content/META-INF/native/aix-ppc_64/libother.so"), "");
    Jdk.write(folder.resolve("jar/META-INF/native/windows-x86_64/demo.dll"), "");
    Jdk.run(folder, "jar", "cf", "w.jar", "-C", "jar", "META-INF/native/windows-x86_64/demo.dll");
    assertThat(run("content:w.jar"))
        .contains("UnsatisfiedLinkError", HOST, "for osx-aarch_64, windows-x86_64.");
  }

  @Test
  void failureNamesABadVendorLibraryAndLeavesNothing() throws IOException {
    Path shipped = ship(HOST);
    Files.writeString(shipped.resolve("libv.so.1"), "damaged");
    assertThat(run("content")).contains("Cannot load the native library demo", "libv.so.1");
    Files.delete(shipped.resolve("libv.so.1"));
    assertThat(run("content")).contains("libv.so.1, which is not on the class path");
    Files.writeString(shipped.resolve("demo.needs"), "../escape");
    assertThat(run("content")).contains("only file names");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void blamesTheFolderOnlyIfItIsToBlame() throws IOException {
    Files.writeString(ship(HOST).resolve("libdemo.so"), "damaged");
    assertThat(run("content")).contains("libdemo.so").doesNotContain("mounted", "tmpdir");
    Files.delete(folder.resolve("tmp"));
    Files.writeString(folder.resolve("tmp"), "no folder");
    assertThat(run("content"))
        .contains("read-only", "-Dstaticlib.native.tmpdir")
        .doesNotContain("noexec");
  }

  @Test
  void java8CompilesItAndLoadsOnAnInterruptedThread() throws IOException {
    Path bin = Tools.file(Jdks.of(8).resolve("bin").toString());
    ship(HOST);
    Jdk.write(
        folder.resolve("Cancelled.java"),
        """
        class Cancelled {
          public static void main(String[] arguments) {
            Thread.currentThread().interrupt();
            java.nio.file.Path file = demo.Loader.file();
            System.out.print(App.Api.answer() + " " + Thread.interrupted() + " " + file.getFileName());
            System.out.print(" " + (file.isAbsolute() && file.toFile().isFile()));
          }
        }
        """);
    Tools.run(
        folder,
        bin.resolve("javac").toString(),
        "-Xlint:all",
        "-Werror",
        "-d",
        ".",
        built.resolve("demo/Loader.java"),
        built.resolve("App.java"),
        "Cancelled.java");
    String java = bin.resolve("java").toString();
    assertThat(Tools.run(folder, java, "-cp", ".:content", "Cancelled"))
        .isEqualTo("42 true libdemo.so true");
    assertThat(Tools.run(folder, java, "-cp", ".", "App", "."))
        .contains("It has the library for no platform");
  }

  @Test
  void removesWhatEarlierJvmsLeftAndNothingElse() throws IOException {
    ship(HOST);
    Path tmp = folder.resolve("tmp");
    Jdk.write(tmp.resolve("staticlib-jni-finished/.done"), "");
    Path killed = Jdk.write(tmp.resolve("staticlib-jni-killed/demo.dll"), "").getParent();
    Files.setLastModifiedTime(killed, FileTime.fromMillis(0));
    Path busy = Jdk.write(tmp.resolve("staticlib-jni-busy/demo.dll"), "");
    Path foreign = Jdk.write(tmp.resolve("other/.done"), "");
    Path link = Files.createSymbolicLink(tmp.resolve("staticlib-jni-link"), foreign.getParent());
    assertThat(run("content")).isEqualTo(ANSWERS);
    assertThat(FileTrees.files(tmp)).containsExactly(foreign, busy, link);
  }

  private Path ship(String platform) throws IOException {
    Path target = folder.resolve("content/META-INF/native").resolve(platform);
    for (String name : List.of("libdemo.so", "libv.so.1", "demo.needs")) {
      AtomicFiles.copy(built.resolve(name), target.resolve(name));
    }
    return target;
  }

  private String run(String resources, String... options) {
    Path classes = built.resolve("classes");
    List<Object> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(
        List.of("--enable-native-access=ALL-UNNAMED", "-Dstaticlib.native.tmpdir=tmp"));
    arguments.addAll(List.of("-cp", classes, "App", classes));
    arguments.addAll(List.of(resources.split(":", -1)));
    return Jdk.run(folder, "java", arguments.toArray());
  }
}
