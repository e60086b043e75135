package io.github.staticlib.objectfile.coff;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.SymbolEdits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and renames symbols in the linker options of a {@code .drectve} section. */
public final class CoffDirectives {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|[^\\s\"\\x00]++)++");
  private static final Pattern OPTION =
      Pattern.compile(
          "(?:\\xef\\xbb\\xbf)?\"?([-/])(export|include|alternatename|aligncomm|exclude-symbols):",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern NAME = Pattern.compile("[^\",=]+");

  private final SymbolEdits edits;
  private final boolean underscored;

  /** With {@code underscored}, C symbols start with an underscore that options may leave out. */
  CoffDirectives(SymbolEdits edits, boolean underscored) {
    this.edits = edits;
    this.underscored = underscored;
  }

  /** The fallback that each {@code /alternatename} gives a symbol. */
  static Map<String, String> alternateNames(CharSequence directives) {
    Map<String, String> fallbacks = new HashMap<>();
    for (Matcher word = WORD.matcher(directives); word.find(); ) {
      Matcher option = OPTION.matcher(word.group());
      if (option.lookingAt() && option.group(2).equalsIgnoreCase("alternatename")) {
        String[] names = word.group().substring(option.end()).replace("\"", "").split("=", -1);
        if (names.length == 2) {
          fallbacks.put(names[0], names[1]);
        }
      }
    }
    return Map.copyOf(fallbacks);
  }

  /** The symbols that an object's {@code export} or {@code exclude-symbols} options name. */
  public static Set<String> names(ByteView object, String kind) {
    CoffLayout coff = new CoffLayout(object);
    Set<String> names = new HashSet<>();
    for (int number = 1; number <= coff.sectionCount(); number++) {
      if (coff.name(coff.section(number)).equals(".drectve")) {
        ByteView text = coff.content(coff.section(number));
        for (Matcher word = WORD.matcher(text.text(0, text.size())); word.find(); ) {
          Matcher option = OPTION.matcher(word.group());
          if (option.lookingAt() && option.group(2).equalsIgnoreCase(kind)) {
            NAME.matcher(word.group().substring(option.end()))
                .results()
                .forEach(name -> names.add(name.group()));
          }
        }
      }
    }
    return names;
  }

  String rename(String directives) {
    return replace(WORD, directives, this::renameInOption);
  }

  private String renameInOption(String word) {
    Matcher option = OPTION.matcher(word);
    if (!option.lookingAt()) {
      return word;
    }
    String kind = option.group(2).toLowerCase(Locale.ROOT);
    boolean list = kind.equals("exclude-symbols");
    boolean export = kind.equals("export");
    // After a comma come attributes. In /EXPORT:outer=symbol, the outer name is no symbol.
    int comma = list ? -1 : word.indexOf(',');
    int end = comma < 0 ? word.length() : comma;
    int start = Math.max(option.end(), export ? word.lastIndexOf('=', end) + 1 : 0);
    boolean mayLackUnderscore = underscored && (export || list);
    boolean gnu = option.group(1).equals("-");
    UnaryOperator<String> renamer =
        mayLackUnderscore ? name -> renameUndecorated(name, gnu) : edits::newName;
    return word.substring(0, start)
        + replace(NAME, word.substring(start, end), renamer)
        + word.substring(end);
  }

  /** GNU compilers always leave the underscore out, Microsoft's only if the programmer does. */
  private String renameUndecorated(String name, boolean gnu) {
    String exact = edits.newName(name);
    if (!exact.equals(name) && (!gnu || name.startsWith("@"))) {
      return exact;
    }
    String decorated = edits.newName("_" + name);
    return decorated.startsWith("_") ? decorated.substring(1) : decorated;
  }

  private static String replace(Pattern pattern, String text, UnaryOperator<String> change) {
    return pattern
        .matcher(text)
        .replaceAll(match -> Matcher.quoteReplacement(change.apply(match.group())));
  }
}
