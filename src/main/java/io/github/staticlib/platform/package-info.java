/** Names the operating system, processors and ABI that a compiler targets. */
@NullMarked
package io.github.staticlib.platform;

import org.jspecify.annotations.NullMarked;
