/** Reads the machine and the symbols of ELF, Mach-O, COFF and LLVM bitcode files. */
@NullMarked
package io.github.staticlib.objectfile;

import org.jspecify.annotations.NullMarked;
