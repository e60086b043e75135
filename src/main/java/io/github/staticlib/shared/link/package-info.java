/** Gets a shared library linked, by the project or by us, and makes it fit to ship. */
@NullMarked
package io.github.staticlib.shared.link;

import org.jspecify.annotations.NullMarked;
