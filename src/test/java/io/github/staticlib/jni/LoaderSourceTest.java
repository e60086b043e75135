package io.github.staticlib.jni;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.request.JarLayout;
import io.github.staticlib.shared.loader.LoaderSource;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoaderSourceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "a.", "a..B", "my-app.B", "a.native.B", "a.record", "../B", "a.File"})
  void refusesUnusableClassNames(String name) {
    assertThatThrownBy(() -> LoaderSource.write(name, "demo", JarLayout.USUAL, folder))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContaining("<loaderClass>");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void compilesWithoutWarningsInTheDefaultPackageWhateverTheLibrarysName() throws Exception {
    String library = "é\"1\n*@className@";
    Path source = LoaderSource.write("Native", library, JarLayout.USUAL, folder);
    assertThat(Files.readString(source, US_ASCII)).doesNotContain("package");
    Jdk.run(
        folder,
        "javac",
        "--release",
        8,
        "-Xlint:all,-options",
        "-Xdoclint:all/public",
        "-Werror",
        source);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      assertThatThrownBy(() -> loader.loadClass("Native").getMethod("load").invoke(null))
          .cause()
          .hasMessageContainingAll("library " + library + ":", "no platform");
    }
  }

  @Test
  void looksWhereTheUserHasPutALibraryByHand() throws Exception {
    JarLayout layout =
        JarLayout.of(Map.of("a-b", "my natives"), Map.of("a-b", "NativeLoader é.bin"));
    Jdk.run(folder, "javac", LoaderSource.write("Own", "demo", layout, folder));
    Jdk.write(
        folder.resolve("Main.java"),
        """
        class Main {
          public static void main(String[] arguments) {
            try {
              Own.load();
            } catch (UnsatisfiedLinkError e) {
              System.out.print(e.getMessage().contains("no my natives/NativeLoader \\u00e9.bin."));
            }
          }
        }
        """);
    assertThat(Jdk.run(folder, "java", "-Ddemo.native.platform=a-b", "-cp", ".", "Main.java"))
        .isEqualTo("true");
  }

  @Test
  void leavesAnUnchangedSourceAlone() throws IOException {
    Path source = LoaderSource.write("a.b.Loader", "demo", JarLayout.USUAL, folder);
    Files.setLastModifiedTime(source, FileTime.fromMillis(0));
    LoaderSource.write("a.b.Loader", "demo", JarLayout.USUAL, folder);
    assertThat(Files.getLastModifiedTime(folder.resolve("a/b/Loader.java")).toMillis()).isZero();
  }
}
