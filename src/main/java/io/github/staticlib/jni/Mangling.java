package io.github.staticlib.jni;

import java.util.HexFormat;
import java.util.Map;

/** The ways in which Java names are spelled in C. */
final class Mangling {
  private static final Map<Character, String> SYMBOL =
      Map.of('.', "_", '/', "_", '_', "_1", ';', "_2", '[', "_3");
  private static final Map<Character, String> CLASS = Map.of('.', "_", '_', "_", '$', "__");
  private static final Map<Character, String> MEMBER = Map.of('_', "_");

  private Mangling() {}

  /** A part of a function's name, as the JNI specification has it. */
  static String symbol(String name) {
    return mangle(name, SYMBOL);
  }

  /** A class in the macros and comments of javac's headers. */
  static String className(String name) {
    return mangle(name, CLASS);
  }

  /** A field or method in the macros and comments of javac's headers. */
  static String memberName(String name) {
    return mangle(name, MEMBER);
  }

  private static String mangle(String name, Map<Character, String> special) {
    StringBuilder mangled = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < 128 && Character.isLetterOrDigit(c)) {
        mangled.append(c);
      } else {
        mangled.append(special.getOrDefault(c, "_0" + HexFormat.of().toHexDigits(c)));
      }
    }
    return mangled.toString();
  }
}
