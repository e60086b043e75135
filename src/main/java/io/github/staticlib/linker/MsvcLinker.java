package io.github.staticlib.linker;

import static java.util.stream.Collectors.joining;

import io.github.staticlib.linker.LinkLine.Mode;
import io.github.staticlib.platform.Platform;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Microsoft's linker, and lld-link. */
record MsvcLinker(Platform platform) implements Linker {
  @Override
  public LinkLine read(List<String> words) {
    return LinkLineParser.parse(words, true);
  }

  @Override
  public List<String> fileForms(boolean staticOnly) {
    return List.of("%.lib");
  }

  @Override
  public String searchFlag(Path file) {
    return file.getFileName().toString();
  }

  @Override
  public String library(String name, Mode mode) {
    return (mode.whole() ? "-WHOLEARCHIVE:" : "") + candidates(name, false).get(0);
  }

  @Override
  public String require(String symbol) {
    return "-Wl,-include:" + symbol;
  }

  @Override
  public String whole(String archive) {
    return "-Wl,-wholearchive:" + archive;
  }

  @Override
  public List<String> firstWins() {
    return List.of("-Wl,-force:multiple");
  }

  /** This linker finds the stdcall symbol that belongs to a plain name. */
  @Override
  public ExportList exportList(List<String> symbols) {
    return definitionFile(symbols.stream().map(platform::functionName));
  }

  static ExportList definitionFile(Stream<String> exports) {
    // Without quotes, a name such as DATA is a keyword.
    return new ExportList(
        "exports.def",
        "EXPORTS\n"
            + exports.map(name -> "  \"" + name.replace("=", "\"=\"") + "\"\n").collect(joining()));
  }

  @Override
  public List<String> sharedLibraryOptions(SharedLink link) {
    return List.of("LINKER:/Brepro");
  }

  @Override
  public String ownFolder() {
    return "";
  }
}
