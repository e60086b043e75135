package io.github.staticlib.pipeline;

import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.bundle.ManifestFacts;
import io.github.staticlib.bundle.Merged;
import io.github.staticlib.bundle.PackagePlanner;
import io.github.staticlib.bundle.installed.ConfigTrial;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.contents.Contents;
import io.github.staticlib.headers.HeaderFacts;
import io.github.staticlib.headers.ShippedHeaders;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.incremental.StateFile;
import io.github.staticlib.incremental.UpToDate;
import io.github.staticlib.manifest.Manifest;
import io.github.staticlib.output.PackageWriter;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans the package around its merged library and writes it, unless nothing has changed. */
final class LayoutStep {
  /** A package as it lies in its folder. */
  record Written(PackagePlan plan, ShippedHeaders headers, Contents contents) {}

  private record Saved(Manifest manifest, List<StepLog.Line> lines) {}

  private final LibraryRequest request;
  private final ModuleInfo module;
  private final Configured configured;
  private final ConfiguredProject project;
  private final Closure closure;
  private final MergedLibrary library;
  private final Layout layout;
  private final Path folder;
  private final Path prefix;
  private @Nullable Written written;

  /** {@code folder} holds the package folder, and working files. */
  LayoutStep(
      LibraryRequest request,
      Configured configured,
      Closure closure,
      MergedLibrary library,
      Layout layout,
      Path folder) {
    this.request = request;
    this.module = request.build().module();
    this.configured = configured;
    this.project = configured.project();
    this.closure = closure;
    this.library = library;
    this.layout = layout;
    this.folder = folder;
    this.prefix = Merged.packageDirectory(folder);
  }

  Manifest run(Log log) throws IOException {
    Path file = folder.resolve("layout.json");
    Set<Path> merged = Set.of(prefix.resolve(layout.library()));
    UpToDate check =
        new UpToDate(
            folder.resolve("layout-state.json"),
            module,
            List.of(
                configured.tree().fingerprint(),
                module.coordinates(),
                module.packages(),
                request.folderName(),
                closure.external(),
                configured.dependencies().packages()),
            merged,
            merged);
    // Nobody knows what install code reads.
    boolean runsCode =
        module.packages()
            && request.bundle().installCode()
            && !project.model().installation().code().isEmpty();
    if (check.holds() && !runsCode) {
      Saved saved = StateFile.read(file, Saved.class).orElseThrow();
      for (StepLog.Line line : saved.lines()) {
        if (line.warning()) {
          log.warn(line.text());
        } else {
          log.info(line.text());
        }
      }
      return saved.manifest();
    }
    StepLog recording = new StepLog(module, log);
    Written result = write(recording);
    written = result;
    Manifest manifest =
        new ManifestFacts(project, configured.dependencies().packages(), closure)
            .manifest(result.plan(), library, classifier());
    StateFile.write(file, new Saved(manifest, recording.lines()));
    check.done(Stream.concat(Stream.of(file), filesOf(result).stream()).toList());
    return manifest;
  }

  /** Runs the step after all if it was skipped, for the goals that look into the plan. */
  Written written() throws IOException {
    if (written == null) {
      written = write(StepLog.silent(request.build().log()));
    }
    return written;
  }

  private Written write(Log log) throws IOException {
    PackagePlanner planner =
        new PackagePlanner(
            new PackagePlanner.Source(
                module.coordinates(),
                module.baseDirectory(),
                outputs(),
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
    planner.add(contents, classifier());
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

  /** The package, and what it was made from that the build tree's fingerprint may not cover. */
  private Set<Path> filesOf(Written result) throws IOException {
    Set<Path> read = new HashSet<>(ContentsStep.consulted(folder));
    result.plan().files().values().stream()
        .flatMap(each -> Stream.ofNullable(each.source()))
        .forEach(read::add);
    result.headers().files().values().forEach(header -> read.add(header.source()));
    List<Path> listed = new ArrayList<>();
    request.bundle().headers().forEach(set -> listed.add(set.source()));
    Installation installation = project.model().installation();
    Stream.concat(installation.rules().stream(), installation.passedOver().stream())
        .forEach(rule -> listed.add(rule.source()));
    result.headers().facts().publicFolders().stream()
        .map(HeaderFacts.PublicFolder::path)
        .filter(each -> !each.startsWith(project.sourceDirectory()))
        .forEach(listed::add);
    for (Path start : listed) {
      addTree(start, read);
    }
    read.removeIf(file -> file.startsWith(project.tree()) || file.startsWith(folder));
    read.addAll(FileTrees.files(prefix, file -> file.equals(prefix.resolve(layout.manifest()))));
    return read;
  }

  /** Files that do not ship may have been read too. A folder's stamp shows a new entry. */
  private void addTree(Path path, Set<Path> into) throws IOException {
    if (!path.startsWith(module.workDirectory()) && !path.endsWith(".git")) {
      into.add(path);
      for (Path child : FileTrees.children(path)) {
        if (FileTrees.isFolder(child)) {
          addTree(child, into);
        } else {
          into.add(child);
        }
      }
    }
  }

  /** Build results, which must not be taken for headers. */
  private Set<Path> outputs() throws IOException {
    Set<Path> outputs = new HashSet<>(TestStep.outputs(project));
    outputs.addAll(List.of(module.buildDirectory(), module.workDirectory()));
    return outputs;
  }

  private String classifier() {
    return request.build().classifier(project.platform(), project.buildType());
  }
}
