package io.github.staticlib.platform;

import java.util.List;

/**
 * What a compiler builds for, in os-maven-plugin's spelling.
 *
 * @param os such as {@code linux}, {@code osx} or {@code windows}
 * @param cpus such as {@code x86_64}, sorted; several only for a universal Apple build
 */
public record Platform(String os, List<String> cpus, Abi abi) {
  /** What tells two toolchains for one system and processor apart. */
  public enum Abi {
    /** The system's usual one: glibc on Linux, Microsoft's on Windows. */
    DEFAULT,
    MUSL,
    MINGW
  }

  public Platform {
    cpus = cpus.stream().distinct().sorted().toList();
  }

  public boolean isWindows() {
    return os.equals("windows");
  }

  /** Whether its binaries are ELF files, as on every system but Windows and Apple's. */
  public boolean isElf() {
    return !isWindows() && !isApple();
  }

  public boolean isMsvc() {
    return isWindows() && abi != Abi.MINGW;
  }

  public boolean isApple() {
    return List.of("osx", "ios", "tvos", "watchos", "visionos").contains(os);
  }

  /** Such as {@code linux-x86_64-musl} or {@code osx-universal}. */
  public String classifier() {
    String suffix =
        switch (abi) {
          case DEFAULT -> "";
          case MUSL -> "-musl";
          case MINGW -> "-mingw";
        };
    return os + "-" + (cpus.size() == 1 ? cpus.get(0) : "universal") + suffix;
  }

  public String staticLibraryExtension() {
    return isMsvc() ? "lib" : "a";
  }

  public String staticLibraryName(String name) {
    return (isMsvc() ? "" : "lib") + name + "." + staticLibraryExtension();
  }

  /** The name that {@code System.mapLibraryName} gives on this platform. */
  public String sharedLibraryName(String name) {
    return isWindows() ? name + ".dll" : "lib" + name + (isApple() ? ".dylib" : ".so");
  }

  /** What the compiler puts before the name of a C function to make its symbol. */
  public String symbolPrefix() {
    return isApple() || (isWindows() && cpus.contains("x86_32")) ? "_" : "";
  }

  /** A symbol's name in C. */
  public String functionName(String symbol) {
    String name = symbol.substring(symbolPrefix().length());
    return isWindows() ? name.replaceFirst("@\\d+$", "") : name;
  }
}
