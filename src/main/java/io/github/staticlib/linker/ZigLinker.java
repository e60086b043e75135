package io.github.staticlib.linker;

import io.github.staticlib.linker.LinkLine.Mode;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * Zig's driver, which speaks the platform's usual dialect but passes no option on. It refuses those
 * that it does not know.
 */
record ZigLinker(Linker usual) implements Linker {
  /** Its linker does both by default. */
  private static final Set<String> REFUSED =
      Set.of("LINKER:-z,text", "LINKER:--no-insert-timestamp");

  @Override
  public List<String> fileForms(boolean staticOnly) {
    return usual.fileForms(staticOnly);
  }

  @Override
  public String searchFlag(Path file) {
    return usual.searchFlag(file);
  }

  /** Zig cannot save the linker's state, so each mode is switched off by its opposite. */
  @Override
  public String inMode(String flag, Mode mode) {
    return usual.inMode(flag, mode).equals(flag)
        ? flag
        : (mode.whole() ? "-Wl,--whole-archive " : "")
            + (mode.staticOnly() ? "-Wl,-Bstatic " : "")
            + (mode.alwaysNeeded() ? "-Wl,--no-as-needed " : "")
            + flag
            + (mode.alwaysNeeded() ? " -Wl,--as-needed" : "")
            + (mode.staticOnly() ? " -Wl,-Bdynamic" : "")
            + (mode.whole() ? " -Wl,--no-whole-archive" : "");
  }

  @Override
  public String shipped(String folder, String fileName) {
    return usual.shipped(folder, fileName);
  }

  @Override
  public String whole(String archive) {
    return usual.whole(archive);
  }

  @Override
  public List<String> firstWins() {
    return List.of();
  }

  @Override
  public ExportList exportList(List<String> symbols) {
    return usual.exportList(symbols);
  }

  @Override
  public List<String> sharedLibraryOptions(SharedLink link) {
    // The list of a dylib's exports is applied after the link.
    return usual.sharedLibraryOptions(link).stream()
        .filter(option -> !REFUSED.contains(option) && !option.contains("-exported_symbols_list"))
        .toList();
  }

  @Override
  public String ownFolder() {
    return usual.ownFolder();
  }
}
