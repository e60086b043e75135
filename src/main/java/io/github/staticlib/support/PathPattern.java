package io.github.staticlib.support;

/**
 * A path as a user writes it, split before the first part that has a wildcard.
 *
 * @param pattern empty if there is no wildcard
 */
public record PathPattern(String start, String pattern) {
  public static PathPattern of(String text) {
    String path = text.replace('\\', '/');
    int wildcard = path.replace('?', '*').indexOf('*');
    int cut = wildcard < 0 ? path.length() : path.lastIndexOf('/', wildcard) + 1;
    return new PathPattern(
        path.substring(0, cut), path.substring(cut).replaceAll("/(\\.?/)+", "/"));
  }
}
