package io.github.staticlib.consumer;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.bundle.Merged;
import io.github.staticlib.bundle.Symbols;
import io.github.staticlib.cmake.ConsumerProject;
import io.github.staticlib.cmake.Injection;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.ToolFailure;
import io.github.staticlib.linker.Linkers;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Template;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A generated CMake project that finds the package and links it, and explains a failed link. */
public final class ConsumerBuild {
  private static final Pattern UNRESOLVED =
      Pattern.compile("(?i)undefined|unresolved|referenced from|LNK20(01|19)");
  private static final Pattern NEEDS_PIC =
      Pattern.compile("-fPIC|read-only se|dangerous relocation|text.reloc");
  private static final int MOST_LISTED = 50;

  private final Merged merged;
  private final ConsumerProject project;

  public ConsumerBuild(Merged merged, Path folder) throws IOException {
    this.merged = merged;
    this.project = new ConsumerProject(merged.project(), folder);
  }

  public ConsumerProject project() {
    return project;
  }

  /**
   * {@code body} is the CMake code that adds the targets, and {@code variables} are its settings.
   */
  public void configure(Path prefix, String body, boolean withCxx, Map<String, String> variables)
      throws IOException {
    Set<String> languages = new TreeSet<>(merged.project().toolchain().languages());
    languages.retainAll(Set.of("C", "CXX"));
    if (withCxx) {
      languages.add("CXX");
    }
    project.write(
        "CMakeLists.txt",
        Template.fill(
            ConsumerBuild.class,
            "consumer.cmake",
            Map.of(
                "languages",
                String.join(" ", languages),
                "package",
                merged.layout().packageName(),
                "target",
                merged.layout().target(),
                "body",
                body)));
    Map<String, String> all = new TreeMap<>(variables);
    Injection injection = merged.project().injection();
    all.putAll(injection.packageDirectories());
    all.put(
        merged.layout().packageName() + "_DIR",
        slashed(prefix.resolve(merged.layout().cmakeFolder())));
    all.put(
        "PLAIN_ERRORS",
        String.join(
            ";",
            Linkers.of(merged.layout().platform(), merged.project().toolchain().isZig())
                .plainErrors()));
    all.put(
        "EXCLUDED",
        merged.closure().excluded().stream()
            .filter(Files::isRegularFile)
            .map(FileTrees::slashed)
            .collect(joining(";")));
    if (injection.jdkHeaders() != null) {
      all.put("JAVA_INCLUDE_PATH", slashed(injection.jdkHeaders()));
      all.put("JAVA_INCLUDE_PATH2", slashed(injection.jdkHeaders()));
    }
    if (!merged.project().toolchain().crossCompiling()) {
      Host host = merged.project().cmake().host();
      host.jdkLibrary("jvm").ifPresent(file -> all.put("JAVA_JVM_LIBRARY", slashed(file)));
      host.jdkLibrary("jawt").ifPresent(file -> all.put("JAVA_AWT_LIBRARY", slashed(file)));
    }
    if (merged.closure().msvcRuntime() != null) {
      all.put("CMAKE_MSVC_RUNTIME_LIBRARY", merged.closure().msvcRuntime());
    }
    project.configure(
        "find_package(" + merged.layout().packageName() + ") fails for the package",
        languages,
        all);
  }

  /** Returns the file that was linked. */
  public Path link(String target, String failure) throws IOException {
    try {
      return project.build(failure, target);
    } catch (ToolFailure generic) {
      List<String> lines = needsPic();
      if (lines.isEmpty()) {
        lines = unresolved();
      }
      throw lines.isEmpty() ? generic : new BuildFailure(failure + ". " + String.join("\n", lines));
    }
  }

  private List<String> needsPic() {
    Map<String, String> origins = merged.origins();
    Pattern member =
        Pattern.compile(
            Pattern.quote(merged.libraryFile().getFileName().toString())
                + "\\((.+?)\\)(?=[:\\s]|$)");
    Set<String> culprits = new LinkedHashSet<>();
    boolean inError = false;
    for (String line : project.output()) {
      // LLD names the member on the lines that follow.
      inError = NEEDS_PIC.matcher(line).find() || (inError && line.startsWith(">>>"));
      Matcher found = member.matcher(line);
      if (inError
          && !line.contains("defined in")
          && found.find()
          && origins.containsKey(found.group(1))) {
        culprits.add(origins.get(found.group(1)));
      }
    }
    return explain(
        "This code is not position-independent:",
        List.copyOf(culprits),
        "Rebuild it with -fPIC (in CMake, POSITION_INDEPENDENT_CODE), ask its vendor for such a build, or link its shared library instead.");
  }

  private List<String> unresolved() throws IOException {
    Set<String> words =
        project.output().stream()
            .filter(line -> UNRESOLVED.matcher(line).find())
            .flatMap(
                line ->
                    Arrays.stream(
                        line.replaceFirst(
                                ".*(?i:undefined reference to|undefined symbol|external symbol)",
                                "")
                            .replaceFirst("referenced in function.*", "")
                            .split("[\\s`'\"(),:\u2018\u2019]+", -1)))
            .collect(toSet());
    List<String> candidates = merged.library().unresolved();
    List<String> readable = Symbols.readable(merged, candidates);
    String text = String.join("\n", project.output());
    Map<String, String> missing = new TreeMap<>();
    for (int i = 0; i < candidates.size(); i++) {
      String shown = readable.get(i);
      if (words.contains(candidates.get(i))
          || words.contains(shown)
          || (shown.contains("(") && text.contains(shown) && !words.isEmpty())) {
        missing.put(candidates.get(i), shown);
      }
    }
    Symbols symbols = Symbols.read(merged, symbol -> missing.containsKey(symbol.name()));
    Map<String, String> origins = merged.origins();
    List<String> lines = new ArrayList<>();
    missing.forEach(
        (name, shown) -> {
          List<Symbols.Use> uses = symbols.uses(name);
          String others =
              uses.size() > 1 ? ", and " + Words.count(uses.size() - 1, "other member") : "";
          lines.add(shown + ", needed by " + origins.get(uses.get(0).member()) + others);
        });
    return explain(
        "Nothing defines these symbols:",
        lines,
        missing.keySet().stream().anyMatch(name -> name.matches("_?__[a-z]+san_.*"))
            ? "They belong to a sanitizer's runtime. Pass the same -fsanitize option to the linker as to the compiler. If the process provides the"
                + " runtime, add -Wl,-z,undefs to CMAKE_SHARED_LINKER_FLAGS in <defines>."
            : "Link the library that defines them in CMake, merge it with <archives>, or name it in <linkLibraries> if the system provides it.");
  }

  private static List<String> explain(String cause, List<String> things, String remedy) {
    return things.isEmpty()
        ? List.of()
        : Stream.of(List.of(cause), Words.first(MOST_LISTED, things), List.of(remedy))
            .flatMap(List::stream)
            .toList();
  }
}
