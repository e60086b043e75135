package io.github.staticlib.bundle;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.headerabi.Compilation;
import io.github.staticlib.headerabi.ConsumerSettings;
import io.github.staticlib.headerabi.HeaderAbiCheck;
import io.github.staticlib.headers.Header;
import io.github.staticlib.headers.ShippedHeaders;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.Usage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares how the library was compiled with how consumers will compile its headers. */
final class HeaderAbiWarnings {
  private HeaderAbiWarnings() {}

  static List<String> warnings(
      ConfiguredProject project, Closure closure, Usage usage, ShippedHeaders headers)
      throws IOException {
    SortedMap<String, Path> shipped = new TreeMap<>();
    Set<Path> seen = new HashSet<>();
    for (Map.Entry<String, Header> entry : headers.files().entrySet()) {
      if (!entry.getValue().forwards() && seen.add(entry.getValue().source())) {
        shipped.put(entry.getKey(), entry.getValue().source());
      }
    }
    if (shipped.isEmpty()) {
      return List.of();
    }
    List<Compilation> library = new ArrayList<>();
    for (BuildTarget target : closure.compiled()) {
      for (BuildTarget.CompileGroup group : target.groups()) {
        library.add(
            new Compilation(
                target.name(), group.defines(), group.flags(), group.includes(), group.sources()));
      }
    }
    Map<Boolean, List<String>> here =
        usage.conditional().flagsHere().stream()
            .collect(Collectors.partitioningBy(flag -> flag.startsWith("-D")));
    List<String> definitions =
        Stream.concat(
                usage.definitions().values().stream().flatMap(List::stream),
                here.getOrDefault(true, List.of()).stream().map(flag -> flag.substring(2)))
            .distinct()
            .toList();
    List<String> options =
        Stream.concat(
                usage.options().values().stream().flatMap(List::stream),
                here.getOrDefault(false, List.of()).stream())
            .flatMap(option -> Usage.words(option).stream())
            .map(word -> sourceOf(word, headers))
            .toList();
    // The standard of 1998 is the oldest.
    int standard =
        usage.features().stream()
            .filter(feature -> feature.matches("cxx_std_[1-8]\\d"))
            .mapToInt(feature -> Integer.parseInt(feature.substring("cxx_std_".length())))
            .max()
            .orElse(0);
    Closure.Scope scope = closure.scope();
    boolean exported =
        scope.graph().linked().stream()
            .filter(scope.graph()::isVisible)
            .anyMatch(target -> scope.declarations().of(target.name()).isPresent());
    return HeaderAbiCheck.warnings(
        shipped,
        library,
        new ConsumerSettings(definitions, options, standard, exported),
        project.platform(),
        List.of(project.sourceDirectory(), project.tree()));
  }

  /**
   * The package is not written yet, so a header that an option names is read where it comes from.
   */
  private static String sourceOf(String word, ShippedHeaders headers) {
    String[] parts = word.split(Layout.PREFIX + "/" + Layout.INCLUDE, 2);
    Header header = parts.length == 2 ? headers.files().get(parts[1]) : null;
    return header == null ? word : parts[0] + slashed(header.source());
  }
}
