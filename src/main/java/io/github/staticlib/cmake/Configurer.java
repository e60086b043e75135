package io.github.staticlib.cmake;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.staticlib.cmake.choice.TargetChoice;
import io.github.staticlib.cmake.model.Codemodel;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.FileApi;
import io.github.staticlib.cmake.model.Libraries;
import io.github.staticlib.cmake.model.PlatformProbe;
import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.cmake.model.Toolchain;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.ToolFailure;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Fingerprint;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Configures the user's project, with the plugin's scripts injected. */
public final class Configurer {
  // Projects rarely set the first. The second serves those that do.
  private static final List<String> HOOK_VARIABLES =
      List.of("CMAKE_PROJECT_INCLUDE_BEFORE", "CMAKE_PROJECT_INCLUDE");

  /** Those that the plugin sets by default. A user may repeat them. */
  private static final List<String> OWN_VARIABLES =
      List.of("BUILD_SHARED_LIBS", "CMAKE_POSITION_INDEPENDENT_CODE", "CMAKE_BUILD_TYPE");

  private final CMake cmake;
  private final CMakeSettings settings;
  private final String generator;
  private final PlatformProbe.Reader probeReader;

  /** The preset's variables and the user's definitions, by name without a type. */
  private final Map<String, String> variables = new TreeMap<>();

  public Configurer(CMake cmake, CMakeSettings settings, PlatformProbe.Reader probeReader)
      throws IOException {
    Preset preset = Preset.of(cmake, settings);
    this.cmake = cmake.withEnvironment(preset.environment());
    this.settings = settings;
    variables.putAll(preset.variables());
    settings.defines().forEach((name, value) -> variables.put(withoutType(name), value));
    this.generator = Generators.choose(this.cmake, settings, variables);
    this.probeReader = probeReader;
  }

  /** The build type that is asked for. A project can still insist on another. */
  public String buildType() {
    String defined = variables.getOrDefault("CMAKE_BUILD_TYPE", "");
    return requireNonNullElse(settings.buildType(), defined.isEmpty() ? "Release" : defined);
  }

  /** Changes whenever a build tree that was configured before is of no more use. */
  public String fingerprint() throws IOException {
    List<Object> parts =
        new ArrayList<>(
            List.of(settings, variables, cmake.executable(), cmake.environment(), generator));
    for (String file : List.of("CMakePresets.json", "CMakeUserPresets.json")) {
      Path presets = settings.sourceDirectory().resolve(file);
      if (settings.preset() != null && Files.isRegularFile(presets)) {
        parts.add(new String(Files.readAllBytes(presets), UTF_8));
      }
    }
    return Fingerprint.of(parts);
  }

  public ConfiguredProject configure(Path tree, Injection injection) throws IOException {
    FileApi.query(tree);
    boolean firstRun = !Files.exists(cache(tree));
    Report report = run(tree, injection, false);
    Codemodel model = FileApi.read(tree, buildType(), cmake.host());
    if (TargetChoice.revise(report, model, settings, injection, scripts(tree))) {
      if (firstRun) {
        // Later builds know the choice and run once. Some projects come out differently with a
        // cache.
        FileTrees.delete(cache(tree));
      }
      report = run(tree, injection, false);
      model = FileApi.read(tree, buildType(), cmake.host());
      TargetChoice.revise(report, model, settings, injection, scripts(tree));
    }
    return describe(tree, injection, report, model);
  }

  /** For a tree that CMake has configured before, and would leave as it is. */
  public ConfiguredProject reuse(Path tree, Injection injection) throws IOException {
    return describe(
        tree, injection, Report.read(tree), FileApi.read(tree, buildType(), cmake.host()));
  }

  /** What the user should know about the entries of {@code <defines>}. */
  public List<String> warnings(Path tree) throws IOException {
    return UnusedDefines.warnings(
        tree,
        settings.defines().keySet().stream()
            .map(Configurer::withoutType)
            .filter(name -> !HOOK_VARIABLES.contains(name) && !OWN_VARIABLES.contains(name))
            .toList());
  }

  /** The folder of the scripts that the plugin injects into a tree. */
  public static Path scripts(Path tree) {
    return tree.resolveSibling(tree.getFileName() + "-scripts");
  }

  static Path cache(Path tree) {
    return tree.resolve("CMakeCache.txt");
  }

  private static String withoutType(String name) {
    return name.replaceFirst(":[A-Z]+$", "");
  }

  private ConfiguredProject describe(
      Path tree, Injection injection, Report report, Codemodel model) {
    Toolchain toolchain = new Toolchain(report, variables);
    return new ConfiguredProject(
        cmake,
        settings.sourceDirectory(),
        tree,
        model,
        report,
        new Libraries(report, model),
        toolchain,
        new PlatformProbe(
            model.target(PlatformProbe.TARGET).orElseThrow().artifacts().get(0),
            toolchain,
            probeReader),
        injection);
  }

  /** Runs CMake only as far as the first {@code project()} call. */
  public Platform probePlatform(Path tree) throws IOException {
    FileTrees.delete(tree);
    Toolchain toolchain = new Toolchain(run(tree, Injection.NONE, true), variables);
    return new PlatformProbe(
            Report.folder(tree).resolve("platform-library"), toolchain, probeReader)
        .platform();
  }

  /** A project of no content, to probe the platform where the user has none. */
  public static Path emptyProject(Path folder) throws IOException {
    AtomicFiles.writeIfChanged(
        folder.resolve("CMakeLists.txt"), Template.text(Configurer.class, "empty-project.cmake"));
    return folder;
  }

  private Report run(Path tree, Injection injection, boolean platformOnly) throws IOException {
    Files.createDirectories(tree);
    for (String hookVariable : HOOK_VARIABLES) {
      Path hook =
          HookScripts.write(
              tree,
              settings,
              injection,
              cmake.host(),
              variables.getOrDefault(hookVariable, ""),
              platformOnly);
      List<String> arguments = arguments(tree, writeDefaults(scripts(tree), injection));
      arguments.add("-D" + hookVariable + "=" + slashed(hook));
      Report report;
      do {
        report = runOnce(tree, arguments, platformOnly);
      } while (report.asksForAnotherRun());
      if (report.finished()) {
        return report;
      }
    }
    throw new BuildFailure(
        "%s sets both %s, and the plugin needs one of them to ask CMake about the targets."
            .formatted(
                settings.sourceDirectory().resolve("CMakeLists.txt"),
                String.join(" and ", HOOK_VARIABLES)),
        "Move one of the two from CMakeLists.txt to <defines>, where it still takes effect.");
  }

  private Report runOnce(Path tree, List<String> arguments, boolean platformOnly)
      throws IOException {
    FileTrees.delete(Report.file(tree));
    boolean firstRun = !Files.exists(cache(tree));
    UnusedDefines output = new UnusedDefines(platformOnly ? cmake.log()::debug : cmake.log()::info);
    try {
      cmake.run("CMake could not configure " + settings.sourceDirectory(), tree, arguments, output);
    } catch (ToolFailure failure) {
      if (!platformOnly || !Report.read(tree).finished()) {
        throw failure;
      }
    } finally {
      output.flush();
    }
    if (firstRun) {
      output.save(tree);
    }
    return Report.read(tree);
  }

  private Path writeDefaults(Path scripts, Injection injection) throws IOException {
    Map<String, String> defaults = new TreeMap<>(PolicyDefaults.of(variables));
    // Found even where a toolchain confines the search to its sysroot, or the project resets the
    // prefixes.
    defaults.putAll(injection.packageDirectories());
    if (generator.matches("Ninja Multi-Config")) {
      defaults.put("CMAKE_CONFIGURATION_TYPES", buildType());
    }
    Path file = scripts.resolve("defaults.cmake");
    AtomicFiles.writeIfChanged(
        file,
        Template.fill(
            Configurer.class,
            "defaults.cmake",
            Map.of("settings", CMakeText.cacheEntries(defaults))));
    return file;
  }

  private List<String> arguments(Path tree, Path defaults) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-S",
                settings.sourceDirectory().toString(),
                "-B",
                tree.toString(),
                "-C",
                slashed(defaults)));
    if (settings.preset() != null) {
      arguments.add("--preset=" + settings.preset());
    }
    if (!generator.isEmpty()) {
      arguments.addAll(List.of("-G", generator));
    }
    if (settings.toolchainFile() != null) {
      arguments.add("-DCMAKE_TOOLCHAIN_FILE=" + slashed(settings.toolchainFile()));
    }
    if (!settings.compilerLauncher().isEmpty()) {
      for (String language : List.of("C", "CXX", "OBJC", "OBJCXX", "CUDA", "Fortran")) {
        String launcher = String.join(";", settings.compilerLauncher());
        arguments.add("-DCMAKE_" + language + "_COMPILER_LAUNCHER=" + launcher);
      }
    }
    settings.defines().forEach((name, value) -> arguments.add("-D" + name + "=" + protect(value)));
    arguments.add("-DCMAKE_BUILD_TYPE=" + buildType());
    return arguments;
  }

  /** CMake takes one pair of single quotes off a value, and trailing blanks off an unquoted one. */
  private static String protect(String value) {
    return value.startsWith("'") || !value.equals(value.stripTrailing())
        ? "'" + value + "'"
        : value;
  }
}
