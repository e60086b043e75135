package io.github.staticlib.jni;

import io.github.staticlib.platform.Platform;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The file that tells a platform's linker to export the entry points and nothing else. */
public record ExportList(String fileName, String content) {
  /** The entry points are spelled as in the object files. */
  public static ExportList of(List<String> entryPoints, Platform platform) {
    if (platform.isApple()) {
      return new ExportList("exports.txt", lines(entryPoints, symbol -> symbol));
    }
    if (platform.isWindows()) {
      String exports = lines(entryPoints, symbol -> "  " + windowsExport(symbol, platform));
      return new ExportList("exports.def", "EXPORTS\n" + exports);
    }
    String global =
        entryPoints.isEmpty()
            ? ""
            : "  global:\n" + lines(entryPoints, name -> "    " + name + ";");
    return new ExportList("exports.map", "{\n" + global + "  local: *;\n};\n");
  }

  /**
   * Exports the plain name, which every JVM looks for. Microsoft's linker finds the stdcall symbol
   * that belongs to it, while MinGW's must be told.
   */
  private static String windowsExport(String symbol, Platform platform) {
    String name = EntryPoints.functionName(symbol, platform);
    String decorated = symbol.substring(platform.symbolPrefix().length());
    return platform.isMsvc() || name.equals(decorated) ? name : name + "=" + decorated;
  }

  private static String lines(List<String> symbols, UnaryOperator<String> line) {
    return symbols.stream().map(symbol -> line.apply(symbol) + "\n").collect(Collectors.joining());
  }
}
