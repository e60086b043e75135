package io.github.staticlib.pipeline;

import io.github.staticlib.bundle.ArtifactKind;
import io.github.staticlib.bundle.Merged;
import io.github.staticlib.inspect.Inspection;
import io.github.staticlib.inspect.SymbolQuery;
import io.github.staticlib.portability.Portability;
import io.github.staticlib.request.Artifact;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.verify.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each goal does. A step first runs those before it, unless this build already has. */
public final class Pipeline {
  private Pipeline() {}

  /** Returns the prefixes of the native dependencies. */
  public static List<Path> unpack(BuildRequest request) throws IOException {
    return List.copyOf(UnpackStep.dependencies(request).prefixes().values());
  }

  public static void configure(BuildRequest request) throws IOException {
    ConfigureStep.configured(request);
  }

  public static void build(BuildRequest request) throws IOException {
    BuildStep.built(request);
  }

  public static void test(
      BuildRequest request, List<String> arguments, Path reports, boolean ignoreFailures)
      throws IOException {
    TestStep.run(request, arguments, reports, ignoreFailures);
  }

  /** Returns the folder in which the package is laid out. */
  public static Path merge(LibraryRequest request) throws IOException {
    return checked(request).packageDirectory();
  }

  public static List<Artifact> pack(
      LibraryRequest request, int compressionLevel, List<String> attach) throws IOException {
    return new PackageStep(request, checked(request), compressionLevel)
        .run(ArtifactKind.named(attach));
  }

  public static void verify(LibraryRequest request, int compressionLevel, @Nullable Path consumer)
      throws IOException {
    Merged merged = checked(request);
    Artifact zip = new PackageStep(request, merged, compressionLevel).write(ArtifactKind.PACKAGE);
    LayoutStep.Written written = MergeStep.result(request).layout().written();
    Verifier.run(
        merged, written.plan(), written.headers(), zip.file(), consumer, request.build().log());
  }

  public static List<String> inspect(LibraryRequest request, @Nullable String symbol)
      throws IOException {
    Merged merged = MergeStep.run(request);
    return symbol == null
        ? Stream.concat(
                Inspection.overview(merged, request.bundle().linkLibraries()).stream(),
                MergeStep.result(request).layout().written().contents().overview().stream())
            .toList()
        : SymbolQuery.answer(merged, symbol);
  }

  /** The package, if the shared libraries in it load where they must. */
  private static Merged checked(LibraryRequest request) throws IOException {
    Merged merged = MergeStep.run(request);
    Portability.checkShipped(
        request.build(),
        merged.layout().platform(),
        merged.manifest().sharedLibraries().stream()
            .map(merged.packageDirectory()::resolve)
            .toList());
    PublishStep.run(request, merged);
    return merged;
  }
}
