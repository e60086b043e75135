/** Runs external tools: live output, timeouts, and no process left behind. */
@NullMarked
package io.github.staticlib.process;

import org.jspecify.annotations.NullMarked;
