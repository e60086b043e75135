package io.github.staticlib.mojo;

import static java.util.Objects.requireNonNullElse;

import io.github.staticlib.request.DescribedComponent;
import io.github.staticlib.request.Values;
import io.github.staticlib.support.BuildFailure;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** One element of {@code <sbomComponents>}. */
public final class SbomComponent {
  @Parameter private @Nullable String path;
  @Parameter private @Nullable String name;
  @Parameter private @Nullable String version;
  @Parameter private @Nullable String purl;
  @Parameter private @Nullable String cpe;
  @Parameter private @Nullable String license;
  @Parameter private @Nullable String licenseFile;

  static List<DescribedComponent> describe(
      @Nullable List<SbomComponent> elements, Function<String, Path> resolve) {
    return Stream.ofNullable(elements)
        .flatMap(List::stream)
        .filter(Objects::nonNull)
        .map(element -> element.describe(resolve))
        .toList();
  }

  private DescribedComponent describe(Function<String, Path> resolve) {
    if (text(path).isEmpty()) {
      throw new BuildFailure(
          "An element of <sbomComponents> has no <path>.",
          "Name the file or directory that it describes, as in <path>vendor/acme</path>.");
    }
    return new DescribedComponent(
        resolve.apply(text(path)),
        text(name),
        text(version),
        like("purl", purl, "pkg:[\\w.+-]+/\\S+", "pkg:generic/acme@7.1"),
        like("cpe", cpe, "cpe:(2\\.3:|/)[aho]:.+", "cpe:2.3:a:acme:acme:7.1:*:*:*:*:*:*:*"),
        text(license),
        text(licenseFile).isEmpty() ? null : resolve.apply(text(licenseFile)));
  }

  /** Scanners skip an identifier that they cannot parse, without a word. */
  private static String like(String element, @Nullable String value, String form, String example) {
    if (!text(value).isEmpty() && !text(value).matches(form)) {
      throw new BuildFailure(
          "<%1$s> in <sbomComponents> is %2$s, which is not a valid %1$s."
              .formatted(element, text(value)),
          "Write one such as " + example);
    }
    return text(value);
  }

  private static String text(@Nullable String value) {
    return requireNonNullElse(Values.text(value), "");
  }
}
