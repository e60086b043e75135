package io.github.staticlib.support;

/** A warning, whose kind decides which builds show it. */
public record Warning(Kind kind, String text) {
  /** Whose users a warning concerns. */
  public enum Audience {
    PACKAGE,
    JAR,
    BOTH
  }

  /** What a warning is about. */
  public enum Kind {
    /** What is merged, and how its symbols resolve. */
    CODE(Audience.BOTH),
    /** What a consumer's linker must be or be given. */
    CONSUMER_LINK(Audience.PACKAGE),
    /** What hidden symbols mean for a consumer. */
    HIDING(Audience.PACKAGE),
    HEADERS(Audience.PACKAGE),
    /** Definitions and options for consumers. */
    USAGE(Audience.PACKAGE),
    /** The project's install, and its own package files. */
    INSTALL(Audience.PACKAGE);

    private final Audience audience;

    Kind(Audience audience) {
      this.audience = audience;
    }

    public Warning of(String text) {
      return new Warning(this, text);
    }
  }

  public boolean concerns(Audience made) {
    return made == Audience.BOTH || kind.audience == Audience.BOTH || kind.audience == made;
  }
}
