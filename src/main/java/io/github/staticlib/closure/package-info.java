/** Works out, from CMake's answers, what to merge and what to leave to the consumer. */
@NullMarked
package io.github.staticlib.closure;

import org.jspecify.annotations.NullMarked;
