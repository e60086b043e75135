package io.github.staticlib.contents;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.linker.LibraryNames;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the database of Debian and its relatives. {@code dpkg-query --search} would first load the
 * file lists of all packages, which takes longer than all the rest here.
 */
final class Dpkg implements PackageDatabase {
  private static final Pattern COMMON_LICENCE =
      Pattern.compile("/usr/share/common-licenses/([\\w.+-]*\\w)");

  private final Path root;
  private final Disk disk;
  private final Map<Path, String> fileLists = new HashMap<>();
  private final Map<Path, Origin> packages = new LinkedHashMap<>();

  /** {@code root} is that of the file system, or a sysroot. */
  Dpkg(Path root, Disk disk) {
    this.root = root;
    this.disk = disk;
  }

  @Override
  public Optional<Origin> owner(Path file) throws IOException {
    String name = file.startsWith(root) ? "/" + slashed(root.relativize(file)) : "";
    if (!name.matches("/(usr/(?!local/)|lib|opt/).*")) {
      return Optional.empty();
    }
    // Many files come from few packages.
    for (Map.Entry<Path, Origin> known : packages.entrySet()) {
      if (names(known.getKey(), name)) {
        return Optional.of(known.getValue());
      }
    }
    for (Path list : likeliestFirst(file)) {
      if (names(list, name)) {
        Origin origin = describe(list.getFileName().toString().replaceFirst("\\.list$", ""), file);
        packages.put(list, origin);
        return Optional.of(origin);
      }
    }
    return Optional.empty();
  }

  /** Where /lib leads to /usr/lib, a package may have either name for its file. */
  private boolean names(Path list, String file) throws IOException {
    String files = fileLists.get(list);
    if (files == null) {
      files = Files.isReadable(list) ? new String(Files.readAllBytes(list), UTF_8) : "";
      fileLists.put(list, files);
    }
    String older = file.startsWith("/usr/lib") ? file.substring("/usr".length()) : file;
    return files.contains(older + "\n")
        && (files.contains("\n" + file + "\n") || files.contains("\n" + older + "\n"));
  }

  /** The file lists, in an order that usually spares reading most of them. */
  private List<Path> likeliestFirst(Path file) throws IOException {
    String stem = "lib" + LibraryNames.stem(file);
    List<Path> likely = new ArrayList<>();
    List<Path> forDevelopers = new ArrayList<>();
    List<Path> others = new ArrayList<>();
    for (Path list : disk.children(root.resolve("var/lib/dpkg/info"))) {
      String name = list.getFileName().toString();
      if (name.endsWith(".list")) {
        (name.startsWith(stem) ? likely : name.contains("-dev") ? forDevelopers : others).add(list);
      }
    }
    likely.addAll(forDevelopers);
    likely.addAll(others);
    return likely;
  }

  /** The package is {@code name} or {@code name:architecture}. */
  private Origin describe(String qualified, Path file) throws IOException {
    String name = qualified.split(":", 2)[0];
    String status = "\n" + disk.text(root.resolve("var/lib/dpkg/status")) + "\n\n";
    String entry = "";
    String start = "\nPackage: " + name + "\n";
    for (int at = status.indexOf(start); at >= 0; at = status.indexOf(start, at + 1)) {
      String candidate = status.substring(at, status.indexOf("\n\n", at));
      if (qualified.equals(name) || qualified.endsWith(":" + field(candidate, "Architecture"))) {
        entry = candidate;
      }
    }
    String distribution = disk.release(root, "ID");
    String release = disk.release(root, "VERSION_ID");
    // Advisories name the source package.
    String purl =
        PackageUrl.of(
            "deb",
            distribution.isEmpty() ? "debian" : distribution,
            name,
            field(entry, "Version"),
            "arch",
            field(entry, "Architecture"),
            "distro",
            release.isEmpty() ? "" : distribution + "-" + release,
            "upstream",
            field(entry, "Source").replaceFirst(" \\((.*)\\)", "@$1"));

    Map<String, Path> licences = new TreeMap<>();
    Path copyright = root.resolve("usr/share/doc").resolve(name).resolve("copyright");
    licences.put(name + "/copyright", copyright);
    for (Matcher text = COMMON_LICENCE.matcher(disk.text(copyright)); text.find(); ) {
      licences.put(name + "/" + text.group(1), root.resolve(text.group().substring(1)));
    }
    return new Origin(
        Component.Identity.of(name, field(entry, "Version"), purl),
        new Component.Source("", "", "", "", Declarations.publicUrl(field(entry, "Homepage"))),
        "dpkg",
        file,
        licences);
  }

  private static String field(String entry, String name) {
    Matcher field = Pattern.compile("\n" + name + ": *(.*)").matcher(entry);
    return field.find() ? field.group(1).strip() : "";
  }
}
