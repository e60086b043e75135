package io.github.staticlib.foreign;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.bundle.Merged;
import io.github.staticlib.closure.NeededLibraries;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.host.PathText;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.objectfile.SharedLibrary;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.request.SharedOptions;
import io.github.staticlib.shared.Bindings;
import io.github.staticlib.shared.link.LinkedLibrary;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Java calls the library through the Foreign Function API or JNA, by the C names of its functions.
 *
 * @param oneOfSeveral whether the module makes other libraries too, which its classes may mean
 */
public record PlainBindings(LibraryRequest request, SharedOptions options, boolean oneOfSeveral)
    implements Bindings {
  /** What linkers and their startup files add to every library. */
  private static final Pattern OF_THE_LINKER =
      Pattern.compile("_+(init|fini|end|edata|bss_start|bss_end|mh_\\w+_header|dso_handle)_*");

  @Override
  public Optional<BuildTarget> choose(ConfiguredProject project, List<BuildTarget> shared) {
    List<BuildTarget> tops =
        shared.stream()
            .filter(
                target ->
                    shared.stream()
                        .noneMatch(other -> other.dependencies().contains(target.name())))
            .toList();
    if (tops.size() > 1) {
      throw new BuildFailure(
          "<targets> names several shared libraries: "
              + tops.stream().map(BuildTarget::name).collect(joining(", "))
              + ".",
          "Build each in a separate execution, with its own <targets> and <libraryName>.");
    }
    if (!tops.isEmpty() && !request.exports().isEmpty() && !request.build().module().packages()) {
      log()
          .warn(
              "<exports> does not apply to the library in the jar, because the project links %s itself."
                      .formatted(tops.get(0).name())
                  + " Give that target a version script or a visibility preset, or choose a STATIC target.");
    }
    return tops.stream().findFirst();
  }

  @Override
  public List<String> exports(Merged merged) throws IOException {
    return PlainExports.of(merged, request.exports());
  }

  @Override
  public List<String> check(LinkedLibrary linked, LinkedImage finished) throws IOException {
    Platform platform = linked.project().platform();
    if (finished.exports().stream().allMatch(OF_THE_LINKER.asMatchPredicate())) {
      throw new BuildFailure(
          linked.fileName() + " exports nothing, so Java cannot call it.",
          platform.isWindows()
              ? "Declare its functions __declspec(dllexport), or set CMAKE_WINDOWS_EXPORT_ALL_SYMBOLS in <defines>."
              : "A visibility preset (C_VISIBILITY_PRESET), -fvisibility=hidden or a version script hides every function."
                  + " Give the functions that Java calls the project's export macro, or default visibility.");
    }
    LookupCheck.Subject subject =
        new LookupCheck.Subject(
            linked.fileName(),
            platform,
            finished.exports(),
            linked.inputs(),
            loaded(linked),
            linked.byProject());
    String inJar =
        options
            .layout()
            .fileNameOf(BuildRequest.platformName(platform, linked.project().buildType()))
            .orElse(linked.fileName());
    LookupCheck.check(
        ofThisLibrary(subject, inJar), subject, options.failOnMissingMethods(), log());
    return List.of();
  }

  private Log log() {
    return request.build().log();
  }

  private List<Lookup> ofThisLibrary(LookupCheck.Subject library, String inJar) throws IOException {
    List<Lookup> all = Lookups.of(request.build().module());
    List<Lookup> served = all.stream().filter(lookup -> library.exports(lookup.name())).toList();
    Set<String> servedTypes = served.stream().map(Lookup::outermostType).collect(toSet());
    Predicate<Lookup> namesAnother =
        lookup ->
            lookup.library().filter(name -> !stem(name).equalsIgnoreCase(stem(inJar))).isPresent();
    for (Lookup lookup : served) {
      String name = lookup.library().orElse("");
      if (!oneOfSeveral && namesAnother.test(lookup) && !name.equals(Lookup.C_LIBRARY)) {
        String parameter = library.byProject() ? "<jniFileNames>" : "<libraryName>";
        log()
            .warn(
                "%s loads the library %s, but the jar has %s in %s. If that is the library you mean, rename it with %s."
                    .formatted(lookup.type(), name, lookup.name(), inJar, parameter));
        break;
      }
    }
    return all.stream()
        .filter(namesAnother.negate())
        .filter(lookup -> !oneOfSeveral || servedTypes.contains(lookup.outermostType()))
        .toList();
  }

  private static String stem(String library) {
    return PathText.parse(library).map(Path::getFileName).map(LibraryNames::stem).orElse(library);
  }

  /** A lookup in the library searches these too, or on Windows the loader has loaded them. */
  private static List<Path> loaded(LinkedLibrary linked) throws IOException {
    Platform platform = linked.project().platform();
    Set<String> names = new HashSet<>();
    for (Path file :
        Stream.concat(
                Stream.of(linked.file()),
                linked.needed().stream().map(NeededLibraries.Library::file))
            .toList()) {
      SharedLibrary.read(file)
          .needed()
          .forEach(name -> names.add(name.substring(name.lastIndexOf('/') + 1)));
    }
    List<Path> files = new ArrayList<>();
    for (NeededLibraries.Library shipped : linked.needed()) {
      if (names.remove(shipped.name()) || platform.isWindows()) {
        files.add(shipped.file());
      }
    }
    for (String name : names) {
      Optional<Path> file =
          LibraryNames.find(List.of(name), linked.project().toolchain().systemLinkDirectories());
      if (file.isPresent() && SharedLibrary.isFor(file.get(), platform.cpus())) {
        files.add(file.get());
      }
    }
    return files;
  }
}
