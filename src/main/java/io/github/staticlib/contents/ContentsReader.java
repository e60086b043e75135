package io.github.staticlib.contents;

import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.contents.Attribution.Answer;
import io.github.staticlib.contents.Attribution.Role;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.PathText;
import io.github.staticlib.request.DescribedComponent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides what is inside an artifact. */
public final class ContentsReader {
  /**
   * What the module says.
   *
   * @param mustMatch whether each of {@code described} must describe a part of this artifact
   */
  public record Settings(
      String artifactId,
      Path baseDirectory,
      List<NativePackage> packages,
      List<DescribedComponent> described,
      boolean mustMatch) {}

  /** The contents hold until one of the consulted files and folders changes. */
  public record Result(Contents contents, Set<Path> consulted) {}

  private final Disk disk = new Disk();
  private final ConfiguredProject project;
  private final Settings settings;
  private final Declarations declared;
  private final LicenceFiles licences;
  private final Attribution attribution;

  private ContentsReader(ConfiguredProject project, Settings settings, Host host)
      throws IOException {
    this.project = project;
    this.settings = settings;
    Path module = FileTrees.real(settings.baseDirectory());
    Path source = FileTrees.real(project.sourceDirectory());
    Path tree = FileTrees.real(project.tree());
    declared = new Declarations(project.report(), source, tree, module);
    licences = new LicenceFiles(module, source, disk);
    List<PackageDatabase> databases = new ArrayList<>(List.of(new Vcpkg(disk)));
    PathText.parse(project.toolchain().variable("SYSROOT"))
        .ifPresent(sysroot -> databases.add(new Dpkg(FileTrees.real(sysroot), disk)));
    if (host.isLinux()) {
      databases.addAll(List.of(new Dpkg(Path.of("/"), disk), new Rpm(Path.of("/"), host, disk)));
    }
    attribution = new Attribution(declared, licences, databases, settings.packages(), module, tree);
  }

  public static Result read(
      ConfiguredProject project, Shipment shipment, Settings settings, Host host)
      throws IOException {
    return new ContentsReader(project, settings, host).read(shipment);
  }

  private Result read(Shipment shipment) throws IOException {
    Ingredients ingredients = new Ingredients(project, shipment);
    Inventory inventory = new Inventory(settings.described(), licences, ingredients.digests);
    boolean ownLicence = licences.takeOwn();
    // The CMake project may be other people's, with a name and a version that scanners know.
    Component.Identity top = declared.top.identity();
    if (!top.name().isEmpty()
        && !top.version().isEmpty()
        && (ownLicence || !top.name().equalsIgnoreCase(settings.artifactId()))) {
      inventory.add(
          declared.top.root(),
          Role.SOURCE,
          new Answer(List.of(declared.top), List.of(declared.top.root())));
    }

    for (NativePackage each : settings.packages()) {
      (each.embedded() ? ingredients.prebuilt : ingredients.leftOut)
          .add(FileTrees.real(each.library()));
    }
    disk.consulted.addAll(ingredients.prebuilt);
    for (Path file : ingredients.sources) {
      inventory.add(file, Role.SOURCE, attribution.of(file, Role.SOURCE, null));
    }
    for (Path file : ingredients.prebuilt) {
      inventory.add(file, Role.PREBUILT, attribution.of(file, Role.PREBUILT, null));
    }
    addHeaders(ingredients, inventory);
    if (ingredients.cxxRuntime) {
      addRuntime(ingredients, inventory);
    }

    List<Component> components = inventory.components(settings.mustMatch());
    Map<String, String> files = new TreeMap<>();
    licences.taken.forEach((path, file) -> files.put(path, file.toString()));
    return new Result(new Contents(components, files), disk.consulted);
  }

  /** Headers make a component, unless its library is not inside or has another name already. */
  private void addHeaders(Ingredients ingredients, Inventory inventory) throws IOException {
    Set<Path> settled = new HashSet<>();
    for (Path file : ingredients.leftOut) {
      around(file).ifPresent(origin -> settled.add(origin.root()));
    }
    for (Map.Entry<Path, String> found : ingredients.headerOnly.entrySet()) {
      Answer answer = attribution.of(found.getKey(), Role.PREBUILT, found.getValue());
      inventory.add(found.getKey(), Role.HEADER, unless(settled, answer));
    }
    for (Path file :
        Stream.concat(ingredients.prebuilt.stream(), ingredients.headerOnly.keySet().stream())
            .toList()) {
      around(file)
          .filter(origin -> origin.foundBy().equals(Attribution.VENDORED))
          .ifPresent(origin -> settled.add(origin.root()));
    }
    for (Path file : ingredients.headers) {
      inventory.add(file, Role.HEADER, unless(settled, attribution.of(file, Role.HEADER, null)));
    }
    // These count only where the user describes them.
    ingredients.platformHeaders.forEach(file -> inventory.add(file, Role.HEADER, Answer.NONE));
  }

  /** The origin that a header beside a file would have. */
  private Optional<Origin> around(Path file) throws IOException {
    return attribution.of(file, Role.HEADER, null).origins().stream().findFirst();
  }

  private static Answer unless(Set<Path> roots, Answer answer) {
    return answer.origins().stream().limit(1).anyMatch(origin -> roots.contains(origin.root()))
        ? Answer.NONE
        : answer;
  }

  private void addRuntime(Ingredients ingredients, Inventory inventory) throws IOException {
    Origin origin = CxxRuntime.origin(project.toolchain(), ingredients.zigLibrary, licences);
    if (CxxRuntime.archive(project.toolchain()).isPresent()) {
      Origin owner =
          attribution.of(FileTrees.real(origin.root()), Role.PREBUILT, null).origins().get(0);
      // The package that has the archive may be the whole compiler.
      origin =
          owner.foundBy().equals(Component.UNKNOWN)
              ? origin
              : owner.named(origin.identity().name());
    }
    inventory.add(origin.root(), Role.SOURCE, new Answer(List.of(origin), List.of()));
  }
}
