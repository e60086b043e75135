package io.github.staticlib.foreign;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.shared.link.LinkInputs;
import io.github.staticlib.shared.link.LinkInputs.Definition;
import io.github.staticlib.shared.link.LinkInputs.Linkage;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Template;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds at build time the functions that Java looks up and the library does not export. */
final class LookupCheck {
  private static final int MOST_LISTED = 10;

  /** A function outside any namespace, as GCC and Clang or as MSVC mangle it. */
  private static final Pattern CXX_FUNCTION =
      Pattern.compile("_?_Z(\\d{1,4})(\\w+)|\\?(\\w+)@@Y.*");

  /**
   * The finished library.
   *
   * @param others the libraries that it loads, as far as their files are at hand
   */
  record Subject(
      String fileName,
      Platform platform,
      Set<String> exports,
      LinkInputs inputs,
      List<Path> others,
      boolean byProject) {
    boolean exports(String name) {
      return exports.contains(exported(name));
    }

    String exported(String name) {
      return (platform.isApple() ? "_" : "") + RawNames.encode(name);
    }
  }

  private final Subject library;
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Map<String, Definition> cxxDefinitions = new HashMap<>();
  private final Map<String, Path> inOthers = new HashMap<>();

  private LookupCheck(Subject library, Set<String> names) throws IOException {
    this.library = library;
    library
        .inputs()
        .definitions(symbol -> names.contains(cName(symbol)) || names.contains(cxxName(symbol)))
        .forEach(
            (symbol, definition) -> {
              definitions.put(cName(symbol), definition);
              cxxDefinitions.put(cxxName(symbol), definition);
            });
    for (Path other : library.others()) {
      Set<String> exports = LinkedImage.read(other).exports();
      names.stream()
          .filter(name -> exports.contains(library.exported(name)))
          .forEach(name -> inOthers.put(name, other));
    }
  }

  static void check(List<Lookup> lookups, Subject library, boolean fail, Log log)
      throws IOException {
    List<Lookup> missing =
        lookups.stream().filter(lookup -> !library.exports(lookup.name())).toList();
    if (!missing.isEmpty()) {
      new LookupCheck(library, missing.stream().map(Lookup::name).collect(toSet()))
          .report(missing, fail, log);
    }
  }

  private void report(List<Lookup> missing, boolean fail, Log log) throws IOException {
    Predicate<String> ofCLibrary = cLibrary();
    Map<String, List<String>> byCause = new LinkedHashMap<>();
    List<String> undefined = new ArrayList<>();
    for (Lookup lookup : missing) {
      String line = lookup.name() + ", used by " + lookup.type();
      Optional<String> cause = cause(lookup, ofCLibrary.test(lookup.name()));
      if (cause.isPresent()) {
        byCause.computeIfAbsent(cause.get(), text -> new ArrayList<>()).add(line);
      } else if (!ofCLibrary.test(lookup.name()) && !inOthers.containsKey(lookup.name())) {
        undefined.add(line);
      }
    }
    String subject = library.fileName() + " for " + library.platform().classifier();
    if (!undefined.isEmpty()) {
      log.warn(
          "Java looks up functions that neither %s nor the C library defines:".formatted(subject)
              + list(undefined, "Correct their names, or link the code that defines them."));
    }
    if (!byCause.isEmpty()) {
      String report =
          subject
              + " does not export functions that Java looks up:"
              + byCause.entrySet().stream()
                  .map(each -> list(each.getValue(), each.getKey()))
                  .collect(joining());
      if (fail) {
        throw new BuildFailure(
            report, "If Java takes them from another library, set <missingNativeMethods> to warn.");
      }
      log.warn(report);
    }
  }

  private static String list(List<String> lines, String remedy) {
    return "\n"
        + String.join("\n", Words.first(MOST_LISTED, lines.stream().distinct().toList()))
        + "\n"
        + remedy;
  }

  /** Why Java cannot see a function that the native code has, and the remedy. */
  private Optional<String> cause(Lookup lookup, boolean ofCLibrary) {
    Definition definition = definitions.get(lookup.name());
    Path other = inOthers.get(lookup.name());
    if (definition != null && definition.linkage() != Linkage.STATIC) {
      return Optional.of(definedIn(definition) + remedy(definition));
    }
    if (other != null && library.platform().isWindows() && lookup.kind() == Lookup.Kind.JNA) {
      return Optional.of(
          "Exported by "
              + other.getFileName()
              + ", but on Windows JNA searches only one DLL. Link that library statically, or load it too.");
    }
    // A private function may well have the name of somebody else's.
    if (ofCLibrary || other != null) {
      return Optional.empty();
    }
    return Optional.ofNullable(cxxDefinitions.get(lookup.name()))
        .map(found -> definedIn(found) + " with C++ linkage. Declare each extern \"C\".")
        .or(
            () ->
                Optional.ofNullable(definition)
                    .map(found -> definedIn(found) + " as static. Remove the static keyword."));
  }

  private static String definedIn(Definition definition) {
    return "Defined in " + definition.place().label();
  }

  private String remedy(Definition definition) {
    if (definition.linkage() == Linkage.HIDDEN) {
      return " with hidden visibility. Give each the project's export macro, or default visibility."
          + (library.byProject()
              ? ""
              : " If that macro is empty in a static build, name the project's SHARED target in <targets>.");
    }
    if (!library.byProject()) {
      return ". Name each in <exports>, with the other functions to export, or link its target as PUBLIC.";
    }
    return ", but not exported by the project's link. "
        + (library.platform().isWindows()
            ? "Declare each __declspec(dllexport), or add it to the project's .def file."
            : "Check the project's version script or export list.")
        + (definition.place().inArchive()
            ? " The linker also drops an archive member that nothing refers to, so link that library with WHOLE_ARCHIVE."
            : "");
  }

  private String cName(String symbol) {
    Platform platform = library.platform();
    return symbol.startsWith(platform.symbolPrefix())
        ? RawNames.decode(platform.functionName(symbol))
        : "";
  }

  private static String cxxName(String symbol) {
    Matcher name = CXX_FUNCTION.matcher(symbol);
    if (!name.matches()) {
      return "";
    }
    return name.group(3) != null
        ? name.group(3)
        : name.group(2)
            .substring(0, Math.min(name.group(2).length(), Integer.parseInt(name.group(1))));
  }

  /**
   * A cross compiler may have no file to read, so a list stands for the C libraries of all
   * platforms. Theirs are also the names with an underscore in front, and Microsoft's with _s.
   */
  private static Predicate<String> cLibrary() throws IOException {
    Set<String> names =
        Set.of(
            Template.text(LookupCheck.class, "c-library.txt")
                .replaceFirst("#.*", "")
                .strip()
                .split("\\s+", -1));
    return name -> name.startsWith("_") || names.contains(name.replaceFirst("_s$", ""));
  }
}
