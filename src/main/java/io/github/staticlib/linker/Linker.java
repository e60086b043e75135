package io.github.staticlib.linker;

import io.github.staticlib.linker.LinkLine.Mode;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** One dialect of link options. Flags are words for the compiler driver. */
public interface Linker {
  /** The file that tells the linker to export some symbols and no others. */
  record ExportList(String fileName, String content) {}

  /** Whether a library loses its symbols, and if so, whether to the linker or to a later step. */
  enum Strip {
    NEVER,
    NOW,
    AFTERWARDS
  }

  /**
   * What is asked of the link of a shared library.
   *
   * @param exportList the path of the {@link ExportList}
   * @param codeOnStack an object says that it needs an executable stack
   * @param projectFlags the project's own, which come first where they decide the same matter
   */
  record SharedLink(
      String exportList,
      Strip strip,
      boolean staticRuntime,
      boolean codeOnStack,
      String projectFlags) {
    boolean projectSays(String pattern) {
      return Pattern.compile(pattern).matcher(projectFlags).find();
    }
  }

  /** Whether these flags for an ELF linker ask to leave symbols unresolved. */
  static boolean allowsUnresolved(String flags) {
    return Pattern.compile(
            "-z[ ,]?(undefs|nodefs)|unresolved-symbols=ignore|warn-unresolved-symbols")
        .matcher(flags)
        .find();
  }

  default LinkLine read(List<String> words) {
    return LinkLineParser.parse(words, false);
  }

  /** The files that {@code -l<name>} stands for, in the order in which the linker tries them. */
  default List<String> candidates(String name, boolean staticOnly) {
    return name.startsWith(":")
        ? List.of(name.substring(1))
        : fileForms(staticOnly).stream().map(form -> form.replace("%", name)).toList();
  }

  /** File names, with {@code %} for the library's name. */
  List<String> fileForms(boolean staticOnly);

  /** Makes the linker search its own folders for this file. */
  String searchFlag(Path file);

  /** Links a library by name in this mode, and then goes on as before. */
  default String library(String name, Mode mode) {
    return inMode("-l" + name, mode);
  }

  default String inMode(String flag, Mode mode) {
    return flag;
  }

  /** Links a shared library in a folder that is on the search path. */
  default String shipped(String folder, String fileName) {
    return folder + "/" + fileName;
  }

  /** Takes the member that defines this symbol. */
  default String require(String symbol) {
    return "-Wl,-u," + symbol;
  }

  /** Takes every member. */
  String whole(String archive);

  /** Lets the first of two definitions win. */
  List<String> firstWins();

  /** The symbols are spelled as in the object files. */
  ExportList exportList(List<String> symbols);

  /** CMake link options for a library that exports only the list and leaves nothing unresolved. */
  List<String> sharedLibraryOptions(SharedLink link);

  /** The RPATH that means a library's own folder. Empty where there are none. */
  String ownFolder();

  /** CMake link options that keep the names in error messages as they are in the objects. */
  default List<String> plainErrors() {
    return List.of();
  }

  /** CMake code that picks these flags at a consumer, whose compiler driver only it knows. */
  static String consumerFlags() throws IOException {
    return Template.text(Linker.class, "consumer-flags.cmake.in").stripTrailing();
  }
}
