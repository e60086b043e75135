/** Links a package as a consumer would. */
@NullMarked
package io.github.staticlib.consumer;

import org.jspecify.annotations.NullMarked;
