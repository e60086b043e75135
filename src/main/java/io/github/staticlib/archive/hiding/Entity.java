package io.github.staticlib.archive.hiding;

import io.github.staticlib.archive.hiding.SourceName.Role;
import java.util.regex.Pattern;

/**
 * A C-level name that the library defines or needs. All its symbols are hidden, or stay visible,
 * together.
 *
 * @param strong whether some member defines it, other than weakly
 */
record Entity(String name, SourceName source, boolean strong) {
  private static final Pattern HELPER = Pattern.compile("^_Z(?:GV|T[HTVW]|Tc?(?:[hv][n\\d_]+_)+)");
  private static final Pattern VARIANT = Pattern.compile("([CD])[0-5](?=[BEI])");

  static boolean isMangled(String name) {
    return name.startsWith("_Z") || name.startsWith("?");
  }

  /**
   * Equal for the symbols that a compiler may put into one COMDAT group: the variants of a
   * constructor, a function and its thunks, a variable and its guard, a vtable and its VTT.
   */
  String family() {
    if (source.role() != Role.OPAQUE || !name.startsWith("_Z")) {
      return source.signature();
    }
    return VARIANT.matcher(HELPER.matcher(name).replaceFirst("_Z")).replaceAll("$1");
  }

  boolean isTypeInfo() {
    return name.startsWith("_ZTI");
  }

  boolean isTypeName() {
    return name.startsWith("_ZTS");
  }
}
