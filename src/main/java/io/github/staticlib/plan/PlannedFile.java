package io.github.staticlib.plan;

import io.github.staticlib.objectfile.RawNames;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a file of the package is made from.
 *
 * @param source the file to copy; null if the content is given
 * @param content one character a byte
 */
public record PlannedFile(@Nullable Path source, String content, boolean executable) {
  public static PlannedFile copy(Path source) {
    return new PlannedFile(source, "", false);
  }

  public static PlannedFile text(String text) {
    return new PlannedFile(null, RawNames.encode(text), false);
  }
}
