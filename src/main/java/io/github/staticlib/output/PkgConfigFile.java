package io.github.staticlib.output;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.host.ShellWords;
import io.github.staticlib.linker.LinkLine;
import io.github.staticlib.linker.Linker;
import io.github.staticlib.plan.ExternalDependencies.Flag;
import io.github.staticlib.plan.ExternalDependencies.ImportedTarget;
import io.github.staticlib.plan.ExternalDependencies.Link;
import io.github.staticlib.plan.ExternalDependencies.Shipped;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.plan.Requirements;
import io.github.staticlib.plan.Usage;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.PkgConfigFields;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Generates the package's pkg-config file, in which nothing is private, and completes the
 * project's.
 */
final class PkgConfigFile {
  private PkgConfigFile() {}

  static Map<String, String> of(PackagePlan plan) throws IOException {
    Layout layout = plan.layout();
    Requirements needs = plan.requirements();
    String path = "lib/pkgconfig/" + layout.packageName() + ".pc";
    String version = plan.coordinates().numericVersion();
    String requires =
        needs.packages().stream()
            .flatMap(each -> Stream.ofNullable(each.nativePackage()))
            .map(NativePackage::packageName)
            .distinct()
            .collect(joining(", "));
    Map<String, String> files = new TreeMap<>();
    files.put(
        path,
        Template.fill(
                PkgConfigFile.class,
                "package.pc.in",
                Map.of(
                    "package", layout.packageName(),
                    "coordinates", plan.coordinates().id(),
                    "version", version,
                    "libraryFolder", layout.libraryFolder(),
                    "requires", requires.isEmpty() ? "" : " " + requires,
                    "cflags", words(compileFlags(needs)),
                    "libs", words(linkFlags(layout, needs))))
            .replace(Layout.PREFIX, "${prefix}"));
    for (PackagePlan.PkgConfig own : plan.pkgConfigs()) {
      // In whichever folder it lies, since pkg-config takes the first of one name.
      boolean ours =
          own.path().equalsIgnoreCase(path)
              || own.path().endsWith("/" + layout.packageName() + ".pc");
      PkgConfigFields fields = new PkgConfigFields(own.text());
      if (ours || own.linksMerged()) {
        // Where it holds their code, the merged library comes first, so that no member is linked
        // twice.
        String libs = words(linkFlags(layout, needs));
        fields = ours || own.held() ? fields.prepend("Libs", libs) : fields.append("Libs", libs);
        fields = fields.append("Requires", requires);
      }
      if (ours || own.held()) {
        List<String> flags = new ArrayList<>(compileFlags(needs));
        flags.removeIf(
            flag ->
                !ours && (!flag.startsWith("-D") || needs.declared().contains(flag.substring(2))));
        fields = fields.append("Cflags", words(flags));
      }
      String text = (ours ? fields.with("Version", version) : fields).text();
      for (String place : ours ? List.of(own.path(), path) : List.of(own.path())) {
        files.put(place, text.replace(Layout.PREFIX, "${pcfiledir}" + Layout.wayUp(place)));
      }
    }
    if (layout.debug()) {
      files.put(path.replaceFirst("\\.pc$", "-debug.pc"), requireNonNull(files.get(path)));
    }
    return files;
  }

  private static List<String> compileFlags(Requirements needs) {
    Usage usage = needs.usage();
    List<String> flags = new ArrayList<>();
    needs.includeFolders().forEach(folder -> flags.add("-I" + folder));
    usage.definitions().values().stream()
        .flatMap(List::stream)
        .distinct()
        .forEach(definition -> flags.add("-D" + definition));
    usage.options().values().stream()
        .flatMap(List::stream)
        .distinct()
        .filter(option -> usage.options().values().stream().allMatch(list -> list.contains(option)))
        .forEach(option -> flags.addAll(Usage.words(option)));
    usage.conditional().flagsHere().forEach(flag -> flags.addAll(Usage.words(flag)));
    return flags;
  }

  private static List<String> linkFlags(Layout layout, Requirements needs) {
    Platform platform = layout.platform();
    String folder = Layout.PREFIX + "/" + layout.libraryFolder();
    List<String> flags = new ArrayList<>(List.of("-L" + folder));
    Linker linker = needs.linker();
    needs.anchors().forEach(anchor -> flags.add(linker.require(anchor)));
    if (needs.allowDuplicates()) {
      flags.addAll(linker.firstWins());
    }
    if (needs.linkWhole()) {
      flags.add(linker.whole(Layout.PREFIX + "/" + layout.library()));
    }
    flags.add("-l" + layout.libraryName());
    for (Link link : needs.links()) {
      if (link instanceof Flag flag) {
        flags.addAll(
            flag.text().startsWith("-")
                ? ShellWords.split(flag.text(), false)
                : List.of("-l" + flag.text().replaceFirst("(?i)\\.lib$", "")));
      } else if (link instanceof ImportedTarget target) {
        flags.addAll(
            target.name().equals("Threads::Threads") && !platform.isMsvc()
                ? List.of("-pthread")
                : target.flags());
      } else if (link instanceof Shipped shipped) {
        LinkLine.Mode mode = new LinkLine.Mode(false, false, shipped.alwaysNeeded());
        String flag = linker.inMode(linker.shipped(folder, shipped.fileName()), mode);
        flags.addAll(List.of(flag.split(" (?=-)", -1)));
      }
    }
    if (!platform.isWindows() && needs.links().stream().anyMatch(Shipped.class::isInstance)) {
      flags.add("-Wl,-rpath," + folder);
    }
    needs.cxxRuntime().forEach(name -> flags.add("-l" + name));
    needs.usage().conditional().libraries().stream()
        .filter(PkgConfigFile::isPlain)
        .forEach(name -> flags.add(name.startsWith("-") ? name : "-l" + name));
    needs.linkOptions().forEach(flags::addAll);
    needs.usage().conditional().linkOptions().stream()
        .filter(PkgConfigFile::isPlain)
        .forEach(option -> flags.addAll(Usage.words(option.replaceFirst("^LINKER:", "-Wl,"))));
    return flags;
  }

  /** pkg-config knows no conditions. */
  private static boolean isPlain(String item) {
    return !item.contains("$<");
  }

  private static String words(List<String> words) {
    return words.stream()
        .map(
            word ->
                word.replaceAll("\\R", " ")
                    .replaceAll("[\\s\"'\\\\#]", "\\\\$0")
                    .replace("${", "$\\{"))
        .collect(joining(" "));
  }
}
