/** Runs the project's own install into a staging folder. */
@NullMarked
package io.github.staticlib.install;

import org.jspecify.annotations.NullMarked;
