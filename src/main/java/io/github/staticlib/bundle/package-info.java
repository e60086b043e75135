/** Lays a package out: generated files, licences and the manifest. */
@NullMarked
package io.github.staticlib.bundle;

import org.jspecify.annotations.NullMarked;
