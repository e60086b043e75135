package io.github.staticlib.headerabi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.headerabi.Declarations.Piece;
import io.github.staticlib.headerabi.Declarations.Role;
import io.github.staticlib.headerabi.Outline.Conditional;
import io.github.staticlib.headerabi.Outline.Definition;
import io.github.staticlib.headerabi.Outline.Effect;
import io.github.staticlib.headerabi.Outline.Include;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads every branch of a file, without evaluating any condition. */
final class OutlineReader {
  /** Stands for {@code __cplusplus} where its value counts, not just that it is defined. */
  static final String CXX_LEVEL = "__cplusplus>";

  private static final Pattern DIRECTIVE = Pattern.compile("(?s)#\\s*(\\w+)\\s*(.*)");
  private static final Pattern DEFINE = Pattern.compile("(?s)(\\w+)(\\([^)]*\\))?\\s*(.*)");
  private static final Pattern INCLUDE = Pattern.compile("\"([^\"]+)\"|<([^>]+)>");
  private static final Pattern GUARD =
      Pattern.compile("#\\s*(?:ifndef\\s+|if\\s*!\\s*defined[\\s(]+)(\\w+)[\\s)]*");
  private static final Pattern COMPARES_LEVEL = Pattern.compile("(__cplusplus|_MSVC_LANG)\\W*[<>]");

  /** An {@code #if} that has not ended yet. */
  private static final class Open {
    final Set<String> tested = new HashSet<>();
    final List<Definition> definitions = new ArrayList<>();
    final Set<Integer> branchesWithTypes = new HashSet<>();
    final Declarations before;
    final boolean guard;
    Effect effect = Effect.NONE;
    int branch;

    Open(Declarations before, boolean guard) {
      this.before = before;
      this.guard = guard;
    }
  }

  private final Outline outline = Outline.empty();
  private final Deque<Open> open = new ArrayDeque<>();
  private Declarations declarations = new Declarations();

  private OutlineReader() {}

  /** The text has one character a byte. Without the code, only the directives count. */
  static Outline read(String text, boolean withCode) {
    OutlineReader reader = new OutlineReader();
    List<String> lines = SourceLines.of(text);
    int guard = indexOfGuard(lines);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("#")) {
        reader.directive(line, i == guard);
      } else if (withCode) {
        reader.declarations.read(line, reader::code);
      }
    }
    return reader.outline;
  }

  static List<String> words(String text) {
    List<String> words = uses(text);
    words.removeIf(word -> word.endsWith("("));
    return words;
  }

  /** The identifiers, and each that takes arguments again with its opening parenthesis. */
  static List<String> uses(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || !Character.isJavaIdentifierPart(text.charAt(at))) {
        if (at > start && !Character.isDigit(text.charAt(start))) {
          words.add(text.substring(start, at));
          if (text.startsWith("(", at) || text.startsWith(" (", at)) {
            words.add(text.substring(start, at) + "(");
          }
        }
        start = at + 1;
      }
    }
    return words;
  }

  /** A default such as {@code #define SIZE 4} looks the same, but has a value or ends at once. */
  private static int indexOfGuard(List<String> lines) {
    int first = !lines.isEmpty() && lines.get(0).endsWith("once") ? 1 : 0;
    if (lines.size() < first + 3 || lines.get(first + 2).matches("#\\s*endif")) {
      return -1;
    }
    Matcher guard = GUARD.matcher(lines.get(first));
    return guard.matches()
            && lines.get(first + 1).matches("#\\s*define\\s+" + guard.group(1) + "(\\s+1)?")
        ? first
        : -1;
  }

  private void directive(String line, boolean guard) {
    Matcher directive = DIRECTIVE.matcher(line);
    if (!directive.matches()) {
      return;
    }
    String rest = directive.group(2);
    switch (directive.group(1)) {
      case "if", "ifdef", "ifndef" -> begin(rest, guard);
      case "elif", "elifdef", "elifndef", "else" -> nextBranch(rest);
      case "endif" -> end();
      case "define" -> define(rest);
      case "include", "import" -> include(rest);
      case "pragma" -> affect(rest.startsWith("pack") ? Effect.LAYOUT : Effect.NONE);
      default -> {}
    }
  }

  private void begin(String condition, boolean guard) {
    Open conditional = new Open(declarations.copy(), guard);
    open.push(conditional);
    test(conditional, condition);
  }

  private void nextBranch(String condition) {
    Open conditional = open.peek();
    if (conditional != null) {
      conditional.branch++;
      declarations = conditional.before.copy();
      test(conditional, condition);
    }
  }

  private static void test(Open conditional, String condition) {
    conditional.tested.addAll(words(condition));
    conditional.tested.remove("defined");
    if (COMPARES_LEVEL.matcher(condition).find()) {
      conditional.tested.add(CXX_LEVEL);
    }
  }

  private void end() {
    Open ended = open.poll();
    if (ended != null && !ended.guard) {
      Effect effect = ended.branchesWithTypes.size() > 1 ? Effect.LAYOUT : ended.effect;
      outline.conditionals().add(new Conditional(ended.tested, effect, ended.definitions));
    }
  }

  private void define(String text) {
    Matcher define = DEFINE.matcher(text);
    if (define.matches()) {
      String name = define.group(1);
      boolean certain =
          open.stream().allMatch(each -> each.guard || each.tested.equals(Set.of(name)));
      Definition definition =
          new Definition(name, define.group(2) != null, define.group(3), certain);
      outline.definitions().add(definition);
      open.forEach(each -> each.definitions.add(definition));
    }
  }

  private void include(String text) {
    affect(declarations.isWithinRecord() ? Effect.LAYOUT : Effect.CODE);
    Matcher include = INCLUDE.matcher(text);
    if (include.lookingAt()) {
      boolean quoted = include.group(1) != null;
      String name = new String(include.group(quoted ? 1 : 2).getBytes(ISO_8859_1), UTF_8);
      boolean certain =
          open.stream().allMatch(each -> each.guard || each.tested.contains("__has_include"));
      outline.includes().add(new Include(name.replace('\\', '/'), quoted, certain));
    }
  }

  private void code(Piece piece) {
    affect(Effect.CODE);
    if (piece.role() == Role.OTHER) {
      return;
    }
    outline.wordsInTypes().addAll(uses(piece.text()));
    for (Open each : open) {
      each.branchesWithTypes.add(each.branch);
      // A struct that lies wholly in one branch is there or not, but never differs.
      if (each.before.isWithinType()
          || (each.before.isWithinRecord() && piece.role() == Role.MEMBER)) {
        each.effect = Effect.LAYOUT;
      }
    }
  }

  /** Only the innermost condition changes a layout: the others cover the whole type. */
  private void affect(Effect effect) {
    Effect remaining = effect;
    for (Open each : open) {
      each.effect = each.effect.or(remaining);
      remaining = remaining == Effect.NONE ? Effect.NONE : Effect.CODE;
    }
  }
}
