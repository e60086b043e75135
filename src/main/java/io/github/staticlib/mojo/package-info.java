/**
 * Turns parameters into requests, and attaches and resolves artifacts. Only this package imports
 * Maven.
 */
@NullMarked
package io.github.staticlib.mojo;

import org.jspecify.annotations.NullMarked;
