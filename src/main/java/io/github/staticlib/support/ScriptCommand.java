package io.github.staticlib.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One command of a CMake script.
 *
 * @param name in lower case
 * @param start where its text starts in the script
 */
public record ScriptCommand(String name, List<Argument> arguments, int start, int end) {
  public enum Form {
    PLAIN,
    QUOTED,
    BRACKET
  }

  /** {@code text} is as written, without the quotes or brackets that the range includes. */
  public record Argument(String text, Form form, int start, int end) {}

  private static final Pattern BRACKET = Pattern.compile("\\[(=*)\\[");
  private static final Pattern ESCAPE_OR_VARIABLE =
      Pattern.compile("(?s)\\\\(.)|\\$(ENV)?\\{([^${}]*)}");

  /** Takes any text, and passes over what is no command. */
  public static List<ScriptCommand> parse(String script) {
    List<ScriptCommand> commands = new ArrayList<>();
    List<Argument> arguments = new ArrayList<>();
    Matcher bracket = BRACKET.matcher(script);
    Argument name = new Argument("", Form.PLAIN, 0, 0);
    int depth = 0;
    for (int at = 0; at < script.length(); ) {
      char c = script.charAt(at);
      int next = at + 1;
      // After a quote, the word goes on, as in -D"a"[[b.
      boolean opens = c == '#' || (c == '[' && !script.startsWith("\"", at - 1));
      if (opens && bracket.region(c == '#' ? next : at, script.length()).lookingAt()) {
        String close = "]" + bracket.group(1) + "]";
        int end = find(script, close, bracket.end());
        next = end + close.length();
        if (c == '[') {
          arguments.add(new Argument(script.substring(bracket.end(), end), Form.BRACKET, at, next));
        }
      } else if (c == '#') {
        next = find(script, "\n", at);
      } else if (c == '"') {
        int end = scan(script, next, "\"");
        arguments.add(new Argument(script.substring(next, end), Form.QUOTED, at, end + 1));
        next = end + 1;
      } else if (c == '(') {
        if (depth++ == 0) {
          name =
              arguments.isEmpty()
                  ? new Argument("", Form.PLAIN, at, at)
                  : arguments.get(arguments.size() - 1);
          arguments.clear();
        }
      } else if (c == ')') {
        if (depth > 0 && --depth == 0) {
          commands.add(
              new ScriptCommand(
                  name.text().toLowerCase(Locale.ROOT),
                  List.copyOf(arguments),
                  name.start(),
                  next));
          arguments.clear();
        }
      } else if (" \t\r\n\uFEFF".indexOf(c) < 0) {
        next = scan(script, at, " \t\r\n()\"#");
        arguments.add(new Argument(script.substring(at, next), Form.PLAIN, at, next));
      }
      at = next;
    }
    return commands;
  }

  /** The arguments as the command gets them. A variable of the environment is {@code ENV{name}}. */
  public List<String> values(UnaryOperator<String> variables) {
    List<String> values = new ArrayList<>();
    for (Argument argument : arguments) {
      switch (argument.form()) {
        case BRACKET -> values.add(argument.text());
        case QUOTED -> values.add(expand(argument.text(), variables));
        case PLAIN -> values.addAll(CMakeText.split(expand(argument.text(), variables)));
      }
    }
    return values;
  }

  /** An argument as it is written, or the empty string if there are fewer. */
  public String word(int index) {
    return index < arguments.size() ? arguments.get(index).text() : "";
  }

  /** The value of a quoted argument with this text. */
  public static String expand(String text, UnaryOperator<String> variables) {
    if (text.indexOf('$') < 0 && text.indexOf('\\') < 0) {
      return text;
    }
    return ESCAPE_OR_VARIABLE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) != null
                        ? unescape(found.group(1))
                        : variables.apply(
                            found.group(2) == null
                                ? found.group(3)
                                : "ENV{" + found.group(3) + "}")));
  }

  private static String unescape(String character) {
    return switch (character) {
      case "n" -> "\n";
      case "r" -> "\r";
      case "t" -> "\t";
      case "\n" -> "";
      case ";" -> "\\;";
      default -> character;
    };
  }

  private static int find(String script, String text, int from) {
    int index = script.indexOf(text, from);
    return index < 0 ? script.length() : index;
  }

  /** The place of the first of these characters that is not escaped. */
  private static int scan(String script, int from, String ends) {
    int at = from;
    while (at < script.length() && ends.indexOf(script.charAt(at)) < 0) {
      at += script.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, script.length());
  }
}
