package io.github.staticlib.contents;

import io.github.staticlib.host.Command;
import io.github.staticlib.host.Executables;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.ProcessRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Asks rpm, where it is installed. One question settles all files of a package. */
final class Rpm implements PackageDatabase {
  private static final String FORMAT =
      "package\\t%{NAME}\\t%{EPOCHNUM}\\t%{VERSION}-%{RELEASE}\\t%{ARCH}\\t%{SOURCERPM}\\t%{LICENSE}\\n"
          + "[file\\t%{FILEFLAGS:fflags}\\t%{FILENAMES}\\n]";

  private final Path root;
  private final Host host;
  private final Disk disk;
  private final Map<Path, Origin> owners = new HashMap<>();

  /** {@code root} is that of the file system. */
  Rpm(Path root, Host host, Disk disk) {
    this.root = root;
    this.host = host;
    this.disk = disk;
  }

  @Override
  public Optional<Origin> owner(Path file) throws IOException {
    boolean packaged =
        (file.startsWith(root.resolve("usr")) && !file.startsWith(root.resolve("usr/local")))
            || file.startsWith(root.resolve("opt"));
    if (packaged && !owners.containsKey(file)) {
      Optional<Path> rpm = Executables.find("rpm", Map.of(), host);
      if (rpm.isPresent()) {
        ask(rpm.get(), file);
      }
    }
    return Optional.ofNullable(owners.get(file));
  }

  private void ask(Path rpm, Path file) throws IOException {
    List<String[]> lines = new ArrayList<>();
    ProcessRunner.run(
        new Command(
            List.of(rpm.toString(), "--query", "--file", "--queryformat", FORMAT, file.toString()),
            root,
            Map.of(),
            Duration.ofMinutes(1),
            null),
        line -> lines.add(line.split("\t", -1)));
    String[] fields = lines.stream().filter(line -> line.length == 7).findFirst().orElse(null);
    if (fields == null) {
      return;
    }
    String name = fields[1];
    Map<String, Path> licences = new TreeMap<>();
    List<Path> files = new ArrayList<>(List.of(file));
    for (String[] line : lines) {
      if (line.length == 3 && line[1].contains("l")) {
        licences.put(name + "/" + Path.of(line[2]).getFileName(), Path.of(line[2]));
      } else if (line.length == 3) {
        files.add(Path.of(line[2]));
      }
    }
    // A package of static libraries often leaves its licence to the main one.
    String source = fields[5].replaceFirst("-[^-]*-[^-]*$", "");
    for (String other : List.of(source, source + "-libs", "lib" + source)) {
      for (Path licence : FileTrees.files(root.resolve("usr/share/licenses").resolve(other))) {
        licences.putIfAbsent(name + "/" + licence.getFileName(), licence);
      }
    }
    String distribution = disk.release(root, "ID");
    String release = disk.release(root, "VERSION_ID");
    String purl =
        PackageUrl.of(
            "rpm",
            distribution.equals("rhel") ? "redhat" : distribution,
            name,
            fields[3],
            "arch",
            fields[4],
            "distro",
            release.isEmpty() ? "" : distribution + "-" + release,
            "epoch",
            fields[2].equals("0") ? "" : fields[2],
            "upstream",
            fields[5]);
    Origin origin =
        new Origin(
            new Component.Identity(name, fields[3], purl, "", fields[6]),
            Component.Source.NONE,
            "rpm",
            file,
            licences);
    files.forEach(each -> owners.put(each, origin));
  }
}
