/**
 * What the scripts in {@code src/it} use. A script starts with {@code new
 * Project(binding.variables)}, and reaches everything else from there.
 */
package io.github.staticlib.it;
