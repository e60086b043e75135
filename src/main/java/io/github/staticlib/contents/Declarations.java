package io.github.staticlib.contents;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.support.CMakeText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The origins that a CMake project declares, as {@code origins.cmake} recorded them. */
final class Declarations {
  static final String PROJECT = "project";
  static final String CONAN = "Conan";
  static final String FOUND = "find_package";

  /** Such as {@code v2.4.1} and {@code openssl-3.0.2}, but no branch and no commit. */
  private static final Pattern VERSION_TAG =
      Pattern.compile(
          "(?:[A-Za-z][\\w-]*?[-_])?[vV]?(\\d+(?:\\.\\d+)+(?:[a-z]|[-+.][\\w.-]*)?)(?<!\\.x)");

  private static final Pattern NOT_IN_URLS =
      Pattern.compile("[\\s\"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})");
  private static final Pattern BUILD_FOLDER = Pattern.compile("(?i)builds?|cmake([-_]\\w+)?");

  /** By the folder of their sources, or of a Conan package. */
  final Map<Path, Origin> sources = new HashMap<>();

  /** By the folder or file that their build writes. */
  final Map<Path, Origin> outputs = new HashMap<>();

  /** Install prefixes of one external project each. One may be a project's build folder too. */
  final Map<Path, Origin> prefixes = new HashMap<>();

  /** The names of found packages by their libraries. */
  final Map<Path, String> foundFiles = new HashMap<>();

  /**
   * The top {@code project()}. Its root is the folder of all of the CMake project's own sources.
   */
  final Origin top;

  private final Map<String, String> foundVersions = new HashMap<>();
  private final Path tree;

  Declarations(Report report, Path sourceDirectory, Path tree, Path module) throws IOException {
    this.tree = tree;
    List<Map<String, String>> records =
        report.list("origins", "sections").stream().map(report::section).toList();
    Map<String, String> first =
        ofKind(records, PROJECT).stream().findFirst().orElse(Map.of("name", ""));
    top = project(first, rootOf(sourceDirectory, module));
    List<Path> own = List.of(top.root(), module, tree);

    Set<Path> sharedPrefixes = new HashSet<>();
    for (Map<String, String> record : ofKind(records, "FetchContent|ExternalProject|Conan")) {
      Optional<Path> source = folder(record, "source").filter(root -> !holdsAny(root, own));
      if (source.isPresent()) {
        Origin origin = download(record, source.get(), ofKind(records, PROJECT));
        sources.put(source.get(), origin);
        addOutputs(record, origin, own);
        folder(record, "install")
            .filter(prefix -> prefix.startsWith(tree) && prefixes.put(prefix, origin) != null)
            .ifPresent(sharedPrefixes::add);
      }
    }
    prefixes.keySet().removeAll(sharedPrefixes);
    for (Map<String, String> record : ofKind(records, PROJECT)) {
      Optional<Path> root = folder(record, "source").map(folder -> rootOf(folder, module));
      if (root.isPresent() && !holdsAny(root.get(), own) && isProjectOfItsOwn(record, root.get())) {
        sources.put(root.get(), project(record, root.get()));
        addOutputs(record, project(record, root.get()), own);
      }
    }
    prefixes.forEach(
        (prefix, origin) -> {
          if (!prefix.equals(tree)) {
            outputs.putIfAbsent(prefix, origin);
          }
        });
    addFoundPackages(report, ofKind(records, FOUND));
  }

  Origin found(String name, Path root) {
    return new Origin(
        Component.Identity.of(name, foundVersions.getOrDefault(name, "")), FOUND, root);
  }

  /** A target tells best whose a library is. Variables may list those of dependencies too. */
  private void addFoundPackages(Report report, List<Map<String, String>> records) {
    for (Target target : report.targets()) {
      if (target.imported() && !target.packageName().matches("|PkgConfig")) {
        target
            .paths("IMPORTED_")
            .forEach(path -> foundFiles.putIfAbsent(FileTrees.real(path), target.packageName()));
      }
    }
    for (Map<String, String> record : records) {
      String name = text(record, "name");
      if (!text(record, "version").isEmpty()) {
        foundVersions.put(name, text(record, "version"));
      }
      files(text(record, "files")).forEach(file -> foundFiles.putIfAbsent(file, name));
    }
  }

  /** Projects repeat their own name in their parts, and a download is described already. */
  private boolean isProjectOfItsOwn(Map<String, String> record, Path root) {
    Origin around = top;
    for (Path folder = root; folder != null; folder = folder.getParent()) {
      Origin origin = sources.get(folder);
      if (origin != null) {
        around = origin;
        break;
      }
    }
    String name = around.identity().name().replaceFirst("^lib", "");
    return !around.root().equals(root)
        && !text(record, "name").replaceFirst("^lib", "").equalsIgnoreCase(name);
  }

  private void addOutputs(Map<String, String> record, Origin origin, List<Path> own)
      throws IOException {
    Optional<Path> binary = folder(record, "binary").filter(folder -> !holdsAny(folder, own));
    binary.ifPresent(folder -> outputs.put(folder, origin));
    if (origin.foundBy().equals("ExternalProject")) {
      String byproducts = text(record, "files").replace("<INSTALL_DIR>", text(record, "install"));
      files(byproducts).forEach(file -> outputs.put(file, origin));
      for (String line : lines(binary, "install_manifest.txt")) {
        PathText.parse(line).ifPresent(file -> outputs.put(FileTrees.real(file), origin));
      }
    }
  }

  private static Origin project(Map<String, String> record, Path root) {
    return new Origin(
        Component.Identity.of(text(record, "name"), text(record, "version")),
        new Component.Source("", "", "", "", publicUrl(text(record, "homepage"))),
        PROJECT,
        root,
        Map.of());
  }

  /** Its own {@code project()} knows its name and version better than the declaration does. */
  private Origin download(Map<String, String> record, Path root, List<Map<String, String>> projects)
      throws IOException {
    String kind = text(record, "kind");
    if (kind.equals(CONAN)) {
      String name = text(record, "name");
      String version = text(record, "version");
      return new Origin(
          Component.Identity.of(name, version, PackageUrl.of("conan", "", name, version)),
          Component.Source.NONE,
          kind,
          root,
          LicenceFiles.below(root.resolve("licenses"), name));
    }
    Map<String, String> project = new HashMap<>();
    projects.stream()
        .filter(
            each ->
                folder(each, "source")
                    .filter(folder -> rootOf(folder, tree).equals(root))
                    .isPresent())
        .findFirst()
        .ifPresent(project::putAll);
    if (kind.equals("ExternalProject")) {
      for (String line : lines(folder(record, "binary"), "CMakeCache.txt")) {
        if (line.matches("CMAKE_PROJECT_(NAME|VERSION):STATIC=.+")) {
          project.put(
              line.substring("CMAKE_PROJECT_".length(), line.indexOf(':')).toLowerCase(Locale.ROOT),
              line.substring(line.indexOf('=') + 1));
        }
      }
    }
    String url =
        CMakeText.split(text(record, "url")).stream()
            .map(Declarations::publicUrl)
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse("");
    Component.Source source =
        new Component.Source(
            url,
            text(record, "hash"),
            publicUrl(text(record, "repository")),
            text(record, "tag"),
            publicUrl(text(project, "homepage")));
    String name = project.getOrDefault("name", text(record, "name"));
    Matcher tag = VERSION_TAG.matcher(source.tag());
    String version =
        text(project, "version").isEmpty() && tag.matches()
            ? tag.group(1)
            : text(project, "version");
    return new Origin(
        Component.Identity.of(name, version, PackageUrl.ofDownload(name, version, source)),
        source,
        kind,
        root,
        Map.of());
  }

  /** Without user, password and query, which may be secret. Empty for a file of this machine. */
  static String publicUrl(String text) {
    String url = text.strip().replaceFirst("^[\\w.-]+@([\\w.-]+):(?!//)/?", "ssh://$1/");
    if (!url.matches("(?is)(?!file:)[a-z][a-z0-9+.-]+://.+")) {
      return "";
    }
    // A password may hold a slash, but a path may hold an at sign.
    String bare =
        url.replaceFirst("(?s)://([^/]*@|[^/]*:[^/]*[^/\\d].*@)", "://")
            .replaceFirst("(?s)[?#].*", "");
    return NOT_IN_URLS
        .matcher(bare)
        .replaceAll(each -> String.format("%%%02X", (int) each.group().charAt(0)));
  }

  /** The sources of {@code zstd/build/cmake} lie in {@code zstd}. Never {@code above} or higher. */
  private static Path rootOf(Path cmakeFolder, Path above) {
    Path root = cmakeFolder;
    for (Path parent = root.getParent();
        parent != null
            && BUILD_FOLDER.matcher(root.getFileName().toString()).matches()
            && !above.startsWith(parent)
            && !parent.endsWith("src/main");
        parent = root.getParent()) {
      root = parent;
    }
    return root;
  }

  private static boolean holdsAny(Path folder, List<Path> paths) {
    return paths.stream().anyMatch(path -> path.startsWith(folder));
  }

  private static List<String> lines(Optional<Path> folder, String name) throws IOException {
    Optional<Path> file = folder.map(each -> each.resolve(name)).filter(Files::isRegularFile);
    return file.isEmpty()
        ? List.of()
        : new String(Files.readAllBytes(file.get()), UTF_8).lines().toList();
  }

  private static List<Path> files(String list) {
    List<Path> files = new ArrayList<>();
    for (String element : CMakeText.split(list)) {
      PathText.parse(element).filter(Path::isAbsolute).map(FileTrees::real).ifPresent(files::add);
    }
    return files;
  }

  private static List<Map<String, String>> ofKind(List<Map<String, String>> records, String kinds) {
    return records.stream().filter(record -> text(record, "kind").matches(kinds)).toList();
  }

  private static Optional<Path> folder(Map<String, String> record, String key) {
    return PathText.parse(text(record, key)).filter(Path::isAbsolute).map(FileTrees::real);
  }

  private static String text(Map<String, String> record, String key) {
    return record.getOrDefault(key, "");
  }
}
