package io.github.staticlib.objectfile;

/** A binary file is damaged. The message says how; the caller knows which file it is. */
public class MalformedObjectException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MalformedObjectException(String message) {
    super(message);
  }
}
