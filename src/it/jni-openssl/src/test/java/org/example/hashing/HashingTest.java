package org.example.hashing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HashingTest {
  @ParameterizedTest
  @ValueSource(strings = {"SHA-256", "SHA-512", "SHA3-256"})
  void agreesWithTheJdk(String algorithm) throws Exception {
    byte[] expected = MessageDigest.getInstance(algorithm).digest("abc".getBytes(UTF_8));
    assertEquals(HexFormat.of().formatHex(expected), Hashing.hex(algorithm, "abc"));
  }

  @Test
  void refusesAnUnknownAlgorithm() {
    assertThrows(IllegalArgumentException.class, () -> Hashing.hex("no such hash", ""));
  }
}
