package io.github.staticlib.pipeline;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.archive.read.LibraryReader;
import io.github.staticlib.cmake.CMake;
import io.github.staticlib.cmake.CMakeLocator;
import io.github.staticlib.cmake.CheckFiles;
import io.github.staticlib.cmake.CompileCommands;
import io.github.staticlib.cmake.Configurer;
import io.github.staticlib.cmake.Injection;
import io.github.staticlib.cmake.ToolchainWarnings;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.dependency.Dependencies;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.ToolFailure;
import io.github.staticlib.incremental.BuildTree;
import io.github.staticlib.incremental.CheckMemory;
import io.github.staticlib.incremental.Once;
import io.github.staticlib.incremental.Ownership;
import io.github.staticlib.incremental.ProjectInputs;
import io.github.staticlib.jni.JdkHeaders;
import io.github.staticlib.jni.JniHeaders;
import io.github.staticlib.jni.NativeClass;
import io.github.staticlib.jni.NativeClasses;
import io.github.staticlib.request.BuildMemory.Table;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Fingerprint;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Prepares dependencies and JNI headers, and configures CMake. */
public final class ConfigureStep {
  private static final Table<Path, Boolean> CROSS_BUILDS = new Table<>();

  private ConfigureStep() {}

  static Configured configured(BuildRequest request) throws IOException {
    ModuleInfo module = request.module();
    Path folder = folder(request);
    // A goal that is bound before the compile phase has not seen these yet.
    List<NativeClass> nativeClasses = NativeClasses.scan(module);
    Dependencies dependencies = UnpackStep.dependencies(request);
    return Once.run(
        request,
        "configure",
        folder,
        Fingerprint.of(nativeClasses),
        Configured.class,
        () -> {
          Configurer configurer = configurer(request);
          Injection injection = injection(request, configurer, nativeClasses, dependencies);
          Path path = folder.resolve("cmake");
          BuildTree tree =
              new BuildTree(
                  request,
                  path,
                  configurer.fingerprint(),
                  Fingerprint.of(injection, dependencies.packages()));
          ConfiguredProject project = configure(configurer, tree, path, injection);
          configurer.warnings(path).forEach(request.log()::warn);
          offerToEditors(module, project);
          warnOfUnknownBuildType(project, request.log());
          ToolchainWarnings.log(project, request.settings());
          return new Configured(project, tree, dependencies, nativeClasses);
        });
  }

  static Path folder(BuildRequest request) throws IOException {
    Path folder = request.module().workDirectory().resolve(request.folderName("build"));
    Ownership.claim(request.module(), "build", List.of(folder));
    return folder;
  }

  static Configurer configurer(BuildRequest request) throws IOException {
    return Once.run(
        request,
        "locate",
        folder(request),
        "",
        Configurer.class,
        () -> {
          // ZERO_AR_DATE keeps Apple's archiver from writing the time.
          Map<String, String> environment = new TreeMap<>(Map.of("ZERO_AR_DATE", "1"));
          if (request.outputTimestamp() != null) {
            environment.put(
                "SOURCE_DATE_EPOCH", Long.toString(request.outputTimestamp().getEpochSecond()));
          }
          environment.putAll(request.settings().environment());
          Path executable =
              CMakeLocator.locate(
                  request.cmakeExecutable(),
                  environment,
                  request.host(),
                  request.repositories()::install,
                  request.log());
          CMakeLocator.environmentFor(executable).forEach(environment::putIfAbsent);
          return new Configurer(
              new CMake(
                  executable,
                  environment,
                  request.jobs(),
                  request.timeout(),
                  request.host(),
                  request.log()),
              request.settings(),
              LibraryReader::objects);
        });
  }

  /** For when one of the plugin's own scripts has changed. */
  static Configured again(BuildRequest request, Configured old, String reason) throws IOException {
    old.tree().startAfresh(reason);
    ConfiguredProject project =
        configure(configurer(request), old.tree(), old.project().tree(), old.project().injection());
    return new Configured(project, old.tree(), old.dependencies(), old.nativeClasses());
  }

  private static ConfiguredProject configure(
      Configurer configurer, BuildTree tree, Path path, Injection injection) throws IOException {
    CheckFiles checks = new CheckFiles(path);
    while (true) {
      CheckMemory memory =
          tree.prepareRun()
              ? null
              : CheckMemory.open(checks.memory(), checks.answers(), tree.settingsKey());
      ConfiguredProject project;
      try {
        project = configurer.configure(path, injection);
      } catch (ToolFailure failure) {
        if (tree.isAfresh()) {
          throw failure;
        }
        tree.startAfresh("CMake failed in the existing build tree");
        continue;
      }
      ProjectInputs inputs = inputs(project);
      if (memory != null) {
        if (checks.makeWayForProject(inputs.scripts())) {
          tree.startAfresh("the project replaces try_compile");
          continue;
        }
        List<Path> tools = new ArrayList<>(inputs.tools());
        tools.addAll(checks.scripts(inputs.scripts()));
        memory.add(tree.settingsKey(), tools, inputs.system());
      }
      if (tree.accepts(inputs)) {
        return project;
      }
    }
  }

  private static ProjectInputs inputs(ConfiguredProject project) throws IOException {
    List<Path> scripts = new ArrayList<>(project.model().inputs());
    scripts.removeIf(file -> file.startsWith(Configurer.scripts(project.tree())));
    List<Path> tools = new ArrayList<>(project.toolchain().compilers());
    tools.add(project.cmake().executable());
    // The executable may be a script that stays the same from one version to the next.
    tools.add(Path.of(project.toolchain().variable("ROOT"), "Modules", "CMakeGenericSystem.cmake"));
    List<Path> sources = new ArrayList<>();
    List<Path> generators = new ArrayList<>();
    List<Path> includes = new ArrayList<>(new CheckFiles(project.tree()).includeFolders());
    for (BuildTarget target : project.dependencies()) {
      // Naming a generator in a custom command does not make the command run again when it changes.
      (target.type().equals("EXECUTABLE") ? generators : sources).addAll(target.compiledSources());
      includes.addAll(target.includes());
    }
    return new ProjectInputs(
        scripts,
        tools,
        project.report().list("external", "launchers").stream().distinct().toList(),
        sources,
        generators,
        includes,
        CheckFiles.systemFolders(project),
        project.report().list("external", "inputs"));
  }

  /** If several executions compile a file, the host build's command is listed first. */
  private static void offerToEditors(ModuleInfo module, ConfiguredProject project)
      throws IOException {
    Map<Path, Boolean> isCross = module.memory().of(CROSS_BUILDS);
    synchronized (isCross) {
      isCross.put(project.tree(), project.toolchain().crossCompiling());
      List<Path> trees =
          isCross.entrySet().stream()
              .sorted(
                  Map.Entry.<Path, Boolean>comparingByValue()
                      .thenComparing(Map.Entry.comparingByKey()))
              .map(Map.Entry::getKey)
              .toList();
      CompileCommands.write(trees, module.buildDirectory());
    }
  }

  private static Injection injection(
      BuildRequest request,
      Configurer configurer,
      List<NativeClass> nativeClasses,
      Dependencies dependencies)
      throws IOException {
    Path folder = folder(request);
    Path javaHome = request.host().javaHome();
    Path jdkHeaders = folder.resolve("jdk");
    Path classHeaders = folder.resolve("jni");
    boolean hasJdk = JdkHeaders.write(javaHome, jdkHeaders);
    boolean jni = request.module().jni() || !nativeClasses.isEmpty();
    if (jni && !hasJdk) {
      throw new BuildFailure(
          "The module has JNI code, but the Java that runs Maven, %s, has no include/jni.h."
              .formatted(javaHome),
          "Point JAVA_HOME at a JDK, not a JRE.");
    }
    JniHeaders.write(nativeClasses, classHeaders);
    return new Injection(
        dependencies.prefixes(),
        dependencies.packages().stream()
            .filter(NativePackage::embedded)
            .map(NativePackage::target)
            .toList(),
        hasJdk ? jdkHeaders : null,
        jni ? List.of(classHeaders, jdkHeaders) : List.of(),
        request.hidesPaths(configurer.buildType())
            ? pathMaps(request, folder, dependencies)
            : List.of());
  }

  private static List<String> pathMaps(
      BuildRequest request, Path folder, Dependencies dependencies) {
    Path base = request.module().baseDirectory();
    Path source = request.settings().sourceDirectory();
    Map<Path, String> maps = new LinkedHashMap<>();
    if (!source.startsWith(base)) {
      // A project often reaches above its CMakeLists.txt, as in upstream/build/cmake.
      Stream.iterate(source, Objects::nonNull, Path::getParent)
          .filter(each -> !base.startsWith(each) && Files.exists(each.resolve(".git")))
          .findFirst()
          .ifPresent(checkout -> maps.put(checkout, "checkout"));
      maps.put(source, "source");
    }
    maps.put(base, ".");
    maps.put(folder, "staticlib");
    dependencies.prefixes().forEach((name, prefix) -> maps.put(prefix, "staticlib/deps/" + name));
    List<String> options = new ArrayList<>();
    maps.forEach(
        (path, name) ->
            Stream.of(path, FileTrees.real(path))
                .distinct()
                .forEach(each -> options.add(slashed(each) + "=" + name)));
    return options;
  }

  private static void warnOfUnknownBuildType(ConfiguredProject project, Log log) {
    String type = project.buildType();
    String suffix = "_FLAGS_" + type.toUpperCase(Locale.ROOT);
    if (!type.matches("(?i)Debug|Release|RelWithDebInfo|MinSizeRel|None")
        && Stream.of("CMAKE_C", "CMAKE_CXX")
            .allMatch(language -> project.report().value("cache", language + suffix).isEmpty())) {
      log.warn(
          "<buildType> is %s, for which CMake has no compiler flags. It knows Debug, Release, RelWithDebInfo and MinSizeRel."
              .formatted(type));
    }
  }
}
