/** Knows the Foreign Function API and JNA, which find functions by their C names. */
@NullMarked
package io.github.staticlib.foreign;

import org.jspecify.annotations.NullMarked;
