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

    Set<Path> withoutHeaders = new HashSet<>();
    for (NativePackage each : settings.packages()) {
      if (each.embedded()) {
        ingredients.prebuilt.add(FileTrees.real(each.library()));
      } else {
        ingredients.leftOut.add(FileTrees.real(each.library()));
      }
    }
    disk.consulted.addAll(ingredients.prebuilt);
    for (Path file : ingredients.sources) {
      inventory.add(file, Role.SOURCE, attribution.of(file, Role.SOURCE, null));
    }
    for (Path file : ingredients.prebuilt) {
      Answer answer = attribution.of(file, Role.PREBUILT, null);
      inventory.add(file, Role.PREBUILT, answer);
      withoutHeaders.addAll(answer.licenceFolders());
    }
    for (Path file : ingredients.leftOut) {
      Answer answer = attribution.of(file, Role.SOURCE, null);
      answer.origins().stream().limit(1).forEach(origin -> withoutHeaders.add(origin.root()));
    }
    for (Path file : ingredients.headers) {
      addHeader(inventory, file, attribution.of(file, Role.HEADER, null), withoutHeaders);
    }
    for (Map.Entry<Path, String> found : ingredients.headerOnly.entrySet()) {
      addHeader(
          inventory,
          found.getKey(),
          attribution.of(found.getKey(), Role.PREBUILT, found.getValue()),
          withoutHeaders);
    }
    if (ingredients.cxxRuntime) {
      addRuntime(inventory);
    }

    List<Component> components = inventory.components(settings.mustMatch());
    Map<String, String> files = new TreeMap<>();
    licences.taken.forEach((path, file) -> files.put(path, file.toString()));
    return new Result(new Contents(components, files), disk.consulted);
  }

  /** Unless its library is not inside, or is listed as a prebuilt file. */
  private static void addHeader(
      Inventory inventory, Path file, Answer answer, Set<Path> withoutHeaders) {
    if (answer.origins().isEmpty() || !withoutHeaders.contains(answer.origins().get(0).root())) {
      inventory.add(file, Role.HEADER, answer);
    }
  }

  private void addRuntime(Inventory inventory) throws IOException {
    Origin origin = CxxRuntime.origin(project.toolchain(), licences);
    Answer answer = new Answer(List.of(origin), List.of());
    Optional<Path> archive = CxxRuntime.archive(project.toolchain()).map(FileTrees::real);
    if (archive.isPresent()) {
      Answer recorded = attribution.of(archive.get(), Role.PREBUILT, null);
      answer = recorded.origins().get(0).foundBy().equals(Component.UNKNOWN) ? answer : recorded;
    }
    inventory.add(archive.orElse(origin.root()), Role.SOURCE, answer);
  }
}
