package io.github.staticlib.mojo;

import io.github.staticlib.pipeline.Pipeline;
import io.github.staticlib.request.Values;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Prints which archives and objects were merged, which targets link them, and what consumers must
 * link themselves.
 */
@Mojo(name = "inspect", requiresDependencyCollection = ResolutionScope.TEST, threadSafe = true)
public final class InspectMojo extends LibraryMojo {
  /**
   * A symbol name, mangled or demangled, in which <code>*</code> matches any text. The goal then
   * prints the object files that define the symbol and those that use it. By default none, and the
   * goal prints the tree of all merged files.
   */
  @Parameter(property = "staticlib.symbol")
  private @Nullable String symbol;

  @Override
  void run() throws IOException {
    forEachBuild(
        build ->
            Pipeline.inspect(libraryRequest(build), Values.text(symbol)).forEach(getLog()::info));
  }
}
