/** Knows JNI: native methods, their headers and symbols, the export list and the loader. */
@NullMarked
package io.github.staticlib.jni;

import org.jspecify.annotations.NullMarked;
