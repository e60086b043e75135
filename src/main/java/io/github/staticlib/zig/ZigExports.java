package io.github.staticlib.zig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.PathText;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.macho.DylibExports;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Glob;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Applies an export list to a dylib that Zig has linked, as Zig cannot. */
public final class ZigExports {
  private static final String OPTION = "-exported_symbols_list";

  private ZigExports() {}

  /** Symbols are spelled as in the objects, and may hold {@code *} and {@code ?}. */
  public static void keepOnly(List<String> symbols, Path dylib) throws IOException {
    Map<Boolean, Set<String>> byWildcard =
        symbols.stream().collect(partitioningBy(symbol -> symbol.matches(".*[*?].*"), toSet()));
    Set<String> names = byWildcard.getOrDefault(false, Set.of());
    Set<String> patterns = byWildcard.getOrDefault(true, Set.of());
    byte[] bytes = Files.readAllBytes(dylib);
    try {
      DylibExports.keepOnly(
          name ->
              names.contains(name) || patterns.stream().anyMatch(each -> Glob.matches(each, name)),
          ByteBuffer.wrap(bytes));
    } catch (MalformedObjectException e) {
      throw new BuildFailure(
          "The export list cannot be applied to %s: %s."
              .formatted(dylib.getFileName(), e.getMessage()),
          "Use a Zig version that the plugin was tested with: " + Zig.TESTED_VERSIONS + ".");
    }
    AtomicFiles.writeIfChanged(dylib, bytes);
  }

  /**
   * Applies the lists that a project's own link names, if any.
   *
   * @param linkWords the link's options, for the compiler driver
   * @param folder where that link ran
   */
  public static void followLink(List<String> linkWords, Path folder, Path dylib)
      throws IOException {
    List<String> words =
        linkWords.stream()
            .filter(word -> !word.equals("-Xlinker"))
            .flatMap(
                word ->
                    word.startsWith("-Wl,")
                        ? Arrays.stream(word.substring(4).split(",", -1))
                        : Stream.of(word))
            .toList();
    List<String> symbols = new ArrayList<>();
    for (int i = 0; i + 1 < words.size(); i++) {
      if (words.get(i).equals(OPTION)) {
        symbols.addAll(read(words.get(i + 1), folder));
      }
    }
    if (words.contains(OPTION)) {
      keepOnly(symbols, dylib);
    }
  }

  private static List<String> read(String name, Path folder) throws IOException {
    Path list =
        PathText.resolve(folder, name)
            .filter(Files::isRegularFile)
            .orElseThrow(
                () ->
                    new BuildFailure(
                        "The project links with " + OPTION + " " + name + ", which does not exist.",
                        "Give the file's absolute path, for example with ${CMAKE_CURRENT_SOURCE_DIR}."));
    return Files.readString(list, ISO_8859_1)
        .lines()
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
