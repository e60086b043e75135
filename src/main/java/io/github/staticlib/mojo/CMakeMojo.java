package io.github.staticlib.mojo;

import io.github.staticlib.host.Host;
import io.github.staticlib.mojo.maven.CommandLine;
import io.github.staticlib.mojo.maven.MavenModule;
import io.github.staticlib.mojo.maven.MavenRepositories;
import io.github.staticlib.mojo.maven.Parents;
import io.github.staticlib.mojo.maven.Siblings;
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
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectBuilder;
import org.jspecify.annotations.Nullable;

/** The parameters of every goal that runs CMake. */
abstract class CMakeMojo extends ModuleMojo {

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution mojoExecution;

  @Inject private ProjectBuilder projectBuilder;
  @Inject private LifecycleExecutor lifecycle;

  /**
   * The folder with the project's CMakeLists.txt. The plugin writes nothing there. By default the
   * first of <code>src/main/cmake</code>, <code>src/main/native</code>, <code>src/main/cpp</code>,
   * <code>src/main/c</code> and the module's folder that has one.
   */
  @Parameter(property = "staticlib.sourceDirectory")
  private @Nullable String sourceDirectory;

  /**
   * The CMake targets to package, by name, alias, exported name or a pattern such as <code>absl::*
   * </code>. Libraries (STATIC, OBJECT, SHARED, MODULE, INTERFACE or imported) are merged, with all
   * that they link. Programs that the project installs ship in the package. By default every
   * installed library ships, and the merged one is the library named like the artifact, else the
   * one that holds the others, else all that can be merged. Example: <code>
   * &lt;targets&gt;&lt;target&gt;zlibstatic&lt;/target&gt;&lt;/targets&gt;</code>
   */
  @Parameter(property = "staticlib.targets")
  private @Nullable List<String> targets;

  /**
   * The CMake configuration. By default the one that <code>defines</code> or the preset sets, else
   * <code>Release</code>. <code>Debug</code> adds <code>-debug</code> to the classifier.
   */
  @Parameter(property = "staticlib.buildType")
  private @Nullable String buildType;

  /**
   * The CMake generator, such as <code>Ninja Multi-Config</code>. By default the preset's, else
   * Ninja if it is installed, else CMake's choice.
   */
  @Parameter(property = "staticlib.generator")
  private @Nullable String generator;

  /**
   * A configure preset of the project's CMakePresets.json. Its build folder is not used. By default
   * none.
   */
  @Parameter(property = "staticlib.preset")
  private @Nullable String preset;

  /** A CMake toolchain file, for a cross build. By default none. */
  @Parameter(property = "staticlib.toolchainFile")
  private @Nullable String toolchainFile;

  /**
   * The platforms to build with Zig, by classifier. Each gets its own package and JNI library. On
   * the command line, the property narrows the POM's list. By default only the platform that the
   * compiler targets is built, without Zig. Example: <code>
   * &lt;platforms&gt;&lt;platform&gt;linux-aarch_64&lt;/platform&gt;&lt;/platforms&gt;</code>
   */
  @Parameter(property = "staticlib.platforms")
  private @Nullable List<String> platforms;

  /**
   * The Zig that builds <code>platforms</code>, as a path or a program name. By default the one on
   * the PATH.
   */
  @Parameter(property = "staticlib.zigExecutable")
  private @Nullable String zigExecutable;

  /**
   * The oldest glibc on which the libraries must load, such as <code>2.28</code>. The build fails
   * if a JNI library or a shipped shared library needs a newer one, and Zig links against this one.
   * By default 2.17 with <code>platforms</code>, and else there is no limit.
   */
  @Parameter(property = "staticlib.oldestGlibc")
  private @Nullable String oldestGlibc;

  /**
   * CMake cache variables. <code>-Dstaticlib.defines.NAME=value</code> sets or overrides one. By
   * default <code>BUILD_SHARED_LIBS</code> is off and <code>
   * CMAKE_POSITION_INDEPENDENT_CODE</code> is on. Example: <code>
   * &lt;defines&gt;&lt;FMT_TEST&gt;OFF&lt;/FMT_TEST&gt;&lt;/defines&gt;</code>
   */
  @Parameter private @Nullable Map<String, String> defines;

  /**
   * Environment variables for CMake and the tools that it runs, on top of Maven's own. By default
   * none. Example: <code>&lt;environment&gt;&lt;CC&gt;clang&lt;/CC&gt;&lt;/environment&gt;</code>
   */
  @Parameter private @Nullable Map<String, String> environment;

  /** How many compilers run at once. 0 stands for the number of cores. */
  @Parameter(property = "staticlib.jobs", defaultValue = "0")
  private int jobs;

  /**
   * A program that wraps each compiler call, such as <code>ccache</code> or <code>distcc</code>.
   * Arguments follow after semicolons. By default none.
   */
  @Parameter(property = "staticlib.compilerLauncher")
  private @Nullable String compilerLauncher;

  /**
   * The CMake to run, as a path or a program name. By default the one on the PATH; if that is
   * missing or older than 3.22, one from Maven Central.
   */
  @Parameter(property = "staticlib.cmakeExecutable")
  private @Nullable String cmakeExecutable;

  /**
   * The longest that one run of a tool may take: seconds, or a number with a unit, such as <code>
   * 15m</code>. By default there is no limit.
   */
  @Parameter(property = "staticlib.timeout")
  private @Nullable String timeout;

  /**
   * <code>groupId:artifactId</code> patterns of the native dependencies to merge in, together with
   * what they depend on. By default none. Example: <code>
   * &lt;embeds&gt;&lt;embed&gt;org.acme:*&lt;/embed&gt;&lt;/embeds&gt;</code>
   */
  @Parameter(property = "staticlib.embeds")
  private @Nullable List<String> embeds;

  /**
   * The classifier of the artifacts. By default the platform that the compiler targets, such as
   * <code>linux-x86_64</code>. <code>{platform}</code> in the value stands for that, as in <code>
   * extra-{platform}</code>.
   */
  @Parameter(property = "staticlib.classifier")
  private @Nullable String classifier;

  /**
   * The time of the zips' entries, in ISO 8601 or in seconds since 1970. Setting it makes the build
   * reproducible: the compiler is then also told to leave this machine's folders out of the
   * objects.
   */
  @Parameter(
      property = "staticlib.outputTimestamp",
      defaultValue = "${project.build.outputTimestamp}")
  private @Nullable String outputTimestamp;

  /** Runs the goal once, or once for each of the listed platforms. */
  final void forEachBuild(ZigBuilds.Goal goal) throws IOException {
    ProjectPaths paths = new ProjectPaths(path("."));
    if (needsProject()
        && project.getPackaging().equals("pom")
        && paths.onlyServesOthers(
            Values.text(sourceDirectory), Parents.childFolders(project, session))) {
      if (MavenModule.memory(project).firstTime("skipped")) {
        getLog().info("Skipped, as this parent or aggregator has no CMake project.");
      }
      return;
    }
    String zig = Values.text(zigExecutable);
    Overlap.forEach(
        ZigBuilds.list(
            buildRequest(),
            new CommandLine(session)
                .platforms(
                    Values.names(platforms),
                    zig == null ? null : paths.program(zig),
                    mojoExecution)),
        mojoExecution.getGoal(),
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
            Values.defines(defines, new CommandLine(session).defines()),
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
            new Siblings(session, lifecycle, mojoExecution.getExecutionId()),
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
