package io.github.staticlib.shared.link;

import io.github.staticlib.bundle.Merged;
import io.github.staticlib.bundle.Symbols;
import io.github.staticlib.closure.NeededLibraries;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.objectfile.SharedLibrary;
import io.github.staticlib.objectfile.elf.ElfImage;
import io.github.staticlib.objectfile.elf.ElfLayout;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Warns where our export list changes which function runs. On ELF a process has one definition of
 * each exported name, the first that was loaded, while a hidden one serves its own library alone.
 */
final class HidingCheck {
  static final Pattern ALLOCATOR =
      Pattern.compile(
          "(m|c|re|p?v)alloc|free|(posix_)?memalign|aligned_alloc|_Z(n[wa][jm]|d[la]Pv[jm]?)");

  private HidingCheck() {}

  /** With {@code selfBound}, the library calls its own functions even where it exports them. */
  static List<String> warnings(LinkedLibrary linked, Merged merged, boolean selfBound)
      throws IOException {
    Set<String> ofTheSystem = new HashSet<>();
    List<Path> folders = linked.project().toolchain().systemLinkDirectories();
    for (String name : List.of("libc.so.6", "libm.so.6")) {
      Optional<Path> library = LibraryNames.find(List.of(name), folders);
      if (library.isPresent()
          && LinkedImage.read(library.get()).cpus().equals(linked.project().platform().cpus())) {
        ofTheSystem.addAll(LinkedImage.read(library.get()).exports());
      }
    }
    Map<String, String> calledBack = new HashMap<>();
    for (NeededLibraries.Library library : linked.needed()) {
      LinkedImage.read(library.file())
          .imports()
          .forEach(symbol -> calledBack.put(symbol.name(), library.name()));
    }
    Predicate<String> isSystems =
        name -> ofTheSystem.contains(name) || ALLOCATOR.matcher(name).matches();
    Symbols defined =
        Symbols.read(
            merged,
            symbol ->
                symbol.defined()
                    && !symbol.hidden()
                    && !symbol.comdat()
                    && (isSystems.test(symbol.name()) || calledBack.containsKey(symbol.name())));
    if (defined.names().isEmpty()) {
      return List.of();
    }
    Set<String> locals =
        SharedLibrary.parse(linked.file(), bytes -> ElfImage.localNames(new ElfLayout(bytes)));
    Set<String> exports = LinkedImage.read(linked.file()).exports();
    Map<String, String> origins = merged.origins();
    List<String> replaced = new ArrayList<>();
    List<String> unreachable = new ArrayList<>();
    // Without a symbol table, it is not known which members the linker took.
    List<String> hidden =
        defined.names().stream()
            .filter(
                name ->
                    exports.contains(name)
                        ? selfBound && isSystems.test(name)
                        : locals.isEmpty() || locals.contains(name))
            .toList();
    List<String> readable = Symbols.readable(merged, hidden);
    for (int i = 0; i < hidden.size(); i++) {
      String name = hidden.get(i);
      String line = readable.get(i) + ", in " + origins.get(defined.uses(name).get(0).member());
      if (isSystems.test(name)) {
        replaced.add(line);
      } else {
        unreachable.add(line + ", used by " + calledBack.get(name));
      }
    }
    List<String> warnings = new ArrayList<>();
    if (!replaced.isEmpty()) {
      warnings.add(
          warning(
              linked.fileName() + " defines its own versions of functions of the C or C++ library:",
              replaced,
              "The library calls these, while the rest of the process calls the system's versions, so memory that one side"
                  + " allocates must not be freed by the other. Leave them out, or make the target SHARED, so that the project links it."));
    }
    if (!unreachable.isEmpty()) {
      warnings.add(
          warning(
              linked.fileName() + " hides symbols that a shipped library refers to:",
              unreachable,
              "The shipped library cannot see them. "
                  + (selfBound ? "Name them in <exports>, or make" : "Make")
                  + " the target SHARED, so that the project links it."));
    }
    return warnings;
  }

  private static String warning(String thing, List<String> lines, String remedy) {
    return thing + "\n" + String.join("\n", Words.first(10, lines)) + "\n" + remedy;
  }
}
