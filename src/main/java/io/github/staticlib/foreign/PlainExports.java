package io.github.staticlib.foreign;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.archive.hiding.HidingPlan;
import io.github.staticlib.bundle.Merged;
import io.github.staticlib.closure.Input;
import io.github.staticlib.closure.TargetGraph;
import io.github.staticlib.cmake.ToolDemangler;
import io.github.staticlib.cmake.install.Expressions;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.ObjectFormat;
import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.objectfile.Symbol;
import io.github.staticlib.objectfile.coff.CoffDirectives;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.shared.link.LinkInputs;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Chooses what a library exports that is linked from the merged one, alike on every platform. */
final class PlainExports {
  /** Compilers put a dot into the symbols that they make up, and hiding a prefix into others. */
  private static final Pattern NOT_THE_USERS = Pattern.compile("[.\\s]|^_?sl\\p{XDigit}{8}_");

  private final Platform platform;
  private final Set<String> cpus = new HashSet<>();
  private final SortedMap<String, Set<String>> cpusByName = new TreeMap<>();
  private final SortedSet<String> hidden = new TreeSet<>();

  private PlainExports(Platform platform) {
    this.platform = platform;
  }

  /** The symbols are spelled as in the objects. */
  static List<String> of(Merged merged, List<String> patterns) throws IOException {
    Platform platform = merged.layout().platform();
    PlainExports exports = new PlainExports(platform);
    Predicate<Symbol> wanted =
        patterns.isEmpty() ? symbol -> !symbol.comdat() : matching(merged, patterns);
    Predicate<Path> offered = patterns.isEmpty() ? isPublic(merged) : file -> true;
    Set<Path> hiddenByDefault = new HashSet<>();
    for (BuildTarget target : merged.closure().compiled()) {
      if (target.compileFlags().contains("-fvisibility=hidden")) {
        hiddenByDefault.addAll(target.artifacts());
      }
    }
    for (Path file : LinkInputs.of(merged).files()) {
      if (offered.test(file)) {
        exports.add(file, wanted, hiddenByDefault.contains(file));
      }
    }
    return exports.list(String.join(", ", merged.project().report().chosen()), !patterns.isEmpty());
  }

  /** Inline functions and templates count here, as the user has named them. */
  private static Predicate<Symbol> matching(Merged merged, List<String> patterns)
      throws IOException {
    Platform platform = merged.layout().platform();
    List<HidingPlan.Member> members = new ArrayList<>();
    LinkInputs.of(merged)
        .forEachObject(
            (place, object, content) -> members.add(new HidingPlan.Member(place.label(), object)));
    Set<String> names =
        HidingPlan.matching(
            patterns, platform, members, new ToolDemangler(merged.project())::demangle);
    return symbol -> names.contains(cName(symbol.name(), platform));
  }

  /** The chosen targets' own files, and those of the libraries whose headers a consumer gets. */
  private static Predicate<Path> isPublic(Merged merged) throws IOException {
    ConfiguredProject project = merged.project();
    TargetGraph graph = merged.closure().scope().graph();
    Set<Path> files = new HashSet<>();
    Set<String> stems = new HashSet<>();
    for (Target target : graph.linked().stream().filter(graph::isVisible).toList()) {
      files.addAll(target.paths("IMPORTED_"));
      project.model().target(target.name()).ifPresent(built -> files.addAll(built.artifacts()));
      if (target.isObjectLibrary()) {
        files.addAll(project.objects(target));
      }
      // Files and -l names. CMake wraps the private ones in $<LINK_ONLY:>, but never a bare path,
      // so that counts only where nothing can be private.
      boolean allPublic = target.imported() || target.isInterface();
      Expressions.split(target.property("INTERFACE_LINK_LIBRARIES")).stream()
          .filter(item -> !item.contains("LINK_ONLY") && !item.contains("::"))
          .filter(item -> allPublic || item.startsWith("$<") || !item.contains("/"))
          .flatMap(item -> PathText.parse(item.replaceAll("^.*[/\\\\:]|^-l|>+$", "")).stream())
          .forEach(name -> stems.add(LibraryNames.stem(name)));
    }
    for (Input input : merged.closure().inputs()) {
      if (input.direct() || (!input.own() && stems.contains(LibraryNames.stem(input.file())))) {
        files.add(input.file());
      }
    }
    Set<Path> real = files.stream().map(FileTrees::real).collect(toSet());
    return file -> real.contains(FileTrees.real(file));
  }

  /**
   * COFF has no visibility. Clang notes it for the linker instead. With GCC, hidden by default is
   * taken to mean all that is not marked dllexport, if anything is.
   */
  private void add(Path file, Predicate<Symbol> wanted, boolean hiddenByDefault)
      throws IOException {
    Set<String> defined = new HashSet<>();
    Set<String> marked = new HashSet<>();
    Set<String> excluded = new HashSet<>();
    new LinkInputs(List.of(file))
        .forEachObject(
            (place, object, content) -> {
              if (object.content() == ObjectFile.Content.CODE
                  && object.format() == ObjectFormat.COFF) {
                marked.addAll(CoffDirectives.names(content, "export"));
                excluded.addAll(CoffDirectives.names(content, "exclude-symbols"));
              }
              for (Symbol symbol : object.symbols()) {
                if (symbol.defined()
                    && isExportable(symbol.name())
                    && wanted.test(symbol)
                    && object.content() == ObjectFile.Content.CODE) {
                  String cpu = String.valueOf(object.cpu());
                  cpus.add(cpu);
                  cpusByName.computeIfAbsent(symbol.name(), name -> new HashSet<>()).add(cpu);
                  (symbol.hidden() ? hidden : defined).add(symbol.name());
                }
              }
            });
    for (String symbol : defined) {
      List<String> spellings = List.of(symbol, cName(symbol, platform));
      if (!Collections.disjoint(excluded, spellings)
          || (hiddenByDefault && !marked.isEmpty() && Collections.disjoint(marked, spellings))) {
        hidden.add(symbol);
      }
    }
  }

  /** On ELF, a name with an @ has a version, which only the project's own link can give it. */
  private boolean isExportable(String symbol) {
    return !NOT_THE_USERS.matcher(symbol).find()
        && symbol.startsWith(platform.symbolPrefix())
        && (platform.isWindows() || !symbol.contains("@"));
  }

  private static String cName(String symbol, Platform platform) {
    return symbol.startsWith(platform.symbolPrefix()) ? platform.functionName(symbol) : symbol;
  }

  private List<String> list(String targets, boolean named) {
    // A universal library has one list for all of its processors.
    List<String> visible =
        cpusByName.entrySet().stream()
            .filter(
                entry ->
                    !hidden.contains(entry.getKey())
                        && (platform.cpus().size() == 1 || entry.getValue().equals(cpus)))
            .map(Map.Entry::getKey)
            .toList();
    if (!visible.isEmpty()) {
      return visible;
    }
    if (hidden.isEmpty()) {
      throw new BuildFailure(
          "The library would export nothing: %s defines no function of its own, and has no PUBLIC dependency that does."
              .formatted(targets),
          "Private dependencies and <archives> stay hidden. Name their functions in <exports>.");
    }
    List<String> examples =
        hidden.stream().map(symbol -> RawNames.decode(cName(symbol, platform))).toList();
    throw new BuildFailure(
        "The library would export nothing: every symbol that %s has hidden visibility (%s)."
                .formatted(
                    named ? "<exports> matches" : targets + " defines", Words.firstFew(examples))
            + " The cause is a visibility preset (C_VISIBILITY_PRESET) or -fvisibility=hidden; export macros are often empty in a static build.",
        "Choose the project's SHARED target, for example with BUILD_SHARED_LIBS in <defines>, or give the functions default visibility.");
  }
}
