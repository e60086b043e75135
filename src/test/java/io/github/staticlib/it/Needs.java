package io.github.staticlib.it;

import io.github.staticlib.support.Tools;
import org.opentest4j.TestAbortedException;

/** For {@code selector.groovy}: a missing tool skips the test, except in CI, where it fails. */
public final class Needs {
  private Needs() {}

  /** Each is the name of a program, an absolute path, or a {@code $VARIABLE} that holds one. */
  public static boolean all(String... needs) {
    try {
      for (String need : needs) {
        if (need.startsWith("$")) {
          Tools.file(System.getenv().getOrDefault(need.substring(1), need));
        } else if (need.startsWith("/")) {
          Tools.file(need);
        } else {
          Tools.find(need);
        }
      }
      return true;
    } catch (TestAbortedException missing) {
      System.out.println(missing.getMessage());
      return false;
    }
  }
}
