package io.github.staticlib.closure;

import java.util.List;

/**
 * A link line, read as the linker would.
 *
 * @param directories from {@code -L}
 * @param runDirectories from {@code -rpath} and {@code -rpath-link}
 */
record LinkLine(List<Item> items, List<String> directories, List<String> runDirectories) {
  sealed interface Item {}

  /** The state of {@code --whole-archive}, {@code -Bstatic} and {@code --no-as-needed}. */
  record Mode(boolean whole, boolean staticOnly, boolean alwaysNeeded) {
    static final Mode PLAIN = new Mode(false, false, false);

    Mode withWhole(boolean on) {
      return new Mode(on, staticOnly, alwaysNeeded);
    }

    /** The flag, with whatever makes a GNU linker take it in this mode and then go on as before. */
    String around(String flag) {
      return equals(PLAIN)
          ? flag
          : "-Wl,--push-state,"
              + (whole ? "--whole-archive," : "")
              + (staticOnly ? "-Bstatic," : "")
              + (alwaysNeeded ? "--no-as-needed," : "")
              + flag
              + ",--pop-state";
    }
  }

  record FileItem(String path, Mode mode) implements Item {}

  /** {@code -l<name>}; the name starts with a colon if it is a whole file name. */
  record Named(String name, Mode mode) implements Item {}

  /** Words for the compiler driver that stay together. */
  record Option(List<String> words) implements Item {}
}
