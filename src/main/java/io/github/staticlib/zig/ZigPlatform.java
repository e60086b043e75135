package io.github.staticlib.zig;

import io.github.staticlib.platform.Platform;
import io.github.staticlib.platform.Platform.Abi;
import io.github.staticlib.platform.Version;
import java.util.List;

/**
 * A platform that {@code <platforms>} can list.
 *
 * @param processor Zig's name for it
 */
public record ZigPlatform(Platform platform, String processor) {
  public static final List<ZigPlatform> ALL =
      List.of(
          of("linux", "x86_64", Abi.DEFAULT, "x86_64"),
          of("linux", "aarch_64", Abi.DEFAULT, "aarch64"),
          of("linux", "ppcle_64", Abi.DEFAULT, "powerpc64le"),
          of("linux", "s390_64", Abi.DEFAULT, "s390x"),
          of("linux", "x86_64", Abi.MUSL, "x86_64"),
          of("linux", "aarch_64", Abi.MUSL, "aarch64"),
          of("windows", "x86_64", Abi.MINGW, "x86_64"),
          of("windows", "aarch_64", Abi.MINGW, "aarch64"),
          of("osx", "x86_64", Abi.DEFAULT, "x86_64"),
          of("osx", "aarch_64", Abi.DEFAULT, "aarch64"));

  /** CentOS 7's. */
  public static final Version DEFAULT_GLIBC = Version.of(2, 17);

  private static ZigPlatform of(String os, String cpu, Abi abi, String processor) {
    return new ZigPlatform(new Platform(os, List.of(cpu), abi), processor);
  }

  public String classifier() {
    return platform.classifier();
  }

  boolean usesGlibc() {
    return platform.os().equals("linux") && platform.abi() == Abi.DEFAULT;
  }

  /** The glibc to link against: the one asked for, unless Zig has none so old for the processor. */
  public Version glibc(Version oldest) {
    Version first =
        switch (processor) {
          case "aarch64" -> Version.of(2, 17);
          case "powerpc64le" -> Version.of(2, 19);
          default -> oldest;
        };
    return first.isNewerThan(oldest) ? first : oldest;
  }

  /** The value of Zig's {@code -target}. */
  String target(Version oldestGlibc) {
    return processor
        + switch (platform.abi()) {
          case MINGW -> "-windows-gnu";
          case MUSL -> "-linux-musl";
          case DEFAULT -> platform.isApple() ? "-macos" : "-linux-gnu." + glibc(oldestGlibc);
        };
  }

  /** The name by which configure scripts know it. */
  String gnuTriplet() {
    return processor
        + switch (platform.abi()) {
          case MINGW -> "-w64-mingw32";
          case MUSL -> "-linux-musl";
          case DEFAULT -> platform.isApple() ? "-apple-darwin" : "-linux-gnu";
        };
  }

  String cmakeSystem() {
    return platform.isApple() ? "Darwin" : platform.isWindows() ? "Windows" : "Linux";
  }

  /** What CMake reports on a machine of this platform, which is what projects test for. */
  String cmakeProcessor() {
    return switch (processor) {
      case "x86_64" -> platform.isWindows() ? "AMD64" : processor;
      case "aarch64" -> platform.isWindows() ? "ARM64" : platform.isApple() ? "arm64" : processor;
      case "powerpc64le" -> "ppc64le";
      default -> processor;
    };
  }
}
