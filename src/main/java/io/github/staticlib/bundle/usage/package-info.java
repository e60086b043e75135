/** Makes usage requirements true of a package that is unpacked on another machine. */
@NullMarked
package io.github.staticlib.bundle.usage;

import org.jspecify.annotations.NullMarked;
