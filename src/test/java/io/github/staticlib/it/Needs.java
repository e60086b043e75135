package io.github.staticlib.it;

import io.github.staticlib.support.Tools;
import org.opentest4j.TestAbortedException;

/** For {@code selector.groovy}: a missing tool skips the test, except in CI, where it fails. */
public final class Needs {
  private Needs() {}

  /** Each need is the name of a program, or the absolute path of a file. */
  public static boolean all(String... needs) {
    try {
      for (String need : needs) {
        if (need.startsWith("/")) {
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
