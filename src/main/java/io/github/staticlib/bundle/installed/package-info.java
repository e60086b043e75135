/** Adapts the files of the project's own install to the package. */
@NullMarked
package io.github.staticlib.bundle.installed;

import org.jspecify.annotations.NullMarked;
