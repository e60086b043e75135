package io.github.staticlib.headerabi;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a compiler's options do before the first line of a source, in GCC's or Microsoft's spelling.
 *
 * @param macros each with its value
 */
record CommandLine(Map<String, String> macros, List<String> forcedIncludes, List<String> flags) {
  private static final Pattern OPTION =
      Pattern.compile("(?s)(?:-Wp,)?(?:[-/](D|U|FI)|--?(include|imacros)=?(?!-))(.*)");
  private static final Pattern MACRO = Pattern.compile("(?s)(\\w+)(?:\\(.*?\\))?(?:[=#](.*))?");

  static CommandLine of(List<String> defines, List<String> flags) {
    CommandLine line = new CommandLine(new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
    defines.forEach(line::define);
    Iterator<String> words = flags.stream().filter(word -> !word.equals("-Xclang")).iterator();
    while (words.hasNext()) {
      String word = words.next();
      Matcher option = OPTION.matcher(word);
      if (!option.matches()) {
        line.flags.add(word);
        continue;
      }
      String value = option.group(3).isEmpty() && words.hasNext() ? words.next() : option.group(3);
      if ("D".equals(option.group(1))) {
        line.define(value);
      } else if ("U".equals(option.group(1))) {
        line.macros.remove(value);
      } else {
        line.forcedIncludes.add(value);
      }
    }
    return line;
  }

  private void define(String definition) {
    Matcher macro = MACRO.matcher(definition);
    if (macro.matches()) {
      macros.put(macro.group(1), macro.group(2) == null ? "1" : macro.group(2).strip());
    }
  }
}
