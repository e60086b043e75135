/** Knows JNI: native methods, their headers and symbols, and the export list. */
@NullMarked
package io.github.staticlib.jni;

import org.jspecify.annotations.NullMarked;
