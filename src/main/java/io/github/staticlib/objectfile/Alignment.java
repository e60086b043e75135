package io.github.staticlib.objectfile;

/** The padding that binary formats ask for. */
public final class Alignment {
  private Alignment() {}

  /** The alignment is a power of two. */
  public static long roundUp(long value, int alignment) {
    return (value + alignment - 1) & -alignment;
  }
}
