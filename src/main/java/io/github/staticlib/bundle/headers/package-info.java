/** Chooses the headers that ship, and where. */
@NullMarked
package io.github.staticlib.bundle.headers;

import org.jspecify.annotations.NullMarked;
