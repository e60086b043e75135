package io.github.staticlib.comparison;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import io.github.staticlib.comparison.Difference.Kind;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares archive names, pkg-config files and data. */
final class InstalledFiles {
  /** Programs, documentation and shared libraries do not ship; CMake files show in their effect. */
  private static final Pattern NOT_PROMISED =
      Pattern.compile(
          "(s?bin|libexec|share/(man|doc|info))/.*|.*\\.(so(\\.\\d[^/]*)?|dylib|cps)|.*/objects-\\w+/.*|(?i).*(config|version|target|export)[^/]*\\.cmake");

  private final Prefix own;
  private final Prefix ours;
  private final Report report;

  InstalledFiles(Prefix own, Prefix ours, Report report) {
    this.own = own;
    this.ours = ours;
    this.report = report;
  }

  void compare() throws IOException {
    for (Path file : Trees.files(own.root())) {
      String path = Trees.slashed(own.root().relativize(file));
      Path twin = ours.root().resolve(path);
      if (NOT_PROMISED.matcher(path).matches()) {
        continue;
      }
      if (Prefix.isStatic(file)) {
        report.covers("archives", List.of(path));
        if (!Files.exists(twin)
            || !Symbols.strongNames(twin).containsAll(Symbols.strongNames(file))) {
          report.add(Kind.ARCHIVE_MISSING, path);
        }
      } else if (path.endsWith(".pc")) {
        report.covers("modules", List.of(path));
        comparePkgConfig(path, twin);
      } else if (!path.endsWith(".cmake") || !isExport(file)) {
        report.covers("files", List.of(path));
        compareData(path, file, twin);
      }
    }
  }

  private void comparePkgConfig(String path, Path twin) throws IOException {
    if (!Files.exists(twin)) {
      report.add(Kind.FILE_MISSING, path);
      return;
    }
    Set<String> lost = flags(own, path);
    lost.removeAll(flags(ours, path));
    lost.forEach(flag -> report.add(Kind.PKG_CONFIG_FLAG_MISSING, path + " " + flag));
  }

  /** Headers are compared by what an include finds. A file that names the prefix must differ. */
  private void compareData(String path, Path file, Path twin) throws IOException {
    if (path.startsWith("include/") && !Files.exists(twin)) {
      report.add(Kind.HEADER_MISSING, path.substring("include/".length()));
    } else if (!Files.exists(twin)) {
      report.add(Kind.FILE_MISSING, path);
    } else if (!path.matches("include/.*|.*\\.cmake")
        && Files.mismatch(file, twin) >= 0
        && !Files.readString(file, ISO_8859_1).contains(Trees.slashed(own.root()))) {
      report.add(Kind.FILE_DIFFERS, path);
    }
  }

  private static boolean isExport(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1).contains("# Generated CMake target import file");
  }

  private static Set<String> flags(Prefix prefix, String path) throws IOException {
    String folders =
        Trees.files(prefix.root()).stream()
            .filter(file -> file.toString().endsWith(".pc"))
            .map(file -> file.getParent().toString())
            .distinct()
            .collect(joining(File.pathSeparator));
    Command answer =
        Command.run(
            prefix.root(),
            List.of(
                "cmake",
                "-E",
                "env",
                "PKG_CONFIG_PATH=" + folders,
                "pkg-config",
                "--static",
                "--cflags",
                "--libs",
                path.replaceAll(".*/|\\.pc$", "")));
    return Arrays.stream(
            (answer.succeeded() ? answer.output().strip() : "").split("(?<!\\\\)\\s+", -1))
        .map(flag -> flag.replace("\\ ", " "))
        .filter(flag -> !flag.isEmpty())
        .map(
            flag ->
                prefix.anonymous(
                    flag.matches("-[IL].+")
                        ? flag.substring(0, 2)
                            + Trees.slashed(Path.of(flag.substring(2)).normalize())
                        : flag))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
