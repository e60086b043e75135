/**
 * The class that loads a library from the jar, and the goal that copies its source into a module.
 */
@NullMarked
package io.github.staticlib.shared.loader;

import org.jspecify.annotations.NullMarked;
