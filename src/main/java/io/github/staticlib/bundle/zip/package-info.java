/** Writes reproducible zips on all cores, and unpacks zips safely. */
@NullMarked
package io.github.staticlib.bundle.zip;

import org.jspecify.annotations.NullMarked;
