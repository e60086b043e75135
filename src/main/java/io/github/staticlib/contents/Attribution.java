package io.github.staticlib.contents;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells whose a file is. A record that names the very file goes before the folders around it. */
final class Attribution {
  static final String NATIVE_DEPENDENCY = "Maven";
  static final String VENDORED = "folder";

  /** A licence file in one of these is that of the project around it. */
  private static final Pattern PART =
      Pattern.compile("(?i)includes?|inc|src|sources?|lib(rary|64)?");

  /** What projects call the folder that has one subfolder for each library that they copied. */
  private static final Pattern THIRD_PARTY =
      Pattern.compile("(?i)(third|3rd)[-_]?party|vendor(ed)?|extern(als?)?|deps|dependencies");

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
  record Answer(List<Origin> origins, List<Path> licenceFolders) {}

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
    // A header of the system's says little: it may belong to a library that is not inside.
    for (int i = 0; recorded.isEmpty() && i < databases.size(); i++) {
      if (role == Role.PREBUILT || databases.get(i) instanceof Vcpkg) {
        recorded = databases.get(i).owner(file);
      }
    }
    if (recorded.isPresent()) {
      return new Answer(List.of(recorded.get()), List.of());
    }
    Optional<Origin> maker = innermost(declared.outputs, file);
    Optional<Origin> around = innermost(declared.sources, file);
    if (maker.isEmpty() && around.isEmpty()) {
      maker =
          innermost(declared.prefixes, file)
              .filter(origin -> role == Role.PREBUILT || !declared.prefixes.containsKey(tree));
    }
    // A project that is built in its sources, or fetched into another's build folder, is both.
    if (maker.isPresent() && around.filter(each -> isDeeper(each, file)).isEmpty()) {
      return byFolders(maker.get().root());
    }
    Path folder = file.getParent() == null ? file : file.getParent();
    if (role == Role.PREBUILT && around.filter(Attribution::isDownload).isEmpty()) {
      return prebuilt(
          file, folder, foundPackage == null ? declared.foundFiles.get(file) : foundPackage);
    }
    boolean ofFoundPackage =
        role == Role.HEADER && around.isEmpty() && innermost(declared.foundFiles, file).isPresent();
    return ofFoundPackage ? new Answer(List.of(), List.of()) : byFolders(folder);
  }

  private Answer prebuilt(Path file, Path folder, @Nullable String foundPackage)
      throws IOException {
    List<Path> folders =
        licenceFolders(folder, LEVELS_ABOVE_LIBRARY + (file.toString().endsWith(".cmake") ? 1 : 0));
    if (foundPackage == null) {
      String name = file.getFileName().toString();
      return new Answer(
          List.of(new Origin(Component.Identity.of(name, ""), Component.UNKNOWN, file)), folders);
    }
    // Installs put their licence below share, in a folder of their name.
    List<Path> all = new ArrayList<>();
    Path prefix = folder;
    while (prefix.getParent() != null
        && !prefix.getFileName().toString().matches("lib(64)?|share")) {
      prefix = prefix.getParent();
    }
    for (String place :
        prefix.getParent() == null
            ? List.<String>of()
            : List.of("share/doc", "share/licenses", "share")) {
      for (Path child : FileTrees.children(prefix.resolveSibling(place))) {
        if (child.getFileName().toString().matches("(?i)(lib)?" + Pattern.quote(foundPackage))
            && !licences.in(child).isEmpty()) {
          all.add(child);
        }
      }
    }
    return new Answer(List.of(declared.found(foundPackage, file)), all.isEmpty() ? folders : all);
  }

  private Answer byFolders(Path start) throws IOException {
    Answer known = sourceFolders.get(start);
    if (known != null) {
      return known;
    }
    List<Path> licenceFolders = licenceFolders(start, LEVELS_ABOVE_SOURCE);
    List<Origin> origins = new ArrayList<>();
    boolean licensed = false;
    for (Path folder = start; isForeign(folder); folder = folder.getParent()) {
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
    Path parent = folder.getParent();
    boolean declaredAround = innermost(declared.sources, folder).isPresent();
    if (PART.matcher(folder.getFileName().toString()).matches()) {
      return false;
    }
    // The build tree mirrors the folders of the sources.
    return hasLicence
        || (parent != null
            && THIRD_PARTY.matcher(String.valueOf(parent.getFileName())).matches()
            && isForeign(parent)
            && (declaredAround || !folder.startsWith(tree)));
  }

  /** Within the project or a declared origin, all of them. Elsewhere the first, if it is near. */
  private List<Path> licenceFolders(Path start, int mostLevels) throws IOException {
    List<Path> found = new ArrayList<>();
    int levels = 0;
    for (Path folder = start; isForeign(folder); folder = folder.getParent()) {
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
          && ((any && !PART.matcher(folder.getFileName().toString()).matches())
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

  /** Whether no build folder lies between an origin's sources and the file. */
  private boolean isDeeper(Origin around, Path file) {
    for (Path folder = file;
        folder != null && !folder.equals(around.root());
        folder = folder.getParent()) {
      if (declared.outputs.containsKey(folder)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDownload(Origin origin) {
    return !origin.foundBy().equals(Declarations.PROJECT);
  }

  private static Origin origin(NativePackage dependency) throws IOException {
    String[] id = dependency.id().split(":", 2);
    Path share =
        FileTrees.real(dependency.prefix()).resolve("share").resolve(dependency.packageName());
    Map<String, Path> files = new TreeMap<>();
    for (Path file : FileTrees.files(share.resolve("licenses"))) {
      files.put(
          dependency.packageName() + "/" + slashed(share.resolve("licenses").relativize(file)),
          file);
    }
    String purl = PackageUrl.of("maven", id[0], id[1], dependency.version());
    return new Origin(
        Component.Identity.of(id[1], dependency.version(), purl),
        Component.Source.NONE,
        NATIVE_DEPENDENCY,
        share,
        files);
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
