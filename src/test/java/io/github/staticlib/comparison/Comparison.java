package io.github.staticlib.comparison;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.staticlib.comparison.Difference.Kind;
import io.github.staticlib.comparison.Probe.Found;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Compares an unpacked package with the project's own install, as their consumers see them. */
public final class Comparison {
  private static final Pattern SYSTEM_FILE =
      Pattern.compile("(?<=[\";: ])/(usr|lib|lib64|opt)/[\\w/.+-]*\\.(a|so|dylib)\\b");

  private final Subject subject;
  private final Prefix own;
  private final Prefix ours;
  private final Report report = new Report();
  private final Probe probe;
  private final Symbols symbols;
  private final Headers headers;
  private final Requirements requirements;

  /** The own install's target with the most code, which the plugin's plain target stands for. */
  private Usage main;

  private int functionsOfMain = -1;

  private Comparison(Subject subject, Prefix own, Prefix ours) throws IOException {
    this.subject = subject;
    this.own = own;
    this.ours = ours;
    boolean fortran =
        Trees.files(own.root()).stream().anyMatch(file -> file.toString().endsWith(".mod"));
    probe = new Probe(subject, fortran);
    symbols = new Symbols(own, ours);
    headers = new Headers(own, ours, report);
    requirements = new Requirements(own, ours, headers, report);
  }

  /** Makes the own install, unless the subject's work folder has it already. */
  public static Report of(Subject subject, Path unpackedPackage) throws IOException {
    return new Comparison(subject, OwnInstall.of(subject), new Prefix(unpackedPackage.toRealPath()))
        .run();
  }

  private Report run() throws IOException {
    symbols.compare(report);
    new InstalledFiles(own, ours, report).compare();
    for (String name : own.packageNames()) {
      comparePackage(name);
    }
    comparePlainTarget();
    headers.reportAdded();
    findPathsOfThisMachine();
    return report;
  }

  private void comparePackage(String name) throws IOException {
    Found expected = probe.find(own, name, "Release");
    if (!expected.succeeded()) {
      report.add(Kind.OWN_PACKAGE_UNUSABLE, name + " " + expected.configure().complaint());
      return;
    }
    List<String> packaged = new ArrayList<>();
    for (Map.Entry<String, Usage> target : expected.targets().entrySet()) {
      if (symbols.arePackaged(libraries(target.getValue()))) {
        packaged.add(target.getKey());
        considerAsMain(target.getValue());
      } else {
        report.add(Kind.TARGET_MISSING, target.getKey());
      }
    }
    if (packaged.isEmpty() && !expected.targets().isEmpty()) {
      return;
    }
    report.covers("packages", List.of(name));
    Found actual = probe.find(ours, name, "Release");
    if (!actual.succeeded()) {
      report.add(Kind.PACKAGE_NOT_FOUND, name + " " + actual.configure().complaint());
      return;
    }
    report.covers("targets", packaged);
    for (String target : packaged) {
      if (!actual.targets().containsKey(target)) {
        report.add(Kind.TARGET_MISSING, target);
      }
    }
    List<String> shared = packaged.stream().filter(actual.targets()::containsKey).toList();
    compareLinks(name, shared, expected);
    compareUsage(shared, expected, actual, "");
    compareUsage(shared, probe.find(own, name, "Debug"), probe.find(ours, name, "Debug"), " Debug");

    FindCalls calls = new FindCalls(probe, own, ours, name, report);
    calls.compareVariables(expected, actual);
    calls.compareVersion(expected);
    calls.compareComponents(expected, shared);
  }

  /** The package must be the one that the probe found last. */
  private void compareLinks(String name, List<String> targets, Found expected) throws IOException {
    for (String target : targets) {
      List<String> functions = symbols.functions(libraries(expected.targets().get(target)));
      Command link = probe.link(target, functions);
      if (!link.succeeded()) {
        probe.find(own, name, "Release");
        if (probe.link(target, functions).succeeded()) {
          report.add(Kind.TARGET_DOES_NOT_LINK, target + " " + link.complaint());
        }
        probe.find(ours, name, "Release");
      }
    }
  }

  private void compareUsage(Collection<String> targets, Found own, Found ours, String label)
      throws IOException {
    for (String target : targets) {
      Usage expected = own.targets().get(target);
      Usage actual = ours.targets().get(target);
      if (actual == null) {
        report.add(Kind.TARGET_MISSING, target + label);
      } else if (expected != null) {
        headers.compare(expected.includeDirectories(), actual.includeDirectories());
        if (!isSharedTwin(expected)) {
          requirements.reportMissing(target + label, expected, actual);
          requirements.reportAdded(target + label, expected, actual);
        }
      }
    }
  }

  private void comparePlainTarget() throws IOException {
    Path manifestFile =
        Trees.files(ours.root().resolve("share")).stream()
            .filter(file -> file.endsWith("manifest.json"))
            .findFirst()
            .orElseThrow(() -> new IOException(ours.root() + " has no manifest"));
    JsonObject manifest = JsonParser.parseString(Files.readString(manifestFile)).getAsJsonObject();
    String name = manifest.get("packageName").getAsString();
    String target = name + "::" + manifest.get("libraryName").getAsString();
    Found found = probe.find(ours, name, "Release");
    Usage actual = found.targets().get(target);
    if (actual == null) {
      report.add(Kind.TARGET_MISSING, target + " " + found.configure().complaint());
      return;
    }
    report.covers("targets", List.of(target));
    // Libraries that ship beside the merged one are not its business.
    Set<String> merged =
        Symbols.strongNames(ours.root().resolve(manifest.get("library").getAsString()));
    if (main != null && !merged.containsAll(symbols.functions(libraries(main)))) {
      main = null;
    }
    if (main == null || main.includeDirectories().isEmpty()) {
      headers.compare(List.of(own.root().resolve("include")), actual.includeDirectories());
    } else {
      headers.compare(main.includeDirectories(), actual.includeDirectories());
    }
    if (main != null) {
      requirements.reportMissing(target, main, actual);
    }
    Command link =
        probe.link(
            target, symbols.functions(own.libraries()).stream().filter(merged::contains).toList());
    if (!link.succeeded()) {
      report.add(Kind.TARGET_DOES_NOT_LINK, target + " " + link.complaint());
    }
  }

  private void findPathsOfThisMachine() throws IOException {
    for (Path file : Trees.files(ours.root())) {
      if (file.toString().matches(".*\\.(cmake|pc)")) {
        String text = Files.readString(file);
        List<String> paths = new ArrayList<>();
        // A Config or .pc file that names a system library does so in the own install too.
        if (file.toString().endsWith(".cmake") && text.contains("# Generated")) {
          SYSTEM_FILE.matcher(text).results().forEach(match -> paths.add(match.group()));
        }
        for (Path folder : List.of(subject.source(), subject.work())) {
          if (text.contains(Trees.slashed(folder))) {
            paths.add(folder.toString());
          }
        }
        paths.forEach(
            path -> report.add(Kind.PATH_OF_THIS_MACHINE, file.getFileName() + " " + path));
      }
    }
  }

  private void considerAsMain(Usage target) throws IOException {
    int functions = symbols.functions(libraries(target)).size();
    if (functions > functionsOfMain && !isSharedTwin(target)) {
      main = target;
      functionsOfMain = functions;
    }
  }

  /** Its name leads to the static library, which rightly has other requirements. */
  private boolean isSharedTwin(Usage target) throws IOException {
    return symbols.staticLibraryIsPackaged()
        && !libraries(target).stream().allMatch(Prefix::isStatic);
  }

  private List<Path> libraries(Usage ownTarget) throws IOException {
    return own.librariesAmong(ownTarget.linkItems());
  }
}
