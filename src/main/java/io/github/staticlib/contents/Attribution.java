package io.github.staticlib.contents;

import static io.github.staticlib.contents.LicenceFiles.isPart;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells whose a file is. A record that names the very file goes before the folders around it. */
final class Attribution {
  static final String NATIVE_DEPENDENCY = "Maven";
  static final String VENDORED = "folder";

  private static final List<String> LICENCES_OF_INSTALLS =
      List.of("share/doc", "share/licenses", "share");

  /** The folder of an unpacked release, such as {@code lz4-1.10.0}. */
  private static final Pattern RELEASE = Pattern.compile(".+[-_]v?\\d+(\\.\\d+)+[a-z]?");

  /** What projects call the folder that has one subfolder for each library that they copied. */
  private static final Pattern THIRD_PARTY =
      Pattern.compile(
          "(?i)(third|3rd)[-_]?party|vendor(ed)?|extern(als?)?|deps|dependencies|contrib|bundled");

  /**
   * Outside the project, how far above a file its licence may lie: {@code sdk/lib/x64/libfoo.a}.
   */
  private static final int LEVELS_ABOVE_LIBRARY = 2;

  private static final int LEVELS_ABOVE_SOURCE = 5;

  /** How a file came in. */
  enum Role {
    SOURCE,
    HEADER,
    PREBUILT
  }

  /**
   * @param origins the innermost first; none for the module's own code
   * @param licenceFolders those around the file that have licence files, the innermost first
   */
  record Answer(List<Origin> origins, List<Path> licenceFolders) {
    static final Answer NONE = new Answer(List.of(), List.of());
  }

  private final Declarations declared;
  private final LicenceFiles licences;
  private final List<PackageDatabase> databases;
  private final List<Path> own;
  private final Path tree;
  private final Map<Path, Origin> nativePackages = new LinkedHashMap<>();
  private final Map<Path, Answer> sourceFolders = new HashMap<>();

  Attribution(
      Declarations declared,
      LicenceFiles licences,
      List<PackageDatabase> databases,
      List<NativePackage> packages,
      Path module,
      Path tree)
      throws IOException {
    this.declared = declared;
    this.licences = licences;
    this.databases = databases;
    this.tree = tree;
    own = List.of(module, declared.top.root(), tree);
    for (NativePackage each : packages) {
      nativePackages.put(FileTrees.real(each.prefix()), origin(each));
    }
  }

  /** {@code foundPackage} is that which the file stands for, if that is known already. */
  Answer of(Path file, Role role, @Nullable String foundPackage) throws IOException {
    Optional<Origin> recorded = innermost(nativePackages, file);
    for (PackageDatabase database : databases) {
      if (recorded.isEmpty() && (role == Role.PREBUILT || database.knowsHeaders())) {
        recorded = database.owner(file);
      }
    }
    if (recorded.isPresent()) {
      return new Answer(List.of(recorded.get()), List.of());
    }
    Optional<Origin> around = innermost(declared.sources, file);
    // Build folders may lie within sources, and sources within build folders.
    Optional<Origin> maker =
        innermost(declared.outputs, file)
            .filter(each -> around.isEmpty() || isBuiltWithin(around.get(), file));
    Optional<Origin> download = maker.or(() -> around).filter(Attribution::isDownload);
    if (download.isPresent() && download.get().foundBy().equals(Declarations.CONAN)) {
      return new Answer(List.of(download.get()), List.of());
    }
    if (role == Role.PREBUILT) {
      // Any project may keep a library that is not its own. Only a download vouches for all of it.
      download = download.or(() -> innermost(declared.prefixes, file));
      return download.isPresent()
          ? byFolders(download.get().root())
          : prebuilt(file, foundPackage == null ? declared.foundFiles.get(file) : foundPackage);
    }
    return byFolders(maker.map(Origin::root).orElse(requireNonNullElse(file.getParent(), file)));
  }

  private Answer prebuilt(Path file, @Nullable String foundPackage) throws IOException {
    Path folder = requireNonNullElse(file.getParent(), file);
    if (foundPackage == null) {
      Origin unknown =
          new Origin(
              Component.Identity.of(file.getFileName().toString(), ""), Component.UNKNOWN, file);
      return new Answer(List.of(unknown), licenceFolders(folder, LEVELS_ABOVE_LIBRARY));
    }
    Path inPrefix = folder;
    while (inPrefix != null && !String.valueOf(inPrefix.getFileName()).matches("lib(64)?|share")) {
      inPrefix = inPrefix.getParent();
    }
    // An install puts its licence below share, in a folder of its name.
    List<Path> folders = new ArrayList<>();
    for (String place : inPrefix == null ? List.<String>of() : LICENCES_OF_INSTALLS) {
      for (String name : List.of(foundPackage, foundPackage.toLowerCase(Locale.ROOT))) {
        Path candidate = requireNonNull(inPrefix).resolveSibling(place).resolve(name);
        if (folders.isEmpty() && !licences.in(candidate).isEmpty()) {
          folders.add(candidate);
        }
      }
    }
    if (folders.isEmpty()) {
      folders.addAll(licenceFolders(requireNonNullElse(inPrefix, folder), LEVELS_ABOVE_LIBRARY));
    }
    return new Answer(List.of(declared.found(foundPackage, file)), folders);
  }

  private Answer byFolders(Path start) throws IOException {
    Answer known = sourceFolders.get(start);
    if (known != null) {
      return known;
    }
    List<Path> licenceFolders = licenceFolders(start, LEVELS_ABOVE_SOURCE);
    List<Origin> origins = new ArrayList<>();
    boolean licensed = false;
    for (Path folder = start; folder != null && isForeign(folder); folder = folder.getParent()) {
      licensed |= licenceFolders.contains(folder);
      Origin origin = declared.sources.get(folder);
      if (origin != null && (origins.isEmpty() || isDownload(origin))) {
        origins.add(origin);
      } else if (origins.isEmpty() && isVendored(folder, licensed)) {
        origins.add(
            new Origin(
                Component.Identity.of(folder.getFileName().toString(), ""), VENDORED, folder));
      }
    }
    Answer answer = new Answer(origins, licenceFolders);
    sourceFolders.put(start, answer);
    return answer;
  }

  private boolean isVendored(Path folder, boolean hasLicence) {
    if (hasLicence || isPart(folder)) {
      return !isPart(folder);
    }
    // Names count only among sources. The build tree mirrors their folders.
    Path parent = folder.getParent();
    boolean amongSources =
        innermost(declared.sources, folder).isPresent()
            || (FileTrees.isUnderAny(folder, own) && !folder.startsWith(tree));
    return amongSources
        && (RELEASE.matcher(folder.getFileName().toString()).matches()
            || (isForeign(parent)
                && THIRD_PARTY.matcher(requireNonNull(parent).getFileName().toString()).matches()));
  }

  /** Within the project or a declared origin, all of them. Elsewhere the first, if it is near. */
  private List<Path> licenceFolders(Path start, int mostLevels) throws IOException {
    List<Path> found = new ArrayList<>();
    int levels = 0;
    for (Path folder = start; folder != null && isForeign(folder); folder = folder.getParent()) {
      boolean any = !licences.in(folder).isEmpty();
      if (any) {
        found.add(folder);
      }
      Path parent = folder.getParent();
      boolean enclosed =
          parent != null
              && (FileTrees.isUnderAny(parent, own)
                  || innermost(declared.sources, parent).isPresent());
      if (!enclosed
          && ((any && !isPart(folder))
              || declared.sources.containsKey(folder)
              || Files.exists(folder.resolve(".git"))
              || levels++ == mostLevels)) {
        break;
      }
    }
    return found;
  }

  /** False for the module, the CMake project, the build tree, and the folders around them. */
  private boolean isForeign(@Nullable Path folder) {
    return folder != null
        && folder.getFileName() != null
        && own.stream().noneMatch(root -> root.startsWith(folder));
  }

  /** Whether a build folder lies between an origin's sources and the file. */
  private boolean isBuiltWithin(Origin around, Path file) {
    Path path = file;
    while (path != null && !path.equals(around.root()) && !declared.outputs.containsKey(path)) {
      path = path.getParent();
    }
    return !around.root().equals(path);
  }

  private static boolean isDownload(Origin origin) {
    return !origin.foundBy().equals(Declarations.PROJECT);
  }

  private static Origin origin(NativePackage dependency) throws IOException {
    String[] id = dependency.id().split(":", 2);
    Path share =
        FileTrees.real(dependency.prefix()).resolve("share").resolve(dependency.packageName());
    String purl = PackageUrl.of("maven", id[0], id[1], dependency.version());
    return new Origin(
        Component.Identity.of(id[1], dependency.version(), purl),
        Component.Source.NONE,
        NATIVE_DEPENDENCY,
        share,
        LicenceFiles.below(share.resolve("licenses"), dependency.packageName()));
  }

  private static <T> Optional<T> innermost(Map<Path, T> byPath, Path file) {
    for (Path path = file; path != null && !byPath.isEmpty(); path = path.getParent()) {
      T value = byPath.get(path);
      if (value != null) {
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }
}
