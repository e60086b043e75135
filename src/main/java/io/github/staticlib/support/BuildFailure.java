package io.github.staticlib.support;

/** A problem that the user can fix. The message gives the thing, the cause and the remedy. */
public class BuildFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Each argument is one line of the message. */
  public BuildFailure(String... lines) {
    super(String.join("\n", lines));
  }
}
