package io.github.staticlib.bundle.installed;

import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.install.Staging;
import io.github.staticlib.linker.LibraryNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The dependencies that a consumer need not and perhaps cannot find: those that are merged or ship,
 * and those that only the build has.
 */
final class ProvidedPackages {
  private final Set<String> names = new HashSet<>();
  private final Collection<String> offered;

  /** The CMake packages whose Config file or find module only the build has. */
  private final Set<String> unfindable = new HashSet<>();

  /**
   * {@code staging} tells which find modules ship, and {@code offered} are the project's own
   * packages.
   */
  ProvidedPackages(
      ConfiguredProject project,
      Closure closure,
      List<NativePackage> packages,
      Staging staging,
      InstalledTargets targets,
      Collection<String> offered) {
    Closure.Scope scope = closure.scope();
    project.model().subprojects().forEach(this::add);
    packages.stream().filter(NativePackage::embedded).forEach(each -> add(each.packageName()));
    closure.inputs().forEach(input -> add(LibraryNames.stem(input.file())));
    closure.external().shipped().forEach(shipped -> add(LibraryNames.stem(shipped.file())));
    for (Target target : scope.graph().all()) {
      if (target.imported()
          && (scope.packed().contains(target)
              || target.paths("IMPORTED_LOCATION").stream().anyMatch(targets::isMergedFile))) {
        add(target.packageName());
        add(target.name().replaceFirst("^PkgConfig::", ""));
      }
    }
    project
        .report()
        .foundPackages()
        .forEach(
            (name, file) -> {
              if (scope.places().isOwn(file)
                  && !scope.places().isDependency(file)
                  && !Files.exists(
                      Path.of(
                          project.toolchain().variable("ROOT"),
                          "Modules",
                          file.getFileName().toString()))
                  && staging.files().keySet().stream()
                      .noneMatch(path -> path.endsWith("/" + file.getFileName()))) {
                unfindable.add(name);
              }
            });
    names.removeAll(List.of("", "pkgconfig"));
    closure.external().packages().forEach(each -> names.remove(plain(each.name())));
    this.offered = offered;
  }

  /** A package that ships beside the one that looks for it is found there. */
  boolean has(String name) {
    return (hasModule(name) || unfindable.contains(name))
        && offered.stream().noneMatch(name::equalsIgnoreCase);
  }

  /** By the name of a pkg-config module. */
  boolean hasModule(String name) {
    return names.contains(plain(name));
  }

  private void add(String name) {
    names.add(plain(name));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("^lib|lib$", "");
  }
}
