/** What every package needs: failures, logging, wording, safe file writes, digests and patterns. */
@NullMarked
package io.github.staticlib.support;

import org.jspecify.annotations.NullMarked;
