package io.github.staticlib.archive;

import java.nio.file.Path;

/**
 * An archive or a loose object to merge.
 *
 * @param label names the file in messages, such as {@code vendor/libz.a}
 * @param origin says why it is merged, such as {@code linked by demo > png}; may be empty
 * @param whole consumers must link every member, whether or not they refer to it
 * @param direct a program inside the project links its objects themselves, not an archive of them
 * @param own the project compiled it
 */
public record MergeInput(
    Path file, String label, String origin, boolean whole, boolean direct, boolean own) {
  /** A file that is only read, and that messages name by its path. */
  public static MergeInput of(Path file) {
    return new MergeInput(file, file.toString(), "", false, false, false);
  }

  public String describe() {
    return withOrigin(label);
  }

  public String describe(String member) {
    // A loose object is its own only member.
    return label.endsWith(member) ? describe() : withOrigin(label + "(" + member + ")");
  }

  private String withOrigin(String thing) {
    return origin.isEmpty() ? thing : thing + ", " + origin;
  }
}
