/** Runs CMake and CTest, and reads what CMake reports of a project. */
@NullMarked
package io.github.staticlib.cmake;

import org.jspecify.annotations.NullMarked;
