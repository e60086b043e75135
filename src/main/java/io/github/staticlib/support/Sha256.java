package io.github.staticlib.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 in lower-case hexadecimal. */
public final class Sha256 {
  private Sha256() {}

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  public static String finish(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest());
  }

  public static String of(Path file) throws IOException {
    return of(file, 0, Long.MAX_VALUE);
  }

  /** Of a part of the file, which ends with the file at the latest. */
  public static String of(Path file, long offset, long length) throws IOException {
    MessageDigest digest = newDigest();
    byte[] buffer = new byte[16 << 10];
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(offset);
      long left = length;
      for (int count;
          (count = in.read(buffer, 0, (int) Math.min(buffer.length, left))) > 0;
          left -= count) {
        digest.update(buffer, 0, count);
      }
    }
    return finish(digest);
  }

  public static String of(String text) {
    return HexFormat.of().formatHex(newDigest().digest(text.getBytes(UTF_8)));
  }
}
