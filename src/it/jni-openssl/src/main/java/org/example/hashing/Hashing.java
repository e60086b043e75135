package org.example.hashing;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Objects;

/** Message digests from OpenSSL. */
public final class Hashing {
  static {
    NativeLoader.load();
  }

  private Hashing() {}

  public static String hex(String algorithm, String text) {
    byte[] data = text.getBytes(StandardCharsets.UTF_8);
    return HexFormat.of().formatHex(digest(Objects.requireNonNull(algorithm), data));
  }

  private static native byte[] digest(String algorithm, byte[] data);
}
