package io.github.staticlib.shared;

import io.github.staticlib.bundle.Merged;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.shared.link.LinkedLibrary;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** How Java code calls a shared library, which decides what that must export. */
public interface Bindings {
  /**
   * The target whose own link is shipped, among the chosen SHARED and MODULE ones, which have been
   * built. Empty if the library is to be linked from the merged one.
   */
  Optional<BuildTarget> choose(ConfiguredProject project, List<BuildTarget> shared)
      throws IOException;

  /** What our link exports, spelled as in the objects. Fails if that would be nothing. */
  List<String> exports(Merged merged) throws IOException;

  /**
   * Fails or warns for each function that Java needs and the library does not export.
   *
   * @return the classes after which functions of the library are named
   */
  List<String> check(LinkedLibrary linked, LinkedImage finished) throws IOException;
}
