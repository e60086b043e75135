/** What a package holds, as values between deciding and writing. */
@NullMarked
package io.github.staticlib.plan;

import org.jspecify.annotations.NullMarked;
