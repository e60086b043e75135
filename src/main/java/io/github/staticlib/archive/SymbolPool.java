package io.github.staticlib.archive;

import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.Symbol;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Lets members share their symbols, so that memory grows with names rather than their uses. */
final class SymbolPool {
  private final Map<String, Symbol> definitions = new ConcurrentHashMap<>(1 << 16);
  private final Map<String, Symbol> references = new ConcurrentHashMap<>(1 << 14);

  ObjectFile share(ObjectFile object) {
    Symbol[] symbols = object.symbols().toArray(new Symbol[0]);
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = share(symbols[i]);
    }
    return object.withSymbols(List.of(symbols));
  }

  private Symbol share(Symbol symbol) {
    Symbol known = (symbol.defined() ? definitions : references).putIfAbsent(symbol.name(), symbol);
    // Spelt out, because a record's equals is slow in a JVM that has just started.
    boolean same =
        known != null
            && known.kind() == symbol.kind()
            && known.hidden() == symbol.hidden()
            && known.comdat() == symbol.comdat()
            && known.absoluteValue() == null
            && symbol.absoluteValue() == null;
    return known != null && same ? known : symbol;
  }
}
