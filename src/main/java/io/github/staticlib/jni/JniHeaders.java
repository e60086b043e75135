package io.github.staticlib.jni;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.jni.NativeClass.Constant;
import io.github.staticlib.jni.NativeClass.Method;
import io.github.staticlib.shared.GeneratedFiles;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes the headers that {@code javac -h} writes on Unix. On Windows javac ends long constants
 * with {@code i64}, which MinGW rejects, so the Unix form serves all hosts.
 */
public final class JniHeaders {
  private JniHeaders() {}

  /** Removes all other headers from the folder. Like javac, skips local and anonymous classes. */
  public static void write(List<NativeClass> classes, Path folder) throws IOException {
    Map<String, byte[]> headers = new TreeMap<>();
    for (NativeClass type : classes) {
      if (type.canonicalName() != null) {
        headers.put(
            type.name().replace('.', '_').replace('$', '_') + ".h",
            header(type, Mangling.className(type.canonicalName())).getBytes(UTF_8));
      }
    }
    GeneratedFiles.replaceHeaders(folder, headers);
  }

  private static String header(NativeClass type, String name) throws IOException {
    StringBuilder declarations = new StringBuilder();
    for (Constant constant : type.constants()) {
      String macro = name + "_" + Mangling.memberName(constant.name());
      declarations.append("#undef " + macro + "\n");
      declarations.append("#define " + macro + " " + literal(constant.value()) + "\n");
    }
    for (Method method : type.methods()) {
      declarations.append(
          Template.fill(
              JniHeaders.class,
              "method.h.in",
              Map.of(
                  "className", name,
                  "methodName", Mangling.memberName(method.name()),
                  "signature", method.sourceDescriptor().replace("*/", "* /"),
                  "returnType", method.returnType(),
                  "symbol", type.symbol(method),
                  "parameterTypes", String.join(", ", method.parameterTypes()))));
    }
    return Template.fill(
        JniHeaders.class,
        "class.h.in",
        Map.of("name", name, "declarations", declarations.toString()));
  }

  private static String literal(Number value) {
    if (value instanceof Float) {
      return value.toString().replace("Infinity", "Inf") + "f";
    }
    if (value instanceof Double) {
      return value.toString().replace("Infinity", "InfD");
    }
    return value + (value instanceof Long ? "LL" : "L");
  }
}
