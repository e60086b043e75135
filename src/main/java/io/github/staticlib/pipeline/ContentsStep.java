package io.github.staticlib.pipeline;

import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.contents.Contents;
import io.github.staticlib.contents.ContentsReader;
import io.github.staticlib.contents.Shipment;
import io.github.staticlib.incremental.StateFile;
import io.github.staticlib.incremental.UpToDate;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.DescribedComponent;
import io.github.staticlib.request.ModuleInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds out what is inside a package or a shared library, unless nothing has changed. */
final class ContentsStep {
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
    inputs.add(Report.file(configured.project().tree()));
    for (String target : shipment.targets()) {
      configured
          .project()
          .model()
          .target(target)
          .ifPresent(built -> inputs.addAll(built.artifacts()));
    }
    Path file = folder.resolve("contents.json");
    UpToDate check =
        new UpToDate(
            folder.resolve("contents-state.json"), module, List.of(shipment, settings), inputs);
    Contents contents;
    if (check.holds()) {
      contents = StateFile.read(file, Contents.class).orElseThrow();
    } else {
      ContentsReader.Result result =
          ContentsReader.read(configured.project(), shipment, settings, request.host());
      contents = result.contents();
      StateFile.write(file, contents);
      List<Path> consulted = new ArrayList<>(result.consulted());
      consulted.add(file);
      check.done(consulted);
    }
    return contents;
  }
}
