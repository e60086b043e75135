/** What is inside a package or a shared library: where each part came from, and its licences. */
@NullMarked
package io.github.staticlib.contents;

import org.jspecify.annotations.NullMarked;
