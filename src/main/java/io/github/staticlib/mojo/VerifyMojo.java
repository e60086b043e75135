package io.github.staticlib.mojo;

import io.github.staticlib.pipeline.Pipeline;
import io.github.staticlib.request.Values;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Tests the package as a consumer would use it: unpacks the zip into another directory, finds it
 * with <code>find_package</code>, and links every object file of the library.
 */
@Mojo(
    name = "verify",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyCollection = ResolutionScope.TEST,
    threadSafe = true)
public final class VerifyMojo extends ZipMojo {
  /**
   * A C or C++ source file with a <code>main</code> function, which is built against the package
   * and run. In a cross build it runs through <code>CMAKE_CROSSCOMPILING_EMULATOR</code>. The file
   * may define functions that the library expects the application to provide. By default none.
   */
  @Parameter(property = "staticlib.consumer")
  private @Nullable String consumer;

  @Override
  void run() throws IOException {
    String source = Values.text(consumer);
    forEachBuild(
        build ->
            Pipeline.verify(
                libraryRequest(build), compressionLevel(), source == null ? null : path(source)));
  }
}
