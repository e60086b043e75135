/** Decides which symbols of a library stay visible, and what the others are called instead. */
@NullMarked
package io.github.staticlib.archive.hiding;

import org.jspecify.annotations.NullMarked;
