package io.github.staticlib.portability;

import static java.util.stream.Collectors.toMap;

import io.github.staticlib.manifest.Needs;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.platform.Version;
import io.github.staticlib.request.BuildMemory.Table;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.LibraryRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Logs what each finished library needs, and holds it to {@code <oldestGlibc>}. */
public final class Portability {
  private static final Table<String, Needs> OF_THE_JAR = new Table<>();

  private Portability() {}

  /** Names, for each symbol, the objects that refer to it. */
  @FunctionalInterface
  public interface Users {
    Map<String, List<String>> of(Set<String> symbols) throws IOException;
  }

  /**
   * Returns what a system must have to load the library, as a phrase.
   *
   * @param companions the shared libraries that travel with it
   */
  public static String checkForJar(
      LibraryRequest request, Platform platform, Path library, List<Path> companions, Users users)
      throws IOException {
    BuildRequest build = request.build();
    List<Path> all = new ArrayList<>(companions);
    all.add(library);
    List<Needs> needs = NeedsReader.read(all);
    checkShipped(build, platform, companions, needs);
    Needs own = needs.get(companions.size());
    check(
        build,
        platform,
        library,
        own,
        users,
        build.listedPlatform() == null
            ? "Build on an older system, or list %s in <platforms> to link against glibc %s."
                .formatted(platform.classifier(), build.oldestGlibc())
            : "Raise <oldestGlibc>, or keep the project from linking this machine's C library.");
    LoadCheck.staticThreadLocals(all, platform).ifPresent(build.log()::warn);
    build.module().memory().of(OF_THE_JAR).put(request.folderName(), own);
    return NeedsText.of(needs);
  }

  /** What the library in the jar needs, if this build has made one of the same library. */
  public static Optional<Needs> ofJni(LibraryRequest request) {
    return Optional.ofNullable(
        request.build().module().memory().of(OF_THE_JAR).get(request.folderName()));
  }

  public static void checkShipped(BuildRequest request, Platform platform, List<Path> libraries)
      throws IOException {
    checkShipped(request, platform, libraries, NeedsReader.read(libraries));
  }

  /** {@code needs} starts with those of the libraries, in their order. */
  private static void checkShipped(
      BuildRequest request, Platform platform, List<Path> libraries, List<Needs> needs)
      throws IOException {
    for (int i = 0; i < libraries.size(); i++) {
      List<String> itself = List.of(needs.get(i).file());
      check(
          request,
          platform,
          libraries.get(i),
          needs.get(i),
          symbols -> symbols.stream().collect(toMap(symbol -> symbol, symbol -> itself)),
          "Use a copy of it that was built for an older system, or raise <oldestGlibc>.");
    }
  }

  private static void check(
      BuildRequest request,
      Platform platform,
      Path library,
      Needs needs,
      Users users,
      String remedy)
      throws IOException {
    Version oldest = request.oldestGlibc();
    if (oldest != null) {
      new GlibcLimit(oldest).check(library, needs, users, remedy);
    }
    String line = NeedsText.line(needs) + ".";
    if (request.module().memory().firstTime(platform.classifier() + " " + line)) {
      request.log().info(line);
      LoadCheck.warnings(library, platform).forEach(request.log()::warn);
    }
  }
}
