package io.github.staticlib.support;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** CMake's syntax for text and lists. */
public final class CMakeText {
  /** Stands for the folder into which a package is installed or unpacked. */
  public static final String PREFIX = "\u0001";

  private CMakeText() {}

  /** A quoted argument whose value is exactly the text. */
  public static String quote(String text) {
    return '"' + escape(text) + '"';
  }

  /** The text as it must stand between quotes. */
  public static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("$", "\\$")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }

  /** The text as one element of a list that CMake evaluates as a generator expression. */
  public static String literal(String text) {
    return text.replace(">", "\0")
        .replace("$<", "$<1:$><")
        .replace("\0", "$<ANGLE-R>")
        .replace(";", "\\;");
  }

  /** Options that CMake keeps together, where it would otherwise remove a repeated one. */
  public static String optionGroup(List<String> words) {
    return words.stream()
        .map(word -> '"' + word.replaceAll("[\"\\\\]", "\\\\$0") + '"')
        .collect(joining(" ", "SHELL:", ""));
  }

  /** A quoted list of these elements. */
  public static String list(Collection<String> elements) {
    return quote(elements.stream().map(each -> each.replace(";", "\\;")).collect(joining(";")));
  }

  /** The elements of a list, without the empty ones. */
  public static List<String> split(String list) {
    List<String> elements = new ArrayList<>();
    for (String element : list.split("(?<!\\\\);", -1)) {
      if (!element.isEmpty()) {
        elements.add(element.replace("\\;", ";"));
      }
    }
    return elements;
  }

  /** Initial cache entries, for {@code cmake -C}. */
  public static String cacheEntries(Map<String, String> values) {
    StringBuilder script = new StringBuilder();
    values.forEach(
        (name, value) ->
            script.append("set(" + quote(name) + " " + quote(value) + " CACHE STRING \"\")\n"));
    return script.toString();
  }
}
