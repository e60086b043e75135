/** Orders the steps, and knows which are up to date. */
@NullMarked
package io.github.staticlib.pipeline;

import org.jspecify.annotations.NullMarked;
