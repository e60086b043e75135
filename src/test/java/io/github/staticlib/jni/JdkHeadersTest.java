package io.github.staticlib.jni;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JdkHeadersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "17, x86_64-linux-gnu, int, long, probe",
    "17, armv7-linux-gnueabihf, int, long long, probe",
    "17, arm64-apple-macos, int, long, _probe",
    "17, x86_64-windows-msvc, long, long long, probe",
    "21.0.9, x86_64-windows-msvc, long, long long, probe",
    "21.0.10, x86_64-windows-msvc, int, long long, probe",
    "25, x86_64-windows-msvc, int, long long, probe",
    "17, i686-windows-gnu, long, long long, _probe@8"
  })
  void typesAndCallingConventionFollowTheTarget(
      String jdk, String target, String jint, String jlong, String symbol) throws IOException {
    Jdk.write(folder.resolve("jdk/include/jni.h"), "#include \"jni_md.h\"\n");
    Jdk.write(folder.resolve("jdk/release"), "JAVA_VERSION=\"" + jdk + "\"\n");
    assertThat(JdkHeaders.write(folder.resolve("jdk"), folder.resolve("h"))).isTrue();
    Jdk.write(
        folder.resolve("a.c"),
        """
        #include <jni.h>
        JNIEXPORT jint JNICALL probe(jlong);
        JNIEXPORT %s JNICALL probe(%s a) { return sizeof a; }
        """
            .formatted(jint, jlong));
    Tools.run(folder, "clang", "--target=" + target, "-Werror", "-Ih", "-c", "a.c", "-o", "a.o");
    assertThat(Tools.run(folder, "llvm-nm", "a.o").lines())
        .anyMatch(l -> l.endsWith("T " + symbol));
  }

  @Test
  void copiesTheJdksHeadersOnlyWhenTheyChange() throws IOException {
    JdkHeaders.write(Jdk.HOME, folder);
    Path header = Files.setLastModifiedTime(folder.resolve("jni.h"), FileTime.fromMillis(0));
    JdkHeaders.write(Jdk.HOME, folder);
    assertThat(header).hasSameBinaryContentAs(Jdk.HOME.resolve("include/jni.h"));
    assertThat(Files.getLastModifiedTime(header).toMillis()).isZero();
  }

  @Test
  void tellsWhenJavaHasNoHeaders() throws IOException {
    assertThat(JdkHeaders.write(folder, folder.resolve("h"))).isFalse();
  }
}
