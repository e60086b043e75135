package io.github.staticlib.bundle.installed;

import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.PathText;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.support.PkgConfigFields;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Adapts one of the project's {@code .pc} files to the package. */
final class PkgConfigEdits {
  private static final Pattern WORD = Pattern.compile("(?:\\\\.|\"[^\"]*\"|\\S)+");
  private static final Pattern MODULE = Pattern.compile("([^\\s,<>=!]+)(\\s*[<>=!]+\\s*[^\\s,]+)?");

  private final String path;
  private final InstalledTargets targets;
  private final InstallPaths paths;
  private final Layout layout;
  private final List<Target> named = new ArrayList<>();
  private final List<String> required = new ArrayList<>();
  private PkgConfigFields fields;
  private boolean lostMerged;

  PkgConfigEdits(
      String path, String text, InstalledTargets targets, InstallPaths paths, Layout layout) {
    this.path = path;
    this.targets = targets;
    this.paths = paths;
    this.layout = layout;
    fields =
        new PkgConfigFields(
            paths.relocate(
                text.replaceFirst("(?m)^prefix=/?$", "prefix=" + Layout.PREFIX), Layout.PREFIX));
  }

  void fit(InstalledArchives libraries, ProvidedPackages provided, Set<String> siblings) {
    for (String field : List.of("Libs", "Libs.private", "Cflags", "Cflags.private")) {
      edit(field, WORD, match -> word(match.group(), libraries));
    }
    for (String field : List.of("Requires", "Requires.private")) {
      edit(field, MODULE, match -> module(match, provided, siblings));
    }
    // Users of a shared library do not ask for what a static one needs.
    if (named.stream().anyMatch(targets::hasSharedForm)) {
      for (String field : List.of("Libs", "Cflags", "Requires")) {
        fields = fields.append(field, fields.get(field + ".private"));
      }
    }
    if (layout.debug() && !named.isEmpty()) {
      fields = fields.prepend("Libs", "-L" + Layout.PREFIX + "/" + layout.libraryFolder());
    }
  }

  /** Whether it names a library that the package lacks, which a linker could find elsewhere. */
  boolean namesAbsent() {
    return named.stream()
        .anyMatch(
            target ->
                !targets.isOffered(target)
                    && !targets.isHeld(target)
                    && !targets.shipsFiles(target.name()));
  }

  List<String> required() {
    return required;
  }

  PackagePlan.PkgConfig result() {
    return new PackagePlan.PkgConfig(
        path,
        paths.hide(fields.text(), Layout.PREFIX),
        named.stream().anyMatch(targets::isHeld),
        lostMerged || named.stream().anyMatch(targets::linksMerged));
  }

  private String word(String word, InstalledArchives libraries) {
    String value = fields.expand(word).replace("\"", "");
    Optional<Path> file = PathText.parse(value).filter(Path::isAbsolute);
    String name =
        value.startsWith("-l")
            ? value.substring(2)
            : value.startsWith(Layout.PREFIX)
                ? LibraryNames.stem(
                    Path.of(
                        value.substring(value.lastIndexOf('/') + 1).replace(Layout.PREFIX, ".")))
                : "";
    Target own = libraries.byLinkName().get(name);
    if (own != null) {
      named.add(own);
      boolean onlyMerged = targets.isHeld(own) && !targets.shipsFiles(own.name());
      lostMerged |= onlyMerged;
      return onlyMerged && !(value.startsWith("-l") && libraries.answersTo(name)) ? "" : word;
    }
    if (file.isPresent() ? targets.isMergedFile(file.get()) : targets.isMergedName(name)) {
      lostMerged = true;
      return "";
    }
    // The package's own flags have what merged code needs of the build machine.
    boolean lost = paths.namesMachine(value);
    lostMerged |= lost && !value.startsWith("-I");
    return lost ? "" : word;
  }

  private String module(MatchResult match, ProvidedPackages provided, Set<String> siblings) {
    String name = fields.expand(match.group(1));
    if (!siblings.contains(name) && provided.hasModule(name)) {
      lostMerged = true;
      return "";
    }
    required.add(name);
    // That file is the plugin's, and has the Maven version.
    return name.equals(layout.packageName()) ? name : match.group();
  }

  private void edit(String field, Pattern item, Function<MatchResult, String> fit) {
    List<MatchResult> items = item.matcher(fields.get(field)).results().toList();
    List<String> fitted = items.stream().map(fit).filter(each -> !each.isEmpty()).toList();
    if (!fitted.equals(items.stream().map(MatchResult::group).toList())) {
      fields = fields.with(field, String.join(" ", fitted));
    }
  }
}
