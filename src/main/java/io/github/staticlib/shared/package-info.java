/** Ships a shared library in a jar, however Java calls it. */
@NullMarked
package io.github.staticlib.shared;

import org.jspecify.annotations.NullMarked;
