package io.github.staticlib.pipeline;

import io.github.staticlib.contents.Contents;
import io.github.staticlib.contents.ContentsReader;
import io.github.staticlib.contents.Shipment;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.incremental.Once;
import io.github.staticlib.incremental.StateFile;
import io.github.staticlib.incremental.UpToDate;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.DescribedComponent;
import io.github.staticlib.request.ModuleInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds out what is inside a package or a shared library, unless nothing has changed. */
final class ContentsStep {
  private static final String RESULT = "contents.json";

  private record Stored(Contents contents, List<String> consulted) {}

  private ContentsStep() {}

  /**
   * @param mustMatch whether each of {@code described} must describe a part of this artifact
   * @param folder for this artifact's working files
   */
  static Contents run(
      BuildRequest request,
      Configured configured,
      Shipment shipment,
      List<DescribedComponent> described,
      boolean mustMatch,
      Path folder)
      throws IOException {
    ModuleInfo module = request.module();
    ContentsReader.Settings settings =
        new ContentsReader.Settings(
            module.coordinates().artifactId(),
            module.baseDirectory(),
            configured.dependencies().packages(),
            described,
            mustMatch);
    List<Path> inputs = new ArrayList<>(shipment.libraries());

    for (String target : shipment.targets()) {
      configured
          .project()
          .model()
          .target(target)
          .ifPresent(built -> inputs.addAll(built.artifacts()));
    }
    Path file = folder.resolve(RESULT);
    UpToDate check =
        new UpToDate(
            folder.resolve("contents-state.json"),
            module,
            List.of(shipment, settings, configured.project().report().fingerprint()),
            inputs);
    if (check.holds()) {
      return StateFile.read(file, Stored.class).orElseThrow().contents();
    }
    ContentsReader.Result result =
        Once.timed(
            request.log(),
            "contents",
            () -> ContentsReader.read(configured.project(), shipment, settings, request.host()));
    // Every step changes its own folder.
    Path own = FileTrees.real(folder);
    List<Path> consulted =
        result.consulted().stream().filter(path -> !path.startsWith(own)).toList();
    StateFile.write(
        file, new Stored(result.contents(), consulted.stream().map(Path::toString).toList()));
    check.done(Stream.concat(consulted.stream(), Stream.of(file)).toList());
    return result.contents();
  }

  /** The files and folders that the last run has read or looked for. Empty if there was none. */
  static List<Path> consulted(Path folder) throws IOException {
    return StateFile.read(folder.resolve(RESULT), Stored.class).stream()
        .flatMap(stored -> stored.consulted().stream())
        .map(Path::of)
        .toList();
  }
}
