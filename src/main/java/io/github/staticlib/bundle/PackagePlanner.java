package io.github.staticlib.bundle;

import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.bundle.installed.InstalledFiles;
import io.github.staticlib.bundle.installed.InstalledTargets;
import io.github.staticlib.bundle.usage.ConsumerUsage;
import io.github.staticlib.bundle.usage.Relocator;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.contents.Contents;
import io.github.staticlib.contents.Sbom;
import io.github.staticlib.contents.Shipment;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.headers.Header;
import io.github.staticlib.headers.HeaderChoice;
import io.github.staticlib.headers.HeaderFacts;
import io.github.staticlib.headers.HeaderFactsReader;
import io.github.staticlib.headers.HeaderTree;
import io.github.staticlib.headers.InstalledHeaders;
import io.github.staticlib.headers.ShippedHeaders;
import io.github.staticlib.install.Installer;
import io.github.staticlib.install.Staging;
import io.github.staticlib.linker.Linkers;
import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.plan.ExternalDependencies.Flag;
import io.github.staticlib.plan.ExternalDependencies.ImportedTarget;
import io.github.staticlib.plan.ExternalDependencies.Link;
import io.github.staticlib.plan.ExternalDependencies.PackageReference;
import io.github.staticlib.plan.ExternalDependencies.ShippedFile;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.plan.PlannedFile;
import io.github.staticlib.plan.Requirements;
import io.github.staticlib.plan.Usage;
import io.github.staticlib.portability.RuntimeCheck;
import io.github.staticlib.request.BundleSettings;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides what a package holds around its merged library. */
public final class PackagePlanner {
  /**
   * The module that is packaged.
   *
   * @param outputs build results that must not be taken for headers
   * @param forConsumers false if the package only serves the link of a jar's library, which needs
   *     neither the project's install nor its headers
   * @param hiding whether {@code <exports>} hides symbols
   * @param folder holds the package folder and the staging folder
   */
  public record Source(
      Coordinates coordinates,
      Path baseDirectory,
      Set<Path> outputs,
      ConfiguredProject project,
      List<NativePackage> packages,
      boolean forConsumers,
      boolean hiding,
      Path folder) {}

  private final Source source;
  private final ConfiguredProject project;
  private final Closure closure;
  private final MergedLibrary library;
  private final BundleSettings settings;
  private final Layout layout;
  private final SortedMap<String, PlannedFile> files = new TreeMap<>();
  private final InstalledTargets targets;
  private final InstalledFiles install;
  private final ShippedHeaders headers;
  private final Requirements requirements;

  public PackagePlanner(
      Source source,
      Closure closure,
      MergedLibrary library,
      BundleSettings settings,
      Layout layout,
      Log log)
      throws IOException {
    this.source = source;
    this.project = source.project();
    this.closure = closure;
    this.library = library;
    this.settings = settings;
    this.layout = layout;
    boolean hiding = source.hiding();
    targets = new InstalledTargets(project, closure, layout, hiding);
    Staging staging =
        source.forConsumers()
            ? new Installer(project, source.folder().resolve("i"), log)
                .run(targets::shipsFiles, !targets.programs().isEmpty(), settings.installCode())
            : Staging.EMPTY;
    HeaderFacts facts =
        new HeaderFactsReader(
                project,
                closure.scope(),
                new InstalledHeaders(project, closure.scope(), staging, targets::isOffered, hiding),
                log)
            .read(source.packages());
    HeaderTree chosen =
        source.forConsumers()
            ? HeaderChoice.choose(
                facts, settings.headers(), source.outputs(), layout.packageName(), log)
            : HeaderChoice.none(facts, layout.packageName());
    List<Path> roots =
        new ArrayList<>(List.of(project.tree(), project.sourceDirectory(), source.baseDirectory()));
    source.packages().forEach(each -> roots.add(each.prefix()));
    Relocator relocator = new Relocator(roots, chosen, files, layout, log);
    relocator.refusePaths("linkLibraries", settings.linkLibraries());
    relocator.refusePaths("compileDefinitions", settings.compileDefinitions());
    ConsumerUsage consumer = new ConsumerUsage(relocator, settings.compileDefinitions());
    Usage relocated = consumer.of(closure.usage());
    List<List<String>> linkOptions = new ArrayList<>();
    for (List<String> words : closure.external().options()) {
      relocator.linkOption(words).ifPresent(linkOptions::add);
    }
    install =
        new InstalledFiles(
            new InstalledFiles.Given(
                project,
                closure,
                source.packages(),
                layout,
                libraryFile(),
                targets,
                staging,
                chosen,
                consumer),
            log);
    headers = chosen.complete();
    relocator.checkDroppedDefinitions(headers.files());
    boolean fromDll =
        layout.platform().isWindows()
            && closure.scope().graph().chosen().stream().anyMatch(Target::isShared);
    Usage usage = ConsumerUsage.with(relocated, headers, fromDll, log);
    requirements = requirements(usage, linkOptions);
    addFiles();
    if (source.forConsumers()) {
      HeaderAbiWarnings.warnings(project, closure, usage, headers)
          .forEach(text -> log.warn(Warning.Kind.USAGE.of(text)));
      install.report(this::ships, log);
    }
    refuseEmpty();
  }

  public ShippedHeaders headers() {
    return headers;
  }

  /** The project's packages whose Config file is written by hand. */
  public List<String> handWritten() {
    return install.handWritten();
  }

  /** All code that ships, for the search for its origins. */
  public Shipment shipment() {
    return Shipment.of(closure, library)
        .withLibraries(closure.external().loaded().stream().map(ShippedFile::file).toList())
        .withLibraries(targets.unmergedFiles())
        .withTargets(targets.programs())
        .withHeaders(headers.files().values().stream().map(Header::source).toList());
  }

  /** Adds the licence files and the SBOM. */
  public void add(Contents contents, String classifier) {
    for (Map.Entry<String, Path> licence : contents.licenceFiles().entrySet()) {
      files.put(layout.share("licenses/" + licence.getKey()), PlannedFile.copy(licence.getValue()));
    }
    files.put(
        layout.sbom(),
        PlannedFile.text(Sbom.write(contents, source.coordinates(), classifier, "zip")));
  }

  /** The project's packages with these names keep only their exported targets. */
  public PackagePlan plan(Set<String> withoutConfig) {
    List<PackagePlan.Library> libraries = new ArrayList<>();
    libraries.add(
        new PackagePlan.Library(
            layout.library(),
            libraryFile(),
            project.report().chosen(),
            ManifestFacts.inputs(closure, library),
            true));
    libraries.addAll(install.libraries());
    return new PackagePlan(
        source.coordinates(),
        layout,
        libraries,
        requirements,
        install.packages(withoutConfig),
        install.pkgConfigs(),
        files);
  }

  private Path libraryFile() {
    return Merged.packageDirectory(source.folder()).resolve(layout.library());
  }

  private boolean ships(String installedPath) {
    return files.containsKey(installedPath)
        || installedPath.equals(layout.library())
        || InstallRule.includePath(installedPath)
            .filter(path -> headers.files().containsKey(path))
            .isPresent();
  }

  private void addFiles() throws IOException {
    files.putAll(install.files());
    for (Map.Entry<String, Header> entry : headers.files().entrySet()) {
      Header header = entry.getValue();
      files.put(
          Layout.INCLUDE + entry.getKey(),
          header.text() == null
              ? PlannedFile.copy(header.source())
              : new PlannedFile(null, header.text(), false));
    }
    for (ShippedFile file : closure.external().shipped()) {
      files.put(layout.shipped(file.name()), PlannedFile.copy(file.file()));
    }
    if (project.toolchain().isZig()) {
      List<Path> sources =
          headers.files().values().stream().map(Header::source).distinct().toList();
      new RuntimeCheck(layout.platform(), library.unresolved(), requirements.cxxRuntime())
          .cmake(layout.packageName(), sources)
          .map(PlannedFile::text)
          .ifPresent(file -> files.put(layout.cmakeFile("Runtime" + layout.configuration()), file));
    }
  }

  /** Such a package would be of no use, and nothing else would say so. */
  private void refuseEmpty() {
    Usage usage = requirements.usage();
    if (source.forConsumers()
        && library.inputs().stream().allMatch(input -> input.members().isEmpty())
        && headers.files().isEmpty()
        && install.libraries().isEmpty()
        && source.packages().isEmpty()
        && Stream.of(
                requirements.links(),
                requirements.linkOptions(),
                usage.features(),
                usage.conditional().all())
            .allMatch(List::isEmpty)
        && Stream.of(usage.definitions(), usage.options())
            .flatMap(each -> each.values().stream())
            .allMatch(List::isEmpty)) {
      throw new BuildFailure(
          "The package of %s would have neither code nor headers."
              .formatted(String.join(", ", project.report().chosen())),
          "Name the project's library in <targets>, or its headers in <headers>.");
    }
  }

  private Requirements requirements(Usage usage, List<List<String>> linkOptions) {
    List<Link> links = new ArrayList<>(closure.external().links());
    Map<String, String> versions = install.dependencyVersions();
    List<PackageReference> packages = new ArrayList<>(closure.external().packages());
    packages.replaceAll(each -> each.orVersion(versions.get(each.name())));
    for (String name : settings.linkLibraries()) {
      int namespace = name.indexOf("::");
      links.add(
          namespace >= 0 ? new ImportedTarget(CMakeText.literal(name), true) : new Flag(name));
      if (namespace > 0
          && packages.stream()
              .noneMatch(each -> each.name().equals(name.substring(0, namespace)))) {
        packages.add(
            new PackageReference(
                name.substring(0, namespace), List.of(), false, List.of(), List.of(), null));
      }
    }
    links.addAll(RuntimeNeeds.fortran(library));
    List<String> jdk =
        new ArrayList<>(
            headers.includesJni() ? List.of("JAVA_INCLUDE_PATH", "JAVA_INCLUDE_PATH2") : List.of());
    jdk.addAll(RuntimeNeeds.jdkLibraries(library));
    boolean cxx = RuntimeNeeds.cxx(closure, library);
    return new Requirements(
        Linkers.of(layout.platform(), project.toolchain().isZig()),
        usage,
        links,
        linkOptions,
        packages,
        cxx,
        cxx
            ? RuntimeNeeds.cxxLibraries(project.toolchain(), layout.platform(), library)
            : List.of(),
        jdk,
        headers.roots().stream()
            .map(root -> Installation.tidy(Layout.PREFIX + "/" + Layout.INCLUDE + root))
            .toList(),
        headers.facts().systemSubfolders(),
        library.anchors(),
        library.linkWhole(),
        library.hasDuplicateDefinitions(),
        closure.msvcRuntime(),
        install.declared());
  }
}
