package io.github.staticlib.headerabi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Follows the braces of a header far enough to tell which code decides the layout of a type. It
 * expands no macro, so it goes by the look of a statement.
 */
final class Declarations {
  private static final List<String> RECORD = List.of("struct", "class", "union", "enum");
  private static final Pattern BEFORE_A_BODY =
      Pattern.compile("(?:=|\\)[\\s&]*+(?:(?:const|noexcept|override|final|->|[A-Z_]+\\b).*)?)$");
  private static final Pattern USING = Pattern.compile("\\busing\\s+\\w+\\s*=");
  private static final List<String> NO_STORAGE =
      List.of("static", "friend", "using", "typedef", "template", "operator");
  private static final Pattern STORAGE_DESPITE_PARENTHESES =
      Pattern.compile(
          "\\bvirtual\\b|^[A-Z_][A-Z\\d_]+\\s*\\(\\w*\\)|^[^(]*(\\(\\s*\\w*\\s*\\*|\\[\\s*[\\w(]|\\balignas\\b|<[^>]*\\()");
  private static final Pattern ACCESS = Pattern.compile("\\b(public|protected|private)\\s*:(?!:)");
  private static final int LONGEST_STATEMENT = 2000;

  /** What a piece of code is part of. */
  enum Role {
    MEMBER,
    /** A typedef, or the head or tail of a struct. */
    TYPE,
    OTHER
  }

  /** A piece of one line, up to a brace or semicolon. */
  record Piece(String text, Role role) {}

  private enum Scope {
    RECORD,
    NAMESPACE,
    BODY
  }

  private final Deque<Scope> scopes = new ArrayDeque<>();
  private String statement = "";
  private boolean afterRecord;

  /** Each branch of an {@code #if} starts from the same braces. */
  Declarations copy() {
    Declarations copy = new Declarations();
    copy.scopes.addAll(scopes);
    copy.statement = statement;
    copy.afterRecord = afterRecord;
    return copy;
  }

  /** Whether the next line continues a typedef or the head of a struct. */
  boolean isWithinType() {
    return roleOf(statement) == Role.TYPE;
  }

  boolean isWithinRecord() {
    return scopes.peek() == Scope.RECORD;
  }

  void read(String line, Consumer<Piece> pieces) {
    int start = 0;
    for (int at = 0; at <= line.length(); at++) {
      char c = at == line.length() ? '\n' : line.charAt(at);
      if (c == '\n' || c == ';' || c == '{' || c == '}') {
        add(line.substring(start, at).strip(), pieces);
        end(c);
        start = at + 1;
      }
    }
  }

  private void add(String piece, Consumer<Piece> pieces) {
    String text =
        isWithinRecord() && piece.contains(":") ? ACCESS.matcher(piece).replaceAll("") : piece;
    if (!text.isBlank()) {
      if (statement.length() < LONGEST_STATEMENT) {
        statement = (statement + " " + text).strip();
      }
      pieces.accept(new Piece(text, roleOf(statement)));
    }
  }

  private void end(char c) {
    if (c == '{') {
      scopes.push(opened());
    }
    if (c != '\n') {
      afterRecord = c == '}' && scopes.poll() == Scope.RECORD;
      statement = "";
    }
  }

  private Scope opened() {
    if (scopes.peek() == Scope.BODY) {
      return Scope.BODY;
    }
    if (isRecordHead(statement)) {
      return Scope.RECORD;
    }
    boolean namespace = statement.contains("namespace") || statement.endsWith("\"\"");
    return namespace ? Scope.NAMESPACE : Scope.BODY;
  }

  private Role roleOf(String text) {
    if (scopes.peek() == Scope.BODY) {
      return Role.OTHER;
    }
    if (scopes.peek() == Scope.RECORD && isStored(text)) {
      return Role.MEMBER;
    }
    boolean type =
        afterRecord
            || hasWord(text, "typedef")
            || (hasWord(text, "using") && USING.matcher(text).find())
            || (!text.contains("(") && isRecordHead(text));
    return type ? Role.TYPE : Role.OTHER;
  }

  private static boolean isStored(String member) {
    return !member.isEmpty()
        && NO_STORAGE.stream().noneMatch(word -> hasWord(member, word))
        && (!member.contains("(") || STORAGE_DESPITE_PARENTHESES.matcher(member).find());
  }

  private static boolean isRecordHead(String text) {
    String head = text.startsWith("template") ? text.substring(endOfParameters(text)) : text;
    return RECORD.stream().anyMatch(word -> hasWord(head, word))
        && !BEFORE_A_BODY.matcher(head).find();
  }

  /** A pattern with word boundaries takes many times as long, and this runs for every line. */
  private static boolean hasWord(String text, String word) {
    return text.contains(word) && OutlineReader.words(text).contains(word);
  }

  private static int endOfParameters(String template) {
    int depth = 0;
    for (int at = 0; at < template.length(); at++) {
      char c = template.charAt(at);
      if (c == '<') {
        depth++;
      } else if (c == '>' && --depth == 0) {
        return at;
      }
    }
    return template.length();
  }
}
