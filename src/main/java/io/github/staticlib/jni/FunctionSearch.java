package io.github.staticlib.jni;

import io.github.staticlib.objectfile.ObjectFormat;
import io.github.staticlib.objectfile.elf.ElfImage;
import io.github.staticlib.objectfile.elf.ElfLayout;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.shared.link.LinkInputs;
import io.github.staticlib.shared.link.LinkInputs.Definition;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Looks in what a library was linked from for the JNI functions that the JVM cannot see in it. */
final class FunctionSearch {
  private final Platform platform;
  private final Map<String, Definition> byName = new HashMap<>();
  private final List<String> cxxNames = new ArrayList<>();
  private final Set<String> stripped = new TreeSet<>();

  /** The exports count too, as the inputs of a link are not always known. */
  FunctionSearch(LinkInputs inputs, Collection<String> exports, Platform platform)
      throws IOException {
    this.platform = platform;
    exports.stream().filter(name -> name.indexOf("Java_") > 0).forEach(cxxNames::add);
    inputs
        .definitions(symbol -> symbol.contains("Java_"))
        .forEach(
            (symbol, definition) -> {
              if (EntryPoints.matches(symbol, platform)) {
                byName.put(platform.functionName(symbol), definition);
              } else {
                cxxNames.add(symbol);
              }
            });
    inputs.forEachObject(
        (place, object, content) -> {
          if (object.format() == ObjectFormat.ELF && ElfImage.isStripped(new ElfLayout(content))) {
            stripped.add(place.file().getFileName().toString());
          }
        });
  }

  /** The cause and its remedy, if the function is there. */
  Optional<String> whyUnseen(String function) {
    // In the mangling of GCC and Clang, or of MSVC.
    if (cxxNames.stream()
        .anyMatch(
            name ->
                name.contains(function.length() + function)
                    || name.contains("?" + function + "@"))) {
      return Optional.of(
          "It is defined with C++ linkage. Declare it extern \"C\", or include the generated header and match its parameter types.");
    }
    return Optional.ofNullable(byName.get(function)).map(this::explain);
  }

  private String explain(Definition definition) {
    return definition.place().label()
        + " defines it"
        + switch (definition.linkage()) {
          case STATIC -> " as static. Declare it JNIEXPORT instead.";
          case HIDDEN ->
              " with hidden visibility. Declare it JNIEXPORT, or include the generated header that does.";
          case GLOBAL ->
              (platform.isWindows()
                      ? ", but the library does not export it. Declare it JNIEXPORT, or add it to the project's .def file."
                          + (platform.symbolPrefix().isEmpty()
                              ? ""
                              : " With MinGW, also link with -Wl,--kill-at.")
                      : ", but the library does not export it. Check the project's version script or export list.")
                  + (definition.place().inArchive()
                      ? " The linker also drops an archive member that nothing refers to, so link that library with WHOLE_ARCHIVE, or make it an OBJECT library."
                      : "");
        };
  }

  /** What may hide any function. */
  Optional<String> strippedInputs() {
    return stripped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Words.firstFew(List.copyOf(stripped))
                + " has been stripped of its symbols, so no linker can find a function in it."
                + " Do not strip static libraries (check the POST_BUILD steps), or use only strip -S. To strip the JNI library, set <strip>.");
  }
}
