package io.github.staticlib.shared;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.contents.Contents;
import io.github.staticlib.contents.Sbom;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.incremental.Ownership;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.portability.Portability;
import io.github.staticlib.request.Artifact;
import io.github.staticlib.request.BuildMemory.Table;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.request.SharedOptions;
import io.github.staticlib.shared.link.BinaryCheck;
import io.github.staticlib.shared.link.FinishedLibrary;
import io.github.staticlib.shared.link.LinkedLibrary;
import io.github.staticlib.shared.link.PostLinkEdits;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Checks a linked library, and copies it to the place in the jar where the loader looks for it. */
public final class JarPackager {
  /** One is enough to show a relocation; more allow for a tool that drops unused classes. */
  private static final int MOST_CLASSES_DESCRIBED = 200;

  private static final Table<String, String> PLATFORMS = new Table<>();
  private static final Table<Path, Path> RESOURCES = new Table<>();

  private final LibraryRequest request;
  private final SharedOptions options;
  private final LinkedLibrary linked;
  private final ModuleInfo module;
  private final Log log;
  private final Platform platform;

  private JarPackager(LibraryRequest request, SharedOptions options, LinkedLibrary linked) {
    this.request = request;
    this.options = options;
    this.linked = linked;
    module = request.build().module();
    log = request.build().log();
    platform = linked.project().platform();
  }

  /** Returns what is to be attached. */
  public static List<Artifact> ship(
      LibraryRequest request,
      SharedOptions options,
      LinkedLibrary linked,
      Bindings bindings,
      Contents contents)
      throws IOException {
    return new JarPackager(request, options, linked).ship(bindings, contents);
  }

  private List<Artifact> ship(Bindings bindings, Contents contents) throws IOException {
    String platformName = BuildRequest.platformName(platform, linked.project().buildType());
    FinishedLibrary finished =
        PostLinkEdits.finish(linked, fileName(platformName), options, module, log);
    LinkedImage image = LinkedImage.read(finished.file());
    BinaryCheck.check(linked, image, options, log);
    List<String> classes = bindings.check(linked, image);
    String requires =
        Portability.checkForJar(
            request, platform, finished.file(), finished.needed(), linked.inputs()::users);

    LibraryDescription description =
        describe(finished, folderInJar(platformName), classes, requires);
    SortedMap<String, Path> resources = resources(finished, description, platformName);
    String classifier = request.build().classifier(platform, linked.project().buildType());
    resources.put(
        JarFiles.sbomPath(request.bundle().libraryName(), platformName),
        write(
            "sbom.cdx.json",
            Sbom.write(
                contents, module.coordinates(), options.classifiedJar() ? classifier : "", "jar")));
    SortedMap<String, Path> licences = new TreeMap<>();
    contents.licenceFiles().forEach((path, file) -> licences.put(JarFiles.LICENCES + path, file));
    place(
        resources,
        options.classifiedJar() ? Map.of() : licences,
        description.folder() + description.file(),
        platformName,
        classifier);
    resources.putAll(licences);

    PlatformArchives archives = new PlatformArchives(request.build(), classifier, linked.folder());
    List<Artifact> artifacts = new ArrayList<>();
    if (options.classifiedJar()) {
      artifacts.add(archives.jar(resources, isFolderShared(platformName)));
    }
    if (!finished.symbols().isEmpty()) {
      artifacts.add(archives.symbols(finished.symbols()));
    }
    return artifacts;
  }

  private String fileName(String platformName) {
    String name = options.layout().fileNameOf(platformName).orElse(linked.fileName());
    if (linked.needed().stream().anyMatch(library -> library.name().equalsIgnoreCase(name))) {
      throw new BuildFailure(
          "The library and one of its dependencies would both be called " + name + " in the jar.",
          "Give the library another name with <jniFileNames> or <libraryName>.");
    }
    return name;
  }

  /** Whether the main jar or another platform's jar has files in the library's folder too. */
  private boolean isFolderShared(String platformName) throws IOException {
    JarLayout layout = options.layout();
    String folder = layout.folderOf(platformName);
    return !folder.isEmpty()
        && !folder.startsWith("META-INF/")
        && (layout.platforms().stream().map(layout::folderOf).filter(folder::equals).count() > 1
            || FileTrees.children(module.classesDirectory().resolve(folder)).stream()
                .anyMatch(Files::isRegularFile));
  }

  private String folderInJar(String platformName) {
    JarLayout layout = options.layout();
    if (layout.omitsFolder(platformName)) {
      log.warn(
          "<jniDirectories> has no entry for %1$s, so its library goes to %2$s. If the project's own loader looks elsewhere, add <%1$s> with that directory."
              .formatted(platformName, layout.folderOf(platformName)));
    }
    return layout.folderOf(platformName);
  }

  private LibraryDescription describe(
      FinishedLibrary finished, String folder, List<String> classes, String requires)
      throws IOException {
    SortedMap<String, String> checksums = new TreeMap<>();
    if (platform.isElf()) {
      for (Path file : finished.needed()) {
        checksums.put(file.getFileName().toString(), LibraryDescription.checksum(file));
      }
    }
    return new LibraryDescription(
        folder,
        finished.file().getFileName().toString(),
        finished.needed().stream().map(file -> file.getFileName().toString()).toList(),
        finished.foundByRpath(),
        checksums,
        classes.stream().limit(MOST_CLASSES_DESCRIBED).toList(),
        requires,
        finished.symbols().isEmpty()
            ? ""
            : LibraryDescription.checksum(finished.symbols().values().iterator().next()));
  }

  private SortedMap<String, Path> resources(
      FinishedLibrary finished, LibraryDescription description, String platformName)
      throws IOException {
    String name = request.bundle().libraryName();
    List<Path> files = new ArrayList<>(finished.needed());
    files.add(finished.file());
    // For a copy of the folder that is loaded where it lies. Platforms may share any other folder.
    if (!description.needs().isEmpty() && description.folder().startsWith(JarLayout.USUAL_ROOT)) {
      files.add(write(name + ".needs", String.join("\n", description.needs()) + "\n"));
    }
    SortedMap<String, Path> resources = new TreeMap<>();
    files.forEach(file -> resources.put(description.folder() + file.getFileName(), file));
    resources.put(
        LibraryDescription.path(platformName, name),
        write("description.properties", description.text()));
    return resources;
  }

  private Path write(String name, String text) throws IOException {
    Path file = linked.folder().resolve(name);
    AtomicFiles.writeIfChanged(file, text);
    return file;
  }

  /** Whether the user, or another library of the module, has a different text at this path. */
  private boolean isTaken(String path, Path licence) throws IOException {
    List<Path> others = new ArrayList<>();
    options.resourceFolders().forEach(folder -> others.add(GeneratedFiles.resolve(folder, path)));
    Stream.ofNullable(module.memory().of(RESOURCES).get(module.classesDirectory().resolve(path)))
        .forEach(others::add);
    for (Path other : others) {
      if (Files.isRegularFile(other) && Files.mismatch(other, licence) >= 0) {
        return true;
      }
    }
    return false;
  }

  private void place(
      SortedMap<String, Path> resources,
      Map<String, Path> licences,
      String library,
      String platformName,
      String classifier)
      throws IOException {
    Path root = options.classifiedJar() ? options.testClasses() : module.classesDirectory();
    Map<Path, Path> copies = new LinkedHashMap<>();
    resources.forEach((path, file) -> copies.put(GeneratedFiles.resolve(root, path), file));
    // The user's own file stays claimed, or it would be deleted as a copy that we once made.
    List<Path> claimed = new ArrayList<>();
    for (Map.Entry<String, Path> licence : licences.entrySet()) {
      String path = licence.getKey();
      claimed.add(GeneratedFiles.resolve(root, path));
      boolean taken = isTaken(path, licence.getValue());
      copies.put(
          GeneratedFiles.resolve(root, taken ? JarFiles.licenceAside(path, platformName) : path),
          licence.getValue());
    }
    claimed.addAll(copies.keySet());
    String other = module.memory().of(PLATFORMS).putIfAbsent(library, platformName);
    if (other != null && !other.equals(platformName)) {
      throw JarLayout.atOnePlace(library, other, platformName);
    }
    Ownership.reserve(
        module, new Artifact(classifier, "so", root.resolve(library)), linked.folder());
    for (Map.Entry<Path, Path> copy : copies.entrySet()) {
      Path first = module.memory().of(RESOURCES).putIfAbsent(copy.getKey(), copy.getValue());
      if (first != null && Files.exists(first) && Files.mismatch(first, copy.getValue()) >= 0) {
        throw new BuildFailure(
            "Two libraries of this module would write different files to %s in the jar."
                .formatted(slashed(root.relativize(copy.getKey()))),
            "Give each library its own <libraryName>. If both need one shared library, link both against the same copy."
                + " If they are for different platforms, give each its own directory in <jniDirectories>.");
      }
    }
    Ownership.forgetRemovedExecutions(module, "jni");
    Ownership.claim(module, "jni", claimed.stream().distinct().toList());
    for (Map.Entry<Path, Path> copy : copies.entrySet()) {
      AtomicFiles.copyIfChanged(copy.getValue(), copy.getKey());
    }
  }
}
