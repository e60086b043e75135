package io.github.staticlib.bundle;

import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.closure.Input;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.manifest.Manifest;
import io.github.staticlib.plan.ExternalDependencies.ShippedFile;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.plan.ProjectPackage;
import io.github.staticlib.portability.NeedsReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers what the manifest says. */
public record ManifestFacts(
    ConfiguredProject project, List<NativePackage> packages, Closure closure) {
  private static final Pattern ABSOLUTE = Pattern.compile("([A-Za-z]:)?/");

  static List<Manifest.Source> inputs(Closure closure, MergedLibrary library) {
    List<Manifest.Source> inputs = new ArrayList<>();
    for (int i = 0; i < closure.inputs().size(); i++) {
      Input input = closure.inputs().get(i);
      MergedLibrary.Input merged = library.inputs().get(i);
      inputs.add(
          new Manifest.Source(
              portable(input.label()),
              merged.sha256(),
              merged.size(),
              merged.members().size(),
              input.chain().stream().map(ManifestFacts::portable).toList()));
    }
    return inputs;
  }

  public Manifest manifest(PackagePlan plan, MergedLibrary library, String classifier)
      throws IOException {
    Layout layout = plan.layout();
    List<Manifest.Dependency> dependencies =
        Stream.concat(
                packages.stream().filter(NativePackage::embedded),
                closure.external().packages().stream()
                    .flatMap(each -> Stream.ofNullable(each.nativePackage())))
            .map(each -> new Manifest.Dependency(each.id(), each.version(), each.embedded()))
            .distinct()
            .toList();
    Coordinates coordinates = plan.coordinates();
    return new Manifest(
        Manifest.FORMAT_VERSION,
        coordinates.groupId(),
        coordinates.artifactId(),
        coordinates.version(),
        layout.packageName(),
        layout.libraryName(),
        layout.platform().classifier(),
        classifier,
        project.buildType(),
        layout.library(),
        closure.msvcRuntime(),
        library.hiddenPrefix().isEmpty() ? null : library.hiddenPrefix(),
        project.report().chosen(),
        plan.libraries().get(0).inputs(),
        dependencies,
        closure.external().loaded().stream().map(file -> layout.shipped(file.name())).toList(),
        closure.excluded().stream().map(file -> file.getFileName().toString()).toList(),
        NeedsReader.read(closure.external().loaded(), ShippedFile::file, ShippedFile::name),
        plan.libraries().stream()
            .skip(1)
            .map(each -> new Manifest.InstalledLibrary(each.path(), each.merged()))
            .toList(),
        plan.files().entrySet().stream()
            .filter(file -> file.getValue().executable())
            .map(Map.Entry::getKey)
            .toList(),
        plan.packages().stream().map(ProjectPackage::name).toList());
  }

  private static String portable(String label) {
    return ABSOLUTE.matcher(label).lookingAt()
        ? label.substring(label.lastIndexOf('/') + 1)
        : label;
  }
}
