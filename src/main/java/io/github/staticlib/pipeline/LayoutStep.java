package io.github.staticlib.pipeline;

import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.bundle.Merged;
import io.github.staticlib.bundle.PackagePlanner;
import io.github.staticlib.bundle.own.ConfigTrial;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.contents.Contents;
import io.github.staticlib.headers.ShippedHeaders;
import io.github.staticlib.output.PackageWriter;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Plans the package around its merged library, and writes it.
 *
 * @param folder holds the package folder, and working files
 */
record LayoutStep(
    LibraryRequest request,
    Configured configured,
    Closure closure,
    MergedLibrary library,
    Layout layout,
    Path folder) {
  /** A package as it lies in its folder. */
  record Written(PackagePlan plan, ShippedHeaders headers, Contents contents) {}

  Written write(Log log) throws IOException {
    ModuleInfo module = request.build().module();
    ConfiguredProject project = configured.project();
    Set<Path> outputs = new HashSet<>(TestStep.outputs(project));
    outputs.addAll(List.of(module.buildDirectory(), module.workDirectory()));
    PackagePlanner planner =
        new PackagePlanner(
            new PackagePlanner.Source(
                module.coordinates(),
                module.baseDirectory(),
                outputs,
                project,
                configured.dependencies().packages(),
                module.packages(),
                !request.exports().isEmpty(),
                folder),
            closure,
            library,
            request.bundle(),
            layout,
            log);
    // For a jar, the step that links its library asks what is inside that.
    Contents contents = Contents.NONE;
    if (module.packages()) {
      contents =
          ContentsStep.run(
              request.build(),
              configured,
              planner.shipment(),
              request.bundle().described(),
              true,
              folder);
      contents.unknownOrigins().ifPresent(log::info);
    }
    planner.add(contents, request.build().classifier(project.platform(), project.buildType()));
    Path prefix = Merged.packageDirectory(folder);
    PackagePlan plan = planner.plan(Set.of());
    PackageWriter.write(plan, prefix);
    Set<String> failing = new HashSet<>();
    for (String name : planner.handWritten()) {
      if (!new ConfigTrial(project, layout, prefix, log).passes(name)) {
        failing.add(name);
      }
    }
    if (!failing.isEmpty()) {
      plan = planner.plan(failing);
      PackageWriter.write(plan, prefix);
    }
    return new Written(plan, planner.headers(), contents);
  }
}
