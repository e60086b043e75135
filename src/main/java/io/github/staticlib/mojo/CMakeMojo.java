package io.github.staticlib.mojo;

import io.github.staticlib.host.Host;
import io.github.staticlib.mojo.maven.ChildModules;
import io.github.staticlib.mojo.maven.CommandLine;
import io.github.staticlib.mojo.maven.MavenModule;
import io.github.staticlib.mojo.maven.MavenRepositories;
import io.github.staticlib.mojo.maven.ReactorModules;
import io.github.staticlib.pipeline.Overlap;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.request.ProjectPaths;
import io.github.staticlib.request.Values;
import io.github.staticlib.zig.ZigBuilds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectBuilder;
import org.jspecify.annotations.Nullable;

/** The parameters of every goal that runs CMake. */
abstract class CMakeMojo extends ModuleMojo {

  @Inject private ProjectBuilder projectBuilder;
  @Inject private LifecycleExecutor lifecycle;

  /**
   * The directory that contains the project's top-level CMakeLists.txt. The plugin never writes to
   * it. By default the first of <code>src/main/cmake</code>, <code>src/main/native</code>, <code>
   * src/main/cpp</code>, <code>src/main/c</code> and the module's directory that contains a
   * CMakeLists.txt.
   */
  @Parameter(property = "staticlib.sourceDirectory")
  private @Nullable String sourceDirectory;

  /**
   * The CMake targets to package. Each entry is a target's name, its alias, its exported name, or a
   * pattern such as <code>absl::*</code>. A library target (STATIC, OBJECT, SHARED, MODULE,
   * INTERFACE or imported) is merged into the static library together with its transitive
   * dependencies. An executable target ships in the package, if the project installs it. By default
   * the plugin chooses the merged library, starting with the target that is named like the
   * artifactId, and every static library that the project installs ships too. Example: <code>
   * &lt;targets&gt;&lt;target&gt;zlibstatic&lt;/target&gt;&lt;/targets&gt;</code>
   */
  @Parameter(property = "staticlib.targets")
  private @Nullable List<String> targets;

  /**
   * The CMake build type, such as <code>Release</code> or <code>Debug</code>. A Debug build adds
   * <code>-debug</code> to the classifier. By default the build type that <code>defines</code> or
   * the preset sets, otherwise <code>Release</code>.
   */
  @Parameter(property = "staticlib.buildType")
  private @Nullable String buildType;

  /**
   * The CMake generator, such as <code>Ninja Multi-Config</code>. By default the preset's
   * generator, otherwise Ninja if it is installed, otherwise CMake's default.
   */
  @Parameter(property = "staticlib.generator")
  private @Nullable String generator;

  /**
   * The name of a configure preset in the project's CMakePresets.json. The preset's <code>binaryDir
   * </code> is ignored. By default none.
   */
  @Parameter(property = "staticlib.preset")
  private @Nullable String preset;

  /** A CMake toolchain file, for cross-compiling. By default none. */
  @Parameter(property = "staticlib.toolchainFile")
  private @Nullable String toolchainFile;

  /**
   * The platforms to cross-compile for with Zig, named by their classifiers. Each platform gets its
   * own package and its own shared library. If the POM has a list, the property selects some of its
   * platforms. By default one build with the compiler that CMake finds, without Zig. Example:
   * <code>
   * &lt;platforms&gt;&lt;platform&gt;linux-aarch_64&lt;/platform&gt;&lt;/platforms&gt;</code>
   */
  @Parameter(property = "staticlib.platforms")
  private @Nullable List<String> platforms;

  /**
   * The Zig executable that is used for <code>platforms</code>, as a path or a program name. By
   * default <code>zig</code> on the PATH.
   */
  @Parameter(property = "staticlib.zigExecutable")
  private @Nullable String zigExecutable;

  /**
   * The oldest glibc version that the shared libraries must run on, such as <code>2.28</code>. The
   * build fails if a shared library in the jar or in the package needs a newer version. With <code>
   * platforms</code>, Zig links against this version. By default 2.17 with <code>platforms</code>,
   * otherwise no limit.
   */
  @Parameter(property = "staticlib.oldestGlibc")
  private @Nullable String oldestGlibc;

  /**
   * CMake cache variables, as with <code>cmake -D</code>. The property <code>staticlib.defines.NAME
   * </code> sets one more variable; on the command line, it also overrides one. By default <code>
   * BUILD_SHARED_LIBS</code> is off and <code>
   * CMAKE_POSITION_INDEPENDENT_CODE</code> is on. Example: <code>
   * &lt;defines&gt;&lt;FMT_TEST&gt;OFF&lt;/FMT_TEST&gt;&lt;/defines&gt;</code>
   */
  @Parameter private @Nullable Map<String, String> defines;

  /**
   * Environment variables for CMake and the tools that it runs, in addition to Maven's own
   * environment. By default none. Example: <code>
   * &lt;environment&gt;&lt;CC&gt;clang&lt;/CC&gt;&lt;/environment&gt;</code>
   */
  @Parameter private @Nullable Map<String, String> environment;

  /** The number of parallel build jobs. 0 means one job for each CPU core. */
  @Parameter(property = "staticlib.jobs", defaultValue = "0")
  private int jobs;

  /**
   * A compiler launcher such as <code>ccache</code> or <code>distcc</code>, as in <code>
   * CMAKE_C_COMPILER_LAUNCHER</code>. Separate its arguments with semicolons. By default none.
   */
  @Parameter(property = "staticlib.compilerLauncher")
  private @Nullable String compilerLauncher;

  /**
   * The CMake executable, as a path or a program name. By default <code>cmake</code> on the PATH;
   * if that is missing or older than 3.22, a CMake that is downloaded from Maven Central.
   */
  @Parameter(property = "staticlib.cmakeExecutable")
  private @Nullable String cmakeExecutable;

  /**
   * The time limit for each run of CMake or another tool: a number of seconds, or a number with a
   * unit, such as <code>15m</code>. By default no limit.
   */
  @Parameter(property = "staticlib.timeout")
  private @Nullable String timeout;

  /**
   * The native dependencies to merge into the static library, as <code>groupId:artifactId</code>
   * patterns. Their transitive dependencies are merged too. Consumers link all other native
   * dependencies as separate packages. By default none. Example: <code>
   * &lt;embeds&gt;&lt;embed&gt;org.acme:*&lt;/embed&gt;&lt;/embeds&gt;</code>
   */
  @Parameter(property = "staticlib.embeds")
  private @Nullable List<String> embeds;

  /**
   * The classifier of the attached artifacts. <code>{platform}</code> in the value is replaced with
   * the platform, as in <code>extra-{platform}</code>. By default the platform that the compiler
   * targets, such as <code>linux-x86_64</code>.
   */
  @Parameter(property = "staticlib.classifier")
  private @Nullable String classifier;

  /**
   * The timestamp of the entries in the zips, in ISO 8601 or in seconds since 1970. Setting it
   * makes the build reproducible: the plugin then also tells the compiler to leave the build
   * machine's paths out of the object files.
   */
  @Parameter(
      property = "staticlib.outputTimestamp",
      defaultValue = "${project.build.outputTimestamp}")
  private @Nullable String outputTimestamp;

  /** Runs the goal once, or once for each of the listed platforms. */
  final void forEachBuild(ZigBuilds.Goal goal) throws IOException {
    startEachBuild(build -> goal);
  }

  final void startEachBuild(Overlap.EarlyGoal goal) throws IOException {
    ProjectPaths paths = new ProjectPaths(path("."));
    if (needsProject()
        && project.getPackaging().equals("pom")
        && paths.onlyServesOthers(
            Values.text(sourceDirectory), ChildModules.childFolders(project, session))) {
      if (MavenModule.memory(project).firstTime("skipped")) {
        getLog().info("Skipped, because this parent or aggregator has no CMake project.");
      }
      return;
    }
    String zig = Values.text(zigExecutable);
    Overlap.forEach(
        ZigBuilds.list(
            buildRequest(),
            new CommandLine(session)
                .platforms(
                    Values.names(platforms), zig == null ? null : paths.program(zig), execution)),
        execution.getGoal(),
        goal);
  }

  /** Whether the goal has nothing to do without a CMake project. */
  boolean needsProject() {
    return true;
  }

  private BuildRequest buildRequest() throws IOException {
    ProjectPaths paths = new ProjectPaths(path("."));
    Optional<Path> source = paths.sourceDirectory(Values.text(sourceDirectory));
    String cmake = Values.text(cmakeExecutable);
    String ownClassifier = Values.text(classifier);
    CMakeSettings settings =
        new CMakeSettings(
            source.isPresent() ? source.get() : missingSourceDirectory(),
            Values.names(targets),
            project.getArtifactId(),
            Values.buildType(buildType),
            Values.generator(generator),
            Values.text(preset),
            paths.toolchainFile(Values.text(toolchainFile)),
            new CommandLine(session).defines(defines, project.getProperties()),
            Values.map(environment),
            paths.launcher(Values.text(compilerLauncher), Values.map(environment), Host.CURRENT));
    return new BuildRequest(
        module(),
        settings,
        cmake == null ? null : paths.program(cmake),
        jobs > 0 ? jobs : Runtime.getRuntime().availableProcessors(),
        Values.timeout(timeout),
        Values.names(embeds),
        ownClassifier == null ? null : Values.name("classifier", ownClassifier, ""),
        Values.timestamp(outputTimestamp),
        null,
        Values.glibc(oldestGlibc),
        new MavenRepositories(
            project,
            session,
            repositorySystem,
            projectBuilder,
            new ReactorModules(session, lifecycle, execution.getExecutionId()),
            log()),
        Host.CURRENT,
        log());
  }

  /**
   * What stands in when the user names no source directory and none of the usual ones has a
   * project.
   */
  Path missingSourceDirectory() throws IOException {
    throw new ProjectPaths(path(".")).noProject();
  }
}
