/** Renames, adds and undefines the symbols of one ELF, COFF or Mach-O object, in process. */
@NullMarked
package io.github.staticlib.objectfile.rewrite;

import org.jspecify.annotations.NullMarked;
