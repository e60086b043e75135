package io.github.staticlib.objectfile;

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

  public String displayName() {
    return displayName;
  }
}
