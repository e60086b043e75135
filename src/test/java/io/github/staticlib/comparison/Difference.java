package io.github.staticlib.comparison;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.SortedSet;

/** One way in which a package differs from the own install, with all its instances. */
public record Difference(Kind kind, SortedSet<String> items) {
  private static final int ITEMS_SHOWN = 12;

  /** A fault can break a consumer of the own install. The other kinds only need explaining. */
  public enum Kind {
    PACKAGE_NOT_FOUND(true),
    VERSION_REFUSED(true),
    COMPONENT_REFUSED(true),
    ABSENT_COMPONENT_ACCEPTED(true),
    TARGET_MISSING(true),
    TARGET_DOES_NOT_LINK(true),
    VARIABLE_MISSING(true),
    VARIABLE_LEADS_NOWHERE(true),
    HEADER_MISSING(true),
    HEADER_DIFFERS(true),
    DEFINITION_MISSING(true),
    DEFINITION_ADDED(true),
    OPTION_MISSING(true),
    OPTION_ADDED(true),
    LINK_ITEM_MISSING(true),
    SYMBOL_MISSING(true),
    ARCHIVE_MISSING(true),
    FILE_MISSING(true),
    FILE_DIFFERS(true),
    PKG_CONFIG_FLAG_MISSING(true),
    PATH_OF_THIS_MACHINE(true),
    /** The own install lacks it, but a header that consumers include names the macro. */
    DEFINITION_PASSED_ON(false),
    HEADER_ADDED(false),
    LINK_ITEM_ADDED(false),
    SYMBOL_ADDED(false),
    LIBRARY_NOT_PACKAGED(false),
    OWN_PACKAGE_UNUSABLE(false);

    private final boolean fault;

    Kind(boolean fault) {
      this.fault = fault;
    }

    public boolean isFault() {
      return fault;
    }
  }

  @Override
  public String toString() {
    return (kind.isFault() ? "FAULT " : "note  ")
        + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ')
        + " ("
        + items.size()
        + "): "
        + items.stream().limit(ITEMS_SHOWN).collect(joining(", "))
        + (items.size() > ITEMS_SHOWN ? ", ..." : "");
  }
}
