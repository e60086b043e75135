/** Reads from a build tree what its outputs were made from. */
@NullMarked
package io.github.staticlib.cmake.tree;

import org.jspecify.annotations.NullMarked;
