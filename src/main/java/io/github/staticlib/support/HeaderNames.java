package io.github.staticlib.support;

import java.util.regex.Pattern;

/** The file extensions that mean a header. */
public final class HeaderNames {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i).*\\.(h|hh|hp|hpp|hxx|h\\+\\+|cuh|inc|inl|ipp|tpp|tcc|txx|icc|def|modulemap)");

  private HeaderNames() {}

  public static boolean hasHeaderExtension(String name) {
    return NAME.matcher(name).matches();
  }
}
