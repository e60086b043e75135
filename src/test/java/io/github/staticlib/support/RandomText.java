package io.github.staticlib.support;

import java.util.Random;

/** Seeded text for property tests. */
public final class RandomText {
  private RandomText() {}

  /** From one to {@code most} of the pieces, in any order. */
  public static String of(Random random, int most, String... pieces) {
    StringBuilder text = new StringBuilder();
    for (int count = 1 + random.nextInt(most); count > 0; count--) {
      text.append(pieces[random.nextInt(pieces.length)]);
    }
    return text.toString();
  }
}
