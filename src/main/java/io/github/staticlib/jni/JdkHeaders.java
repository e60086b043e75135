package io.github.staticlib.jni;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.shared.GeneratedFiles;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Provides jni.h and its companions for any target, although a JDK has them only for its own. */
public final class JdkHeaders {
  /** Until 21.0.10, {@code jint} was {@code long} on Windows. C++ tells that from {@code int}. */
  private static final Pattern VERSION_WITH_LONG_JINT =
      Pattern.compile("JAVA_VERSION=\"(?:\\d|1\\d|20|21(?!\\.0\\.\\d\\d))\\b");

  private JdkHeaders() {}

  /** Removes all other headers from the folder. Returns false if this Java has no jni.h. */
  public static boolean write(Path javaHome, Path folder) throws IOException {
    Path include = javaHome.resolve("include");
    if (!Files.isRegularFile(include.resolve("jni.h"))) {
      return false;
    }
    Map<String, byte[]> headers = new TreeMap<>();
    for (Path file : FileTrees.children(include)) {
      String name = file.getFileName().toString();
      if (name.endsWith(".h") && Files.isRegularFile(file)) {
        headers.put(name, Files.readAllBytes(file));
      }
    }
    String windowsInt = hasLongJint(javaHome) ? "long" : "int";
    String jniMd = Template.fill(JdkHeaders.class, "jni_md.h.in", Map.of("windowsInt", windowsInt));
    headers.put("jni_md.h", jniMd.getBytes(UTF_8));
    if (headers.containsKey("jawt.h")) {
      headers.put("jawt_md.h", Template.text(JdkHeaders.class, "jawt_md.h").getBytes(UTF_8));
    }
    GeneratedFiles.replaceHeaders(folder, headers);
    return true;
  }

  private static boolean hasLongJint(Path javaHome) throws IOException {
    Path release = javaHome.resolve("release");
    return Files.isRegularFile(release)
        && VERSION_WITH_LONG_JINT.matcher(Files.readString(release, ISO_8859_1)).find();
  }
}
