package io.github.staticlib.objectfile;

import io.github.staticlib.platform.Platform;

/** The container of an object file. */
public enum ObjectFormat {
  ELF("ELF"),
  MACH_O("Mach-O"),
  COFF("COFF"),
  BITCODE("LLVM bitcode");

  private final String displayName;

  ObjectFormat(String displayName) {
    this.displayName = displayName;
  }

  /** The format of a platform's objects and shared libraries. */
  public static ObjectFormat of(Platform platform) {
    return platform.isWindows() ? COFF : platform.isApple() ? MACH_O : ELF;
  }

  public String displayName() {
    return displayName;
  }
}
