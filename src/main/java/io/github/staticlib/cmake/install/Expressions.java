package io.github.staticlib.cmake.install;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** What can be told about generator expressions without evaluating them. */
public final class Expressions {
  private static final Pattern ABOUT_A_TARGET =
      Pattern.compile("\\$<TARGET_(?!POLICY:|PROPERTY:[^,>]*>)");

  private static final Pattern GIVES =
      Pattern.compile("\\$<(\\$<|(1|\\w+_(ONLY|INTERFACE)|TARGET_NAME\\w*):)");

  /** These give all their arguments but the first. */
  private static final Pattern GIVES_THE_REST =
      Pattern.compile("\\$<(IF|LINK_LIBRARY|LINK_GROUP):");

  /** Where the reading stands inside an expression. */
  private enum Open {
    NAME,
    VALUE,
    CONDITION,
    BRANCH,
    OTHER;

    boolean gives() {
      return this == VALUE || this == BRANCH;
    }
  }

  private Expressions() {}

  /** The elements of a list. A semicolon inside an expression ends none. */
  public static List<String> split(String list) {
    List<String> elements = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at <= list.length(); at++) {
      if (at == list.length()
          || (list.charAt(at) == ';' && depth == 0 && !list.startsWith("\\", at - 1))) {
        if (at > start) {
          elements.add(list.substring(start, at));
        }
        start = at + 1;
      } else if (list.startsWith("$<", at)) {
        depth++;
      } else if (list.charAt(at) == '>' && depth > 0) {
        depth--;
      }
    }
    return elements;
  }

  public static boolean isPlain(String element) {
    return !element.contains("$<");
  }

  /** Whether any project can evaluate it, since it names no target. */
  public static boolean isPortable(String element) {
    return !ABOUT_A_TARGET.matcher(element).find();
  }

  /** All that it can give under some condition, where that is written out. */
  public static List<String> outcomes(String element) {
    if (isPlain(element)) {
      return List.of(element);
    }
    List<String> outcomes = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    Deque<Open> open = new ArrayDeque<>();
    for (int at = 0; at < element.length(); at++) {
      char c = element.charAt(at);
      Open inner = open.peek();
      if (element.startsWith("$<", at)) {
        open.push(
            GIVES_THE_REST.matcher(element).region(at, element.length()).lookingAt()
                ? Open.CONDITION
                : GIVES.matcher(element).region(at, element.length()).lookingAt()
                    ? Open.NAME
                    : Open.OTHER);
        at++;
      } else if (c == '>' && inner != null) {
        if (open.pop().gives()) {
          end(text, outcomes);
        }
      } else if ((c == ':' && inner == Open.NAME) || (c == ',' && inner == Open.CONDITION)) {
        open.pop();
        open.push(inner == Open.NAME ? Open.VALUE : Open.BRANCH);
      } else if (c == ';' || (c == ',' && inner == Open.BRANCH)) {
        end(text, outcomes);
      } else if (open.stream().allMatch(Open::gives)) {
        text.append(c);
      }
    }
    end(text, outcomes);
    return outcomes;
  }

  private static void end(StringBuilder text, List<String> outcomes) {
    if (!text.isEmpty()) {
      outcomes.add(text.toString());
    }
    text.setLength(0);
  }
}
