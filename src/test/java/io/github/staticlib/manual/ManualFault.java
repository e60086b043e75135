package io.github.staticlib.manual;

/** A mistake in a page or on the command line, for its author to fix. */
final class ManualFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ManualFault(String message) {
    super(message);
  }
}
