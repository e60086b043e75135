package io.github.staticlib.shared.link;

import static java.util.stream.Collectors.toCollection;

import io.github.staticlib.closure.NeededLibraries;
import io.github.staticlib.cmake.ToolDemangler;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Finds the symbols that an ELF linker left undefined. The JVM would exit when one is first used.
 */
final class UnresolvedCheck {
  private static final int MOST_LISTED = 50;

  /** The JDK's own, and those of a sanitizer, whose runtime is loaded first. */
  private static final Pattern IN_THE_PROCESS =
      Pattern.compile(
          "(JNI|JVM|JNU|JAWT|jio)_.*|AsyncGetCallTrace|gHotSpot.*|__([a-z]*san|sanitizer)_.*");

  private static final List<String> LOADED_BY_THE_JVM =
      List.of("libm.so.6", "libdl.so.2", "libpthread.so.0", "librt.so.1");

  private UnresolvedCheck() {}

  static void check(LinkedLibrary linked, NeededLibraries needs, boolean allowed, Log log)
      throws IOException {
    LinkedImage image = LinkedImage.read(linked.file());
    Set<String> open =
        image.imports().stream()
            .filter(
                symbol ->
                    !symbol.weak()
                        && symbol.version().isEmpty()
                        && !IN_THE_PROCESS.matcher(symbol.name()).matches())
            .map(LinkedImage.Import::name)
            .collect(toCollection(TreeSet::new));
    List<Path> providers = new ArrayList<>(needs.provided());
    needs.shipped().forEach(library -> providers.add(library.file()));
    List<Path> systemFolders = linked.project().toolchain().systemLinkDirectories();
    LOADED_BY_THE_JVM.forEach(
        name -> LibraryNames.find(List.of(name), systemFolders).ifPresent(providers::add));
    for (Path provider : providers) {
      if (!open.isEmpty()) {
        open.removeIf(LinkedImage.read(provider).exports()::contains);
      }
    }
    if (open.isEmpty()) {
      return;
    }
    // What a library with versions defines has a version, so that one need not be at hand.
    List<String> unread =
        needs.notFound().stream()
            .filter(name -> !image.versions().containsKey(name) && !name.startsWith("ld-"))
            .toList();
    if (!unread.isEmpty()) {
      log.info(
          "%s is not checked for undefined symbols, because %s was not found."
              .formatted(linked.fileName(), Words.firstFew(unread)));
      return;
    }
    String report = report(linked, List.copyOf(open));
    if (!allowed) {
      throw new BuildFailure(
          report,
          "The JVM would exit when one of them is first used. Link the library that defines them in CMake."
              + " If the process provides them at run time, add -Wl,-z,undefs to the link options.");
    }
    log.warn(
        report
            + "\nThe project's link options allow undefined symbols, so the process must provide them at run time.");
  }

  private static String report(LinkedLibrary linked, List<String> names) throws IOException {
    Map<String, List<String>> users = linked.inputs().users(Set.copyOf(names));
    List<String> readable = new ToolDemangler(linked.project()).demangle(names);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      List<String> objects = users.getOrDefault(names.get(i), List.of());
      lines.add(
          readable.get(i) + (objects.isEmpty() ? "" : ", needed by " + Words.firstFew(objects)));
    }
    return "Nothing defines these symbols of "
        + linked.fileName()
        + ":\n"
        + String.join("\n", Words.first(MOST_LISTED, lines));
  }
}
