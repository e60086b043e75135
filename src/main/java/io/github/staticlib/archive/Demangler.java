package io.github.staticlib.archive;

import java.io.IOException;
import java.util.List;

/** Turns C++ symbols into the names in the source. Slow: call it in one batch, when needed. */
@FunctionalInterface
public interface Demangler {
  /** One name for each symbol, in order. A symbol that cannot be demangled comes back unchanged. */
  List<String> demangle(List<String> symbols) throws IOException;
}
