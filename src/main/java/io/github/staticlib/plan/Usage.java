package io.github.staticlib.plan;

import io.github.staticlib.host.ShellWords;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The usage requirements. Each map has one list for each of C and C++ that the project enables. */
public record Usage(
    Map<String, List<String>> definitions,
    Map<String, List<String>> options,
    List<String> features,
    Conditional conditional) {
  /**
   * Generator expressions from the project's export, for the consumer to evaluate.
   *
   * @param flagsHere the compiler flags that they give in this build
   */
  public record Conditional(
      List<String> definitions,
      List<String> options,
      List<String> features,
      List<String> precompiledHeaders,
      List<String> linkOptions,
      List<String> libraries,
      List<String> flagsHere) {
    public List<String> all() {
      return Stream.of(definitions, options, features, precompiledHeaders, linkOptions, libraries)
          .flatMap(List::stream)
          .toList();
    }
  }

  /** Older CMake rejects a feature of a language that the consumer has not enabled. */
  public static String feature(String feature) {
    String language = feature.split("_", 2)[0].toUpperCase(Locale.ROOT);
    return language.matches("C|CXX")
        ? "$<$<BOOL:$<" + language + "_COMPILER_ID>>:" + feature + ">"
        : feature;
  }

  /** The words of an option, which {@code SHELL:} may group. */
  public static List<String> words(String option) {
    return option.startsWith("SHELL:")
        ? ShellWords.split(option.substring("SHELL:".length()), false)
        : List.of(option);
  }
}
