package io.github.staticlib.archive.hiding;

import io.github.staticlib.archive.hiding.SourceName.Role;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what the GNU, LLVM and Microsoft demanglers print. */
final class DemangledText {
  private static final Pattern TABLE =
      Pattern.compile(
          "(?:construction vtable for .*-in-|(?:vtable|VTT|(typeinfo(?: name)?)) for )");
  private static final Pattern HELPER =
      Pattern.compile(
          "(?:(?:non-virtual|virtual|covariant return) thunk to |(?:guard variable"
              + "|TLS \\w+ function|thread-local \\w+ routine|reference temporary(?: #\\d+)?"
              + "|(?:non-)?transaction clone) for )");
  private static final Pattern ABI_TAG = Pattern.compile("\\[abi:\\w+]");
  private static final Pattern MICROSOFT_NOISE =
      Pattern.compile(
          "\\[thunk]: ?|`(?:adjustor|vtordisp\\w*)\\{[^}]*}' ?| __ptr64"
              + "|\\b(?:public:|protected:|private:|class|struct|union|enum"
              + "|__(?:cdecl|stdcall|thiscall|fastcall|vectorcall)) ");
  private static final Pattern MICROSOFT_HELPER =
      Pattern.compile("`dynamic (?:initializer|atexit destructor) for ['`](.*)''\\(\\)");
  private static final Pattern MICROSOFT_LOCAL = Pattern.compile("`([^`]*)'::`\\d+'::");
  private static final Pattern MICROSOFT_LABEL =
      Pattern.compile("`(?:v[fb]table|(?:RTTI|scalar|vector|vbase|default|copy|local) [^']*)'");
  private static final Pattern QUALIFIERS = Pattern.compile("(?: ?(?:const|volatile|&))*+");
  private static final Pattern FUNCTION_END = Pattern.compile("\\)" + QUALIFIERS.pattern() + "$");
  private static final Pattern QUALIFIED_NAME =
      Pattern.compile("(?<![\\w:~$])[A-Za-z_\\x80-\\xff][\\w\\x80-\\xff]*+(?:::\\w++)*+");
  private static final Set<String> KEYWORDS =
      Set.of(
          ("auto bool char char8_t char16_t char32_t const decltype delete double false float for"
                  + " fp int lambda long new noexcept nullptr operator parm short signed sizeof"
                  + " static true type unnamed unsigned virtual void volatile wchar_t __int64"
                  + " __int128 __float128 _Complex")
              .split(" "));

  private DemangledText() {}

  static SourceName parseItanium(String text) {
    String clean = text.contains("[abi:") ? ABI_TAG.matcher(text).replaceAll("") : text;
    Matcher table = TABLE.matcher(clean);
    if (table.lookingAt()) {
      String type = clean.substring(table.end());
      String label = table.group(1) == null ? "vtable" : table.group(1);
      return new SourceName(text, type + "::`" + label + "'", "", "", Role.TABLE, names(type));
    }
    Matcher helper = HELPER.matcher(clean);
    String subject = helper.lookingAt() ? clean.substring(helper.end()) : clean;
    return declaration(text, subject, names(subject));
  }

  static SourceName parseMicrosoft(String text) {
    String clean = MICROSOFT_NOISE.matcher(text).replaceAll("").replace("(void)", "()");
    String subject = MICROSOFT_HELPER.matcher(clean).replaceFirst("$1");
    List<String> mentioned = names(MICROSOFT_LABEL.matcher(subject).replaceAll(""));
    Matcher local = MICROSOFT_LOCAL.matcher(subject);
    if (local.find() && !isInTemplateArguments(subject, local.start())) {
      subject = local.group(1) + "::" + subject.substring(local.end());
    }
    return declaration(text, subject.replace(" `RTTI", "::`RTTI"), mentioned);
  }

  private static boolean isInTemplateArguments(String text, int at) {
    return text.chars().limit(at).map(c -> c == '<' ? 1 : c == '>' ? -1 : 0).sum() > 0;
  }

  private static SourceName declaration(String text, String subject, List<String> mentioned) {
    int start = 0;
    int end = 0;
    while (end < subject.length() && !endsName(subject, end)) {
      char c = subject.charAt(end);
      if (Brackets.startsLastPart(subject, end)) {
        end = c == '`' ? subject.length() : operatorEnd(subject, end);
        break;
      } else if (c == '<' || c == '{' || startsDecltype(subject, end)) {
        end = Brackets.skip(subject, end);
      } else {
        end++;
        // What came before was a return type.
        start = " *&(".indexOf(c) >= 0 ? end : start;
      }
    }
    int close = subject.startsWith("(", end) ? Brackets.skip(subject, end) : end;
    Matcher qualifiers = QUALIFIERS.matcher(subject).region(close, subject.length());
    int last = qualifiers.lookingAt() ? qualifiers.end() : close;
    String name = subject.substring(start, end);
    boolean table = name.contains("`") && Brackets.withoutTemplateArguments(name).contains("`");
    boolean function =
        close > end && (!subject.startsWith("::", last) || FUNCTION_END.matcher(subject).find());
    return new SourceName(
        text,
        name,
        subject.substring(end, close),
        subject.substring(close, last),
        table ? Role.TABLE : function ? Role.FUNCTION : Role.VARIABLE,
        mentioned);
  }

  /** A bracket after a space belongs to a returned function pointer, not to the parameters. */
  private static boolean endsName(String subject, int at) {
    char c = subject.charAt(at);
    return c == ')'
        || c == '['
        || (c == '('
            && at > 0
            && " *&(".indexOf(subject.charAt(at - 1)) < 0
            && !startsDecltype(subject, at));
  }

  private static boolean startsDecltype(String subject, int at) {
    return subject.startsWith("decltype(", at - 8) || subject.startsWith("decltype (", at - 9);
  }

  private static int operatorEnd(String subject, int start) {
    int from = subject.startsWith("operator()", start) ? start + "operator()".length() : start;
    int open = subject.indexOf('(', from);
    return open < 0 ? subject.length() : open;
  }

  private static List<String> names(String text) {
    return QUALIFIED_NAME
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(name -> !KEYWORDS.contains(SourceName.rootOf(name)))
        .distinct()
        .toList();
  }
}
