package io.github.staticlib.mojo;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.Objects.requireNonNullElse;

import io.github.staticlib.request.HeaderSet;
import io.github.staticlib.request.Values;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.PathPattern;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** One element of {@code <headers>}. */
public final class HeaderFileSet {
  @Parameter private @Nullable String directory;
  @Parameter private @Nullable List<String> includes;
  @Parameter private @Nullable List<String> excludes;
  @Parameter private @Nullable String outputDirectory;

  /** Maven calls this for an element that holds only a path. */
  public void set(String path) {
    directory = path;
  }

  HeaderSet toSet(Function<String, Path> resolve) {
    String source = Values.text(directory);
    if (source == null) {
      throw new BuildFailure(
          "An element of <headers> has no <directory>.",
          "Write <header><directory>include</directory></header>.");
    }
    String output =
        slashed(
            Path.of(
                    requireNonNullElse(Values.text(outputDirectory), "")
                        .replace('\\', '/')
                        .replaceFirst("^/+", ""))
                .normalize());
    if (output.startsWith("..") || output.contains(":")) {
      throw new BuildFailure(
          "<outputDirectory> "
              + outputDirectory
              + " in <headers> is outside the include directory.",
          "Use a path below that directory, such as acme/detail.");
    }
    PathPattern pattern = PathPattern.of(source);
    Path folder = resolve.apply(pattern.start());
    List<String> included =
        pattern.pattern().isEmpty()
            ? Values.patterns(includes, folder)
            : List.of(pattern.pattern());
    return new HeaderSet(folder, included, Values.patterns(excludes, folder), output);
  }
}
