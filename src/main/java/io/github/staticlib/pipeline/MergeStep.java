package io.github.staticlib.pipeline;

import io.github.staticlib.archive.MergeInput;
import io.github.staticlib.archive.merge.MergeRequest;
import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.archive.merge.Merger;
import io.github.staticlib.bundle.Merged;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.closure.ClosureReader;
import io.github.staticlib.closure.ClosureRequest;
import io.github.staticlib.closure.Input;
import io.github.staticlib.closure.KeptSymbols;
import io.github.staticlib.closure.SharedTargets;
import io.github.staticlib.cmake.ToolDemangler;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.dependency.Dependencies;
import io.github.staticlib.incremental.EarlyDigests;
import io.github.staticlib.incremental.Once;
import io.github.staticlib.incremental.Ownership;
import io.github.staticlib.incremental.StateFile;
import io.github.staticlib.incremental.UpToDate;
import io.github.staticlib.manifest.Manifest;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.request.ArchiveList;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Merges the library and lays the package out around it. */
public final class MergeStep {
  /** A merged library, and the package around it. */
  record Result(Merged merged, LayoutStep layout) {}

  private MergeStep() {}

  static Merged run(LibraryRequest request) throws IOException {
    return result(request).merged();
  }

  static Result result(LibraryRequest request) throws IOException {
    BuildRequest build = request.build();
    Path folder = build.module().workDirectory().resolve(request.folderName());
    EarlyDigests digests = new EarlyDigests();
    if (!request.archives().isEmpty() && !Files.exists(folder)) {
      digests.start(request);
    }
    Configured configured;
    try (digests) {
      configured = BuildStep.built(build);
    }
    Ownership.claim(build.module(), "package", List.of(folder));
    return Once.run(
        build,
        "layout",
        folder,
        System.identityHashCode(configured),
        Result.class,
        () -> layOut(request, configured, folder, digests));
  }

  /** Makes the package usable by other modules, with what is known by now of its JNI library. */
  static void publish(LibraryRequest request) throws IOException {
    PublishStep.run(request, run(request));
  }

  private static Result layOut(
      LibraryRequest request, Configured configured, Path folder, EarlyDigests digests)
      throws IOException {
    ModuleInfo module = request.build().module();
    Log log = new StepLog(module, request.build().log());
    ConfiguredProject project = configured.project();
    Dependencies dependencies = configured.dependencies();
    Closure closure =
        ClosureReader.read(
            project,
            new ClosureRequest(
                module.baseDirectory(),
                ArchiveList.expand(module.baseDirectory(), request.archives()),
                request.excludes(),
                dependencies.packages()),
            log);
    Layout layout =
        new Layout(
            request.bundle().packageName(),
            request.bundle().libraryName(),
            project.platform(),
            BuildRequest.isDebug(project.buildType()));
    MergedLibrary library =
        Once.timed(log, "merge", () -> merge(request, project, closure, layout, folder, digests));
    library.warnings().forEach(log::warn);
    LayoutStep step = new LayoutStep(request, configured, closure, library, layout, folder);
    Manifest manifest = step.run(log);
    dependencies.warnOfCopies(manifest, log);
    dependencies.warnOfUnused(manifest, project.report().linkedPackages(), log);
    return new Result(
        new Merged(project, dependencies, closure, library, layout, manifest, folder), step);
  }

  private static MergedLibrary merge(
      LibraryRequest request,
      ConfiguredProject project,
      Closure closure,
      Layout layout,
      Path folder,
      EarlyDigests digests)
      throws IOException {
    ModuleInfo module = request.build().module();
    Log log = request.build().log();
    List<String> options =
        Stream.of(
                closure.external().options().stream().flatMap(List::stream),
                closure.usage().conditional().linkOptions().stream(),
                request.bundle().linkLibraries().stream())
            .flatMap(each -> each)
            .toList();
    MergeRequest merge =
        new MergeRequest(
            closure.inputs().stream()
                .map(
                    input ->
                        new MergeInput(
                            input.file(),
                            input.label(),
                            input.origin(),
                            input.whole(),
                            input.direct(),
                            input.own()))
                .toList(),
            closure.omittedObjects(),
            layout.platform(),
            request.failOnDuplicates(),
            request.exports(),
            KeptSymbols.of(options),
            new SharedTargets(project, closure.scope().graph()).links(closure, options),
            module.coordinates() + ":" + layout.libraryName(),
            Merged.packageDirectory(folder).resolve(layout.library()));
    Path result = folder.resolve("library.json");
    UpToDate check =
        new UpToDate(
            folder.resolve("library-state.json"),
            module,
            merge,
            Stream.concat(
                    closure.inputs().stream().map(Input::file), closure.omittedObjects().stream())
                .toList(),
            Set.of(merge.output()));
    if (check.holds()) {
      log.info(merge.output().getFileName() + " is up to date.");
      return StateFile.read(result, MergedLibrary.class).orElseThrow();
    }
    log.info(
        "Merging "
            + Words.count(closure.inputs().size(), "input")
            + " into "
            + merge.output().getFileName());
    MergedLibrary library =
        Merger.merge(merge, new ToolDemangler(project)::demangle, log, digests::of);
    StateFile.write(result, library);
    check.done(
        Stream.concat(Stream.of(merge.output(), result), library.filesRead().stream().map(Path::of))
            .toList());
    return library;
  }
}
