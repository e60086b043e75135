package io.github.staticlib.output;

import static java.util.stream.Collectors.joining;

import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.plan.ProjectPackage;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Generates the Config and version files that {@code find_package} finds: the package's own, and
 * one for each name of the project's install.
 */
final class ConfigFiles {
  private final PackagePlan plan;
  private final Layout layout;
  private final Map<String, String> files = new TreeMap<>();

  private ConfigFiles(PackagePlan plan) {
    this.plan = plan;
    layout = plan.layout();
  }

  static Map<String, String> of(PackagePlan plan) throws IOException {
    return new ConfigFiles(plan).all();
  }

  private Map<String, String> all() throws IOException {
    for (ProjectPackage own : plan.packages()) {
      String folder = layout.folderFor(own.name());
      // This form is found under any spelling of the name.
      boolean anyCase =
          own.installedAs().endsWith("-config.cmake")
              || (isOurs(own) && !own.name().equals(layout.packageName()));
      if (!isInPlace(own) || !own.folder().equalsIgnoreCase(folder)) {
        add(
            folder
                + "/"
                + (anyCase
                    ? own.name().toLowerCase(Locale.ROOT) + "-config"
                    : own.name() + "Config"),
            own);
      }
      if (isInPlace(own)) {
        add(own.installedAs().replaceFirst("\\.cmake$", ""), own);
      }
    }
    add(
        layout.cmakeFolder() + "/" + layout.packageName() + "Config",
        plan.packages().stream().filter(this::isOurs).findFirst().orElse(null));
    return files;
  }

  /** {@code stem} is the Config file's path without its extension. */
  private void add(String stem, @Nullable ProjectPackage own) throws IOException {
    String root = "${CMAKE_CURRENT_LIST_DIR}" + Layout.wayUp(stem) + "/";
    Set<String> components = ProjectPackage.componentsOf(layout.libraryName());
    Set<String> absent = new TreeSet<>();
    if (own != null) {
      components.addAll(own.components());
      absent.addAll(own.absentComponents());
      absent.removeAll(components);
    }
    String version = plan.coordinates().numericVersion();
    Map<String, String> values = new HashMap<>();
    values.put("package", layout.packageName());
    values.put("target", layout.target());
    values.put(
        "home",
        stem.startsWith(layout.cmakeFolder() + "/")
            ? "${CMAKE_CURRENT_LIST_DIR}"
            : root + layout.cmakeFolder());
    values.put("version", version);
    values.put("major", version.split("\\.", 2)[0]);
    values.put("platform", layout.platform().classifier());
    values.put("os", layout.platform().os());
    values.put("cpus", String.join(" ", layout.platform().cpus()));
    values.put("components", CMakeText.list(components));
    values.put("absentComponents", CMakeText.list(absent));
    values.put("otherComponents", own != null && own.judgesComponents() ? "TRUE" : "FALSE");
    values.put(
        "projectConfig", siblings(own, root) + (own == null ? "" : projectConfig(own, root)));
    values.put("projectVersion", own == null ? "" : projectVersion(own, root));
    files.put(stem + ".cmake", Template.fill(ConfigFiles.class, "Config.cmake.in", values));
    files.put(
        stem + (stem.endsWith("-config") ? "-version" : "Version") + ".cmake",
        Template.fill(ConfigFiles.class, "ConfigVersion.cmake.in", values));
  }

  /** A consumer that names one package's folder finds the others too, wherever it may search. */
  private String siblings(@Nullable ProjectPackage own, String root) {
    StringBuilder script = new StringBuilder();
    for (ProjectPackage other : plan.packages()) {
      if (!other.equals(own) || isInPlace(other)) {
        // The project's files may count on the folder that they are installed in.
        String set =
            "get_filename_component(%s_DIR \"%s\" ABSOLUTE)\n"
                .formatted(
                    other.name(),
                    root
                        + CMakeText.escape(
                            isInPlace(other) ? other.folder() : layout.cmakeFolder()));
        script.append(
            other.equals(own) ? set : "if(NOT " + other.name() + "_DIR)\n  " + set + "endif()\n");
      }
    }
    return script.toString();
  }

  private String projectConfig(ProjectPackage own, String root) throws IOException {
    return Template.fill(
        ConfigFiles.class,
        "project-config.cmake.in",
        Map.of(
            "configs", paths(own.configs(), root),
            "exports", paths(own.exports(), root),
            "target", layout.target()));
  }

  private String projectVersion(ProjectPackage own, String root) throws IOException {
    return own.versionFile().isEmpty()
        ? ""
        : Template.fill(
            ConfigFiles.class,
            isOurs(own) ? "either-version.cmake.in" : "project-version.cmake.in",
            Map.of("file", root + CMakeText.escape(own.versionFile())));
  }

  private boolean isOurs(ProjectPackage own) {
    return own.name().equalsIgnoreCase(layout.packageName());
  }

  private static boolean isInPlace(ProjectPackage own) {
    return own.folder().equals(Layout.parent(own.installedAs()));
  }

  private static String paths(List<String> paths, String root) {
    return paths.stream()
        .map(path -> " \"" + root + CMakeText.escape(path) + "\"")
        .collect(joining());
  }
}
