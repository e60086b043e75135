/** Finds where a shipped header means one thing to the library and another to its consumers. */
@NullMarked
package io.github.staticlib.headerabi;

import org.jspecify.annotations.NullMarked;
