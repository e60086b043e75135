package io.github.staticlib.support;

import java.util.Locale;
import java.util.Set;

/** The file extensions that mean a header. */
public final class HeaderNames {
  private static final Set<String> EXTENSIONS =
      Set.of(
          "h",
          "hh",
          "hp",
          "hpp",
          "hxx",
          "h++",
          "cuh",
          "inc",
          "inl",
          "ipp",
          "tpp",
          "tcc",
          "txx",
          "icc",
          "def",
          "modulemap");

  private HeaderNames() {}

  public static boolean hasHeaderExtension(String name) {
    int dot = name.lastIndexOf('.');
    return dot >= 0 && EXTENSIONS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
  }
}
