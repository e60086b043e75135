package io.github.staticlib.headerabi;

import java.util.List;

/**
 * What the package gives to a consumer's compiler.
 *
 * @param definitions such as {@code X} or {@code X=1}
 * @param cxxStandard the least that it asks for, such as 17; else 0
 * @param exported whether the project's export says so, which leaves out a macro on purpose
 */
public record ConsumerSettings(
    List<String> definitions, List<String> options, int cxxStandard, boolean exported) {}
