package io.github.staticlib.bundle.installed;

import static io.github.staticlib.host.FileTrees.slashed;
import static io.github.staticlib.support.Warning.Kind.INSTALL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.staticlib.cmake.ConsumerProject;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.host.ToolFailure;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Tries the project's Config files against the package, as they may expect what it does not have.
 */
public final class ConfigTrial {
  private final ConfiguredProject project;
  private final Layout layout;
  private final Path prefix;
  private final Log log;

  /** The package lies in {@code prefix}. */
  public ConfigTrial(ConfiguredProject project, Layout layout, Path prefix, Log log) {
    this.project = project;
    this.layout = layout;
    this.prefix = prefix;
    this.log = log;
  }

  /** Tells whether it works, and warns if not. */
  public boolean passes(String name) throws IOException {
    try {
      run(name, List.of());
      return true;
    } catch (ToolFailure needsItsDependencies) {
      return passesWithCompilers(name);
    }
  }

  private boolean passesWithCompilers(String name) throws IOException {
    try {
      run(name, project.toolchain().languages());
      return true;
    } catch (ToolFailure failure) {
      List<String> lines = requireNonNull(failure.getMessage()).lines().toList();
      log.warn(
          INSTALL.of(
              "The project's own Config file for %s does not work in the package. ".formatted(name)
                  + "find_package will provide the exported targets, but not that file's variables, aliases and components.\n"
                  + String.join("\n", lines.subList(1, Math.max(1, Math.min(6, lines.size() - 1))))
                  + "\nIf the file needs a library or an executable that is not packaged, add that to <targets>."));
      return false;
    }
  }

  private void run(String name, List<String> languages) throws IOException {
    String enabled = languages.isEmpty() ? "NONE" : String.join(" ", languages);
    ConsumerProject trial = new ConsumerProject(project, prefix.resolveSibling("t"));
    trial.write(
        "CMakeLists.txt",
        Template.fill(
            ConfigTrial.class,
            "trial.cmake",
            Map.of("name", name, "target", layout.target(), "languages", enabled)));
    Path missing = trial.write("missing", "");
    Map<String, String> variables = project.injection().packageDirectories();
    variables.put(name + "_DIR", slashed(prefix.resolve(layout.folderFor(name))));
    variables.put("_staticlib_trial_prefix", slashed(prefix));
    trial.configure("CMake says", languages, variables);
    for (String setting : new String(Files.readAllBytes(missing), UTF_8).lines().toList()) {
      log.warn(
          INSTALL.of(
              "The project's own Config file for %s sets %s, a directory that the package does not have.\n"
                      .formatted(name, setting)
                  + "Consumers must link one of its targets instead, which have the right include directories."));
    }
  }
}
