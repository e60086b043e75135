package io.github.staticlib.closure;

import java.util.List;
import java.util.Map;

/**
 * The compile-time usage requirements. Each map has one list for each of C and C++ that the project
 * enables.
 */
public record Usage(
    Map<String, List<String>> definitions,
    Map<String, List<String>> options,
    List<String> features) {}
