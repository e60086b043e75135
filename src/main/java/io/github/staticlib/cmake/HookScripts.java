package io.github.staticlib.cmake;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the scripts that CMake includes while it configures the project. */
final class HookScripts {
  private static final List<String> FILES =
      List.of(
          "hook.cmake",
          "report.cmake",
          "platform.cmake",
          "platform.c",
          "after-project.cmake",
          "targets.cmake",
          "choice.cmake",
          "probes.cmake",
          "watch.cmake",
          "origins.cmake",
          "jni-targets.cmake",
          "editors.cmake",
          "external.cmake",
          "checks.cmake");

  private HookScripts() {}

  /**
   * Returns the script to include. {@code userIncludes} is the user's own value of the hook's
   * variable.
   */
  static Path write(
      Path tree,
      CMakeSettings settings,
      Injection injection,
      Host host,
      String userIncludes,
      boolean platformOnly)
      throws IOException {
    Path folder = Configurer.scripts(tree);
    for (String file : FILES) {
      AtomicFiles.writeIfChanged(folder.resolve(file), Template.text(HookScripts.class, file));
    }
    Map<String, List<String>> values = new LinkedHashMap<>();
    values.put("artifact", List.of(settings.artifactName()));
    values.put("targets", settings.targets());
    values.put("user_includes", CMakeText.split(userIncludes));
    values.put("platform_only", List.of(Boolean.toString(platformOnly)));
    values.put("prefixes", paths(injection.packages().values()));
    values.put("embedded", injection.embeddedTargets());
    values.put("jdk_headers", paths(Stream.ofNullable(injection.jdkHeaders()).toList()));
    values.put("jni_includes", paths(injection.jniIncludes()));
    values.put("jvm_library", paths(host.jdkLibrary("jvm").stream().toList()));
    values.put("jawt_library", paths(host.jdkLibrary("jawt").stream().toList()));
    values.put("path_maps", injection.pathMaps().stream().map(CMakeText::literal).toList());
    values.put("check_memory", paths(List.of(new CheckFiles(tree).memory())));
    values.put("check_answers", paths(List.of(new CheckFiles(tree).answers())));
    StringBuilder script = new StringBuilder();
    values.forEach(
        (name, value) ->
            script.append("set(_staticlib_" + name + " " + CMakeText.list(value) + ")\n"));
    AtomicFiles.writeIfChanged(folder.resolve("settings.cmake"), script.toString());
    return folder.resolve("hook.cmake");
  }

  private static List<String> paths(Collection<Path> paths) {
    return paths.stream().map(FileTrees::slashed).toList();
  }
}
