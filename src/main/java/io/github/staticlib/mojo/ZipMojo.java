package io.github.staticlib.mojo;

import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.zip.ZipWriter;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters of the goals that write the package's zip. */
abstract class ZipMojo extends LibraryMojo {
  /** The compression level of the zips, from 0 (none) to 9 (smallest and slowest). */
  @Parameter(property = "staticlib.compressionLevel", defaultValue = "" + ZipWriter.DEFAULT_LEVEL)
  private int compressionLevel;

  final int compressionLevel() {
    if (compressionLevel < 0 || compressionLevel > 9) {
      throw new BuildFailure(
          "<compressionLevel> cannot be " + compressionLevel + ".",
          "Use 0 (no compression) to 9 (smallest).");
    }
    return compressionLevel;
  }
}
