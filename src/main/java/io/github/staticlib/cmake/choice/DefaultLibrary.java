package io.github.staticlib.cmake.choice;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.model.Codemodel;
import io.github.staticlib.cmake.model.Libraries;
import io.github.staticlib.cmake.model.Target;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses what to package where the user names nothing: first by what the project installs. */
final class DefaultLibrary {
  private static final Pattern JNI_CODE = Pattern.compile("\\bJava_\\w|JNI_OnLoad|JNIEXPORT");

  private final Libraries libraries;
  private final Codemodel model;
  private final Set<String> installed;

  DefaultLibrary(Libraries libraries, Codemodel model) throws IOException {
    this.libraries = libraries;
    this.model = model;
    installed = model.installation().targets();
  }

  /**
   * {@code named} is the library whose name or alias is the artifact's. Empty if the choice is
   * open.
   */
  List<Target> choose(String artifact, Optional<Target> named) {
    if (named.isPresent()) {
      return completed(named.get(), artifact);
    }
    List<Target> all = installedLibraries();
    // What a subproject installs is a dependency's, unless it bears the artifact's name.
    List<Target> declared =
        all.stream()
            .filter(
                each ->
                    model.projectOf(each.buildDirectory()) == 0
                        || Libraries.isCalled(each, artifact))
            .toList();
    List<Target> inferred = unlinked();
    return only(roots(declared))
        .or(() -> only(inferred).filter(declared::contains))
        .or(() -> only(calledSo(declared, artifact)))
        .or(() -> only(inferred))
        .or(() -> only(roots(all)))
        .stream()
        .toList();
  }

  /**
   * The shared library that the project links from its JNI code, unless a static choice has that
   * code.
   */
  Optional<Target> jniLibrary(Optional<Target> named) {
    List<Target> shared = libraries.all().stream().filter(Target::isShared).toList();
    Optional<Target> plain = named.or(() -> only(unlinked()));
    if ((shared.isEmpty() && installed.isEmpty())
        || plain
            .filter(each -> each.imported() || (!each.isObjectLibrary() && mayHaveJniCode(each)))
            .isPresent()) {
      return plain;
    }
    return only(roots(shared.stream().filter(this::mayHaveJniCode).toList()))
        .or(() -> plain.filter(Target::isShared))
        // Without JNI code anywhere, Java calls the project's own shared library by plain names.
        .or(
            () ->
                named.isEmpty() && libraries.all().stream().noneMatch(this::mayHaveJniCode)
                    ? only(roots(shared))
                        .or(
                            () ->
                                only(
                                    roots(
                                        shared.stream()
                                            .filter(each -> installed.contains(each.name()))
                                            .toList())))
                    : Optional.empty());
  }

  /**
   * The installed libraries that can form one: the static ones, and others whose code those lack.
   * Header-only ones count only if there are no others, as they may be variants of these.
   */
  List<Target> allInstalled() {
    List<Target> all = installedLibraries();
    Set<Path> code = new HashSet<>();
    all.stream().filter(Target::isStatic).forEach(each -> code.addAll(libraries.code(each)));
    List<Target> compiled =
        all.stream()
            .filter(
                each ->
                    !each.isInterface() && (!each.isObjectLibrary() || roots(all).contains(each)))
            .filter(each -> each.isStatic() || !overlaps(each, code))
            .toList();
    return compiled.isEmpty() ? all : compiled;
  }

  /** Whether one of its own sources, and not of the libraries that it links, is among these. */
  private boolean overlaps(Target library, Set<Path> code) {
    return model.target(library.name()).stream()
        .flatMap(built -> built.compiledSources().stream())
        .anyMatch(code::contains);
  }

  /** Each of these gives a static library. Those that the project installs come first. */
  List<Target> candidates() {
    return Stream.of(roots(installedLibraries()), installedLibraries(), unlinked(), libraries.all())
        .flatMap(List::stream)
        .flatMap(each -> asStatic(each).stream())
        .distinct()
        .toList();
  }

  private List<Target> completed(Target named, String artifact) {
    if (named.imported()
        || named.isShared()
        || (installed.contains(named.name()) && !named.isObjectLibrary())) {
      return asStatic(named);
    }
    List<Target> others =
        installedLibraries().stream()
            .filter(each -> !each.equals(named) && !each.isInterface())
            .toList();
    List<Target> holders =
        others.stream()
            .filter(each -> named.isObjectLibrary() && libraries.reach(each).contains(named))
            .toList();
    List<Target> namesakes =
        calledSo(others, artifact).stream()
            .filter(each -> !libraries.reach(named).contains(each))
            .toList();
    return only(namesakes)
        .or(() -> only(roots(holders)))
        .map(List::of)
        .orElseGet(() -> asStatic(named));
  }

  /** A shared library, or a mere name for some, gives way to static twins. */
  private List<Target> asStatic(Target library) {
    List<Target> shared = library.isInterface() ? libraries.parts(library) : List.of(library);
    List<Target> twins =
        shared.stream().flatMap(each -> libraries.staticTwin(each).stream()).toList();
    return twins.isEmpty() || twins.size() < shared.size() ? List.of(library) : twins;
  }

  private List<Target> installedLibraries() {
    return libraries.all().stream()
        .filter(each -> installed.contains(each.name()) && !each.type().equals("MODULE_LIBRARY"))
        .flatMap(each -> asStatic(each).stream())
        .distinct()
        .toList();
  }

  /** The libraries that no other links. Shared ones count only where there is no other kind. */
  private List<Target> unlinked() {
    List<Target> plain = libraries.all().stream().filter(each -> !each.isShared()).toList();
    List<Target> all = plain.isEmpty() ? libraries.all() : plain;
    Set<Target> linked =
        all.stream().flatMap(each -> libraries.parts(each).stream()).collect(toSet());
    return all.stream().filter(each -> !linked.contains(each)).toList();
  }

  /**
   * Those that are no part of another. A header-only variant does not compete with compiled code.
   */
  private List<Target> roots(List<Target> among) {
    Set<Target> parts = new HashSet<>();
    among.forEach(
        each ->
            libraries.reach(each).stream().filter(part -> !part.equals(each)).forEach(parts::add));
    List<Target> roots = among.stream().filter(each -> !parts.contains(each)).toList();
    List<Target> compiled =
        roots.stream()
            .filter(each -> libraries.reach(each).stream().anyMatch(part -> !part.isInterface()))
            .toList();
    return compiled.isEmpty() ? roots : compiled;
  }

  private List<Target> calledSo(List<Target> among, String artifact) {
    List<Target> called =
        roots(among.stream().filter(each -> Libraries.isCalled(each, artifact)).toList());
    // Some projects install the same code as loose objects too.
    List<Target> archived = called.stream().filter(each -> !each.isObjectLibrary()).toList();
    return archived.isEmpty() ? called : archived;
  }

  /** A source that the build has yet to generate, as SWIG's, may have some. */
  private boolean mayHaveJniCode(Target library) {
    return libraries.code(library).stream()
        .anyMatch(
            source -> {
              try {
                return !Files.isRegularFile(source)
                    || JNI_CODE.matcher(Files.readString(source, ISO_8859_1)).find();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  private static Optional<Target> only(List<Target> targets) {
    return targets.size() == 1 ? Optional.of(targets.get(0)) : Optional.empty();
  }
}
