/** Reads, checks, merges and writes {@code ar} files, in process and streaming. */
@NullMarked
package io.github.staticlib.archive;

import org.jspecify.annotations.NullMarked;
