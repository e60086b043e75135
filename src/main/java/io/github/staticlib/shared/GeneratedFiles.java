package io.github.staticlib.shared;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/** Writes generated files so that those that stay the same start no rebuild. */
public final class GeneratedFiles {
  private GeneratedFiles() {}

  /** Makes these the only headers in the folder. */
  public static void replaceHeaders(Path folder, Map<String, byte[]> headers) throws IOException {
    Files.createDirectories(folder);
    // Stale ones go first, as a file system may take Foo.h and foo.h for one file.
    for (Path old : FileTrees.children(folder)) {
      String name = old.getFileName().toString();
      if (name.endsWith(".h") && !headers.containsKey(name)) {
        FileTrees.delete(old);
      }
    }
    for (Map.Entry<String, byte[]> header : headers.entrySet()) {
      AtomicFiles.writeIfChanged(resolve(folder, header.getKey()), header.getValue());
    }
  }

  public static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new BuildFailure(
          "Cannot write " + name + ": this system's file name encoding cannot represent the name.",
          "Rename the class, or run Maven in a UTF-8 locale, for example with LC_ALL=C.UTF-8.");
    }
  }
}
