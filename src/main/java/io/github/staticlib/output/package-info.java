/** Writes a package from its plan. */
@NullMarked
package io.github.staticlib.output;

import org.jspecify.annotations.NullMarked;
