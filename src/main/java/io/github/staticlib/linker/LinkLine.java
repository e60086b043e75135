package io.github.staticlib.linker;

import java.util.List;

/**
 * A link line, read as the linker would.
 *
 * @param directories from {@code -L}
 * @param runDirectories from {@code -rpath} and {@code -rpath-link}
 */
public record LinkLine(List<Item> items, List<String> directories, List<String> runDirectories) {
  public sealed interface Item {}

  /** The state of {@code --whole-archive}, {@code -Bstatic} and {@code --no-as-needed}. */
  public record Mode(boolean whole, boolean staticOnly, boolean alwaysNeeded) {
    public static final Mode PLAIN = new Mode(false, false, false);

    public boolean isPlain() {
      return !whole && !staticOnly && !alwaysNeeded;
    }

    Mode withWhole(boolean on) {
      return new Mode(on, staticOnly, alwaysNeeded);
    }
  }

  public record FileItem(String path, Mode mode) implements Item {}

  /** {@code -l<name>}; the name starts with a colon if it is a whole file name. */
  public record Named(String name, Mode mode) implements Item {}

  /** Words for the compiler driver that stay together. */
  public record Option(List<String> words) implements Item {}
}
