package io.github.staticlib.request;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads compile definitions. An element may hold several, as on a command line, but a value may
 * hold blanks and commas too, as in {@code SIZE=unsigned int}.
 */
public final class Definitions {
  private static final Pattern OPTION = Pattern.compile("^[-/]D\\s*");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern ASSIGNMENT = Pattern.compile("[A-Za-z_]\\w*=[^=]*|.*=\".*\"");

  /** Quotes and brackets keep a word together. */
  private static final Pattern WORD =
      Pattern.compile("(?:\"(?:\\\\.|[^\"])*+\"|'[^']*+'|\\([^)]*+\\)|\\{[^}]*+}|[^\\s,;])++");

  private Definitions() {}

  /** Each as {@code NAME} or {@code NAME=value}. */
  public static List<String> of(@Nullable List<String> values) {
    List<String> definitions = new ArrayList<>();
    for (String text : Values.texts(values)) {
      int start = 0;
      int end = 0;
      for (MatchResult word : WORD.matcher(text).results().toList()) {
        if (end > 0 && OPTION.matcher(word.group()).find() && isLikeTheFirst(word.group(), text)) {
          definitions.addAll(withoutOption(text.substring(start, end)));
          start = word.start();
        }
        end = word.end();
      }
      definitions.addAll(withoutOption(text.substring(start)));
    }
    return definitions;
  }

  /** Elsewhere than on a command line for MSVC, {@code /Data} is a path. */
  private static boolean isLikeTheFirst(String option, String text) {
    return option.startsWith("-") || text.startsWith("/");
  }

  /** A bare word after an assignment is part of its value. */
  private static List<String> withoutOption(String written) {
    String text = OPTION.matcher(written).replaceFirst("");
    List<String> words = WORD.matcher(text).results().map(MatchResult::group).toList();
    boolean isList =
        words.size() > 1
            && words.stream()
                .dropWhile(NAME.asMatchPredicate())
                .allMatch(ASSIGNMENT.asMatchPredicate());
    return isList ? words : List.of(text);
  }
}
