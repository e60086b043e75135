package io.github.staticlib.mojo.maven;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.apache.maven.plugin.MojoFailureException;

/** Turns file system exceptions into error messages. */
public final class FileProblems {
  private FileProblems() {}

  public static MojoFailureException explain(IOException e) {
    String message =
        e instanceof NoSuchFileException
            ? e.getMessage()
                + " does not exist.\nRestore the file, or run mvn clean if it is under target."
            : e instanceof AccessDeniedException
                ? "Access to "
                    + e.getMessage()
                    + " is denied.\nCheck its permissions, and that no other program holds it open."
                : "A file could not be read or written: "
                    + e
                    + "\nCheck that the disk has room and that no other build uses the directory, then run Maven again.";
    return new MojoFailureException(message, e);
  }

  public static MojoFailureException explain(InvalidPathException e) {
    return new MojoFailureException(
        "%s is not a usable path: %s.\n".formatted(e.getInput(), e.getReason())
            + "Rename it. If it has non-ASCII characters, run Maven in a UTF-8 locale, such as LC_ALL=C.UTF-8.",
        e);
  }
}
