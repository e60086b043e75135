package io.github.staticlib.objectfile;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What to change in the symbols of one object. Names are as in the file, in ISO-8859-1.
 *
 * @param renames new names for global symbols, defined or not; may cover a whole library
 * @param undefine definitions that become references, by their names before renaming
 * @param addDefined markers to define; they have no meaningful address
 * @param addUndefined references that make a linker load the archive member that defines them
 * @param sections new names for sections; not for Mach-O
 */
public record SymbolEdits(
    Map<String, String> renames,
    Set<String> undefine,
    List<String> addDefined,
    List<String> addUndefined,
    Map<String, String> sections) {

  public boolean addsSymbols() {
    return !addDefined.isEmpty() || !addUndefined.isEmpty();
  }

  /** The name after renaming. One made from another, like {@code __imp_f}, follows that one. */
  public String newName(String symbol) {
    int start = 0;
    while (true) {
      String renamed = renames.get(symbol.substring(start));
      if (renamed != null) {
        return symbol.substring(0, start) + renamed;
      }
      int marker = DerivedNames.markerLength(symbol, start);
      if (marker == 0 || start > DerivedNames.LONGEST_HEAD) {
        return symbol;
      }
      start += marker;
    }
  }

  /** Renames what comes before the separator, as in {@code f@@VERSION}. */
  public String newNameBefore(String text, int separator) {
    return newName(text.substring(0, separator)) + text.substring(separator);
  }
}
