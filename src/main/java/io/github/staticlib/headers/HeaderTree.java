package io.github.staticlib.headers;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.Objects.requireNonNull;

import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.HeaderNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The headers that ship, by include path. Completes itself with the project files that they
 * include.
 */
public final class HeaderTree {
  private final HeaderFacts facts;
  private final String internalFolder;
  private final SortedMap<String, Header> headers = new TreeMap<>();
  private final Map<Path, String> firstPaths = new HashMap<>();
  private final Deque<String> unscanned = new ArrayDeque<>();
  private final Map<String, Optional<Path>> searched = new HashMap<>();
  private final Set<String> installed = new HashSet<>();
  private final Set<String> withheld = new HashSet<>();
  private final Map<String, String> optionFolders = new LinkedHashMap<>();
  private boolean includesJni;

  /** {@code internalFolder} takes the files that have no include path of their own. */
  HeaderTree(HeaderFacts facts, String internalFolder) {
    this.facts = facts;
    this.internalFolder = internalFolder;
  }

  /** Ships a file that an option or a definition names, and returns its include path. */
  public String require(Path file) throws IOException {
    String known = firstPaths.get(file);
    if (known != null) {
      return known;
    }
    String path =
        facts.publicFolders().stream()
            .map(HeaderFacts.PublicFolder::path)
            .filter(file::startsWith)
            .map(folder -> slashed(folder.relativize(file)))
            .findFirst()
            .orElse(internalFolder + "/" + file.getFileName());
    for (int copy = 2; has(path); copy++) {
      path = internalFolder + "/" + copy + "/" + file.getFileName();
    }
    add(path, file);
    return path;
  }

  public ShippedHeaders complete() throws IOException {
    while (!unscanned.isEmpty()) {
      followIncludes(unscanned.removeFirst());
    }
    Stream<String> roots =
        facts.installedRoots().stream()
            .filter(
                root ->
                    root.isEmpty()
                        || installed.stream().anyMatch(path -> path.startsWith(root + "/")));
    return new ShippedHeaders(
        headers,
        Stream.concat(roots, Stream.of("")).distinct().toList(),
        optionFolders,
        includesJni,
        facts);
  }

  /** Each place that the install has gets a copy, as what lies beside it may differ. */
  void install(String path, Path file) {
    headers.put(path, new Header(file, null));
    firstPaths.putIfAbsent(file, path);
    installed.add(path);
    unscanned.add(path);
  }

  /** Gives an installed header one more path, unless that is taken. */
  void alias(String path, String installedPath) {
    if (!has(path)) {
      forward(path, installedPath);
      installed.add(path);
    }
  }

  /** Whether a header has this path, or lies below it. */
  public boolean holds(String path) {
    String tidy = Installation.tidy("./" + path);
    return has(tidy)
        || headers.keySet().stream()
            .anyMatch(each -> tidy.isEmpty() || each.startsWith(tidy + "/"));
  }

  /** The installed paths of the headers that belong to a library that does not ship. */
  public List<String> withheldFiles() {
    return facts.withheld();
  }

  boolean isInstalled(String path) {
    return installed.contains(path);
  }

  /**
   * The path of the header that the install has in the place of this one, which is not installed
   * itself.
   */
  Optional<String> installedVariant(String path, Path file) {
    List<String> variants =
        firstPaths.containsKey(file)
            ? List.of()
            : facts.installed().keySet().stream()
                .filter(each -> each.endsWith("/" + path))
                .toList();
    return variants.size() == 1 ? Optional.of(variants.get(0)) : Optional.empty();
  }

  /** Keeps a path free for the system's header. */
  void withhold(String path) {
    withheld.add(path);
  }

  /**
   * On the plain include path, it would hide another header that it does not hide in the project.
   */
  void addBehindOption(HeaderFacts.PublicFolder folder, String path, Path file) throws IOException {
    String place =
        internalFolder
            + "/"
            + folder.narrowOption().substring(1)
            + "-"
            + facts.publicFolders().indexOf(folder);
    optionFolders.put(place, folder.narrowOption());
    withhold(path);
    add(place + "/" + path, file);
  }

  boolean has(String path) {
    return headers.containsKey(path);
  }

  void add(String path, Path file) throws IOException {
    Header earlier = headers.get(path);
    if (earlier != null) {
      if (!earlier.source().equals(file) && Files.mismatch(earlier.source(), file) >= 0) {
        throw new BuildFailure(
            "Two different headers would both ship as include/" + path + ":",
            "  " + earlier.source(),
            "  " + file,
            "Rename one, link its target PRIVATE, or choose the headers yourself with <headers>.");
      }
      firstPaths.putIfAbsent(file, path);
      return;
    }
    String first = firstPaths.putIfAbsent(file, path);
    if (first == null) {
      headers.put(path, new Header(file, null));
      unscanned.add(path);
    } else {
      forward(path, first);
    }
  }

  /**
   * A second copy would defeat {@code #pragma once}. Where case does not count, another spelling is
   * the same file.
   */
  private void forward(String path, String first) {
    if (!first.equalsIgnoreCase(path)) {
      headers.put(
          path,
          new Header(
              requireNonNull(headers.get(first)).source(),
              HeaderFiles.canForward(path)
                  ? "#include \"" + relative(path, first) + "\"\n"
                  : null));
    }
  }

  private void followIncludes(String path) throws IOException {
    Path file = requireNonNull(headers.get(path)).source();
    String text = HeaderFiles.text(file);
    StringBuilder rewritten = new StringBuilder();
    int copied = 0;
    for (IncludeDirective directive : IncludeDirective.scan(text)) {
      includesJni |= directive.name().equals("jni.h");
      Optional<String> newName = follow(directive, path, file);
      if (newName.isPresent()) {
        rewritten
            .append(text, copied, directive.start() - 1)
            .append('"')
            .append(newName.get())
            .append('"');
        copied = directive.end() + 1;
      }
    }
    if (copied > 0) {
      headers.put(path, new Header(file, rewritten.append(text, copied, text.length()).toString()));
    }
  }

  /**
   * Ships the included file. Returns another name for it if the written one would leave the
   * package's include folder.
   */
  private Optional<String> follow(IncludeDirective directive, String path, Path file)
      throws IOException {
    String name = directive.name();
    Optional<Path> parsed =
        PathText.parse(name).filter(unused -> name.matches("[^\\x00-\\x1f<>\"|?*\\ufffd]+"));
    if (parsed.isEmpty()) {
      return Optional.empty();
    }
    String besideIncluder = slashed(Path.of(path).resolveSibling(parsed.get()).normalize());
    // Among installed headers, a name means what it means in the install.
    if (isInstalled(path)
        && (isInstalled(name) || (directive.quoted() && isInstalled(besideIncluder)))) {
      return Optional.empty();
    }
    Path sibling = file.resolveSibling(parsed.get());
    boolean beside = directive.quoted() && Files.isRegularFile(sibling);
    Optional<Path> found =
        (beside ? Optional.of(sibling) : searched.computeIfAbsent(name, this::search))
            .map(HeaderTree::normalize);
    boolean mereString = directive.viaMacro() && !HeaderNames.hasHeaderExtension(name);
    if (found.isEmpty()
        || mereString
        || FileTrees.isUnderAny(FileTrees.real(found.get()), facts.foreignFolders())) {
      return Optional.empty();
    }
    Path wanted = beside ? Path.of(besideIncluder) : parsed.get().normalize();
    if (withheld.contains(slashed(wanted)) && !beside) {
      return Optional.empty();
    }
    if (wanted.getRoot() != null || wanted.startsWith("..") || withheld.contains(slashed(wanted))) {
      return Optional.of(relative(path, require(found.get())));
    }
    // What the search finds first may be a twin of the header that the project declared under that
    // path.
    if (!has(slashed(wanted)) || (beside && !isInstalled(slashed(wanted)))) {
      add(slashed(wanted), found.get());
    }
    return Optional.empty();
  }

  private Optional<Path> search(String name) {
    Stream<Path> folders = facts.publicFolders().stream().map(HeaderFacts.PublicFolder::path);
    // A private stand-in for a system header must not hide the consumer's real one.
    if (facts.foreignFolders().stream().noneMatch(folder -> Files.exists(folder.resolve(name)))) {
      folders =
          Stream.of(folders, facts.otherFolders().stream(), facts.privateFolders().stream())
              .flatMap(each -> each);
    }
    return folders.map(folder -> folder.resolve(name)).filter(Files::isRegularFile).findFirst();
  }

  /** Takes out {@code ..} without changing the meaning where a folder before it is a link. */
  private static Path normalize(Path file) {
    Path real = FileTrees.real(file);
    return FileTrees.real(file.normalize()).equals(real) ? file.normalize() : real;
  }

  /** The way from one include path to another, one character a byte. */
  private static String relative(String from, String to) {
    String way = slashed(Path.of("root", from).resolveSibling("").relativize(Path.of("root", to)));
    return RawNames.encode(way);
  }
}
