package io.github.staticlib.closure;

import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.plan.ExternalDependencies.PackageReference;
import io.github.staticlib.support.CMakeText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** Knows which imported targets a consumer can get for itself, through {@code find_dependency}. */
final class FoundPackages {
  private final ConfiguredProject project;
  private final PathOwners places;

  FoundPackages(ConfiguredProject project, PathOwners places) {
    this.project = project;
    this.places = places;
  }

  /** Empty for targets that the project or its own find modules make: a consumer has neither. */
  Optional<PackageReference> of(Target target) {
    String name = target.packageName();
    String section = "package " + name;
    String found = project.report().value(section, "file");
    if (found.isEmpty() || name.equals("JNI")) {
      return Optional.empty();
    }
    Path file = Path.of(found);
    boolean module = file.getFileName().toString().equals("Find" + name + ".cmake");
    boolean available =
        module
            ? file.startsWith(Path.of(project.toolchain().variable("ROOT")))
            : !places.isOwn(file) && places.packageOf(file).isEmpty();
    List<String> components =
        new ArrayList<>(new LinkedHashSet<>(project.report().list(section, "components")));
    List<String> optional =
        project.report().list(section, "optional").stream()
            .filter(each -> !components.contains(each))
            .distinct()
            .toList();
    return available
        ? Optional.of(
            new PackageReference(name, version(name), !module, components, optional, null))
        : Optional.empty();
  }

  /** As the project asked for it. */
  List<String> version(String name) {
    List<String> version =
        new ArrayList<>(CMakeText.split(project.report().value("package " + name, "version")));
    if (project.report().value("package " + name, "exact").matches("1|TRUE")) {
      version.add("EXACT");
    }
    return version;
  }
}
