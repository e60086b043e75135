package io.github.staticlib.mojo;

import io.github.staticlib.pipeline.Pipeline;
import io.github.staticlib.request.Values;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Builds the remaining targets of the CMake project, runs CTest, and writes a JUnit XML report. */
@Mojo(
    name = "test",
    defaultPhase = LifecyclePhase.TEST,
    requiresDependencyCollection = ResolutionScope.TEST,
    threadSafe = true)
public final class TestMojo extends CMakeMojo {
  /**
   * Skips the CTest tests. <code>maven.test.skip</code> skips them too. By default the value of
   * Maven's <code>skipTests</code>.
   */
  @Parameter(property = "staticlib.skipTests", defaultValue = "${skipTests}")
  private boolean skipTests;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  private boolean skipAllTesting;

  /**
   * Continues the build when tests fail. By default the value of <code>maven.test.failure.ignore
   * </code>.
   */
  @Parameter(
      property = "staticlib.testFailureIgnore",
      defaultValue = "${maven.test.failure.ignore}")
  private boolean testFailureIgnore;

  /**
   * Additional arguments for CTest, such as <code>-j4</code> or <code>--exclude-regex slow</code>.
   * By default none.
   */
  @Parameter(property = "staticlib.ctestArguments")
  private @Nullable List<String> ctestArguments;

  /**
   * The directory for the test report, whose name is <code>TEST-ctest-&lt;execution id&gt;.xml
   * </code>.
   */
  @Parameter(
      property = "staticlib.reportsDirectory",
      defaultValue = "${project.build.directory}/surefire-reports")
  private String reportsDirectory;

  @Override
  void run() throws IOException {
    if (skipTests || skipAllTesting) {
      getLog().info("Tests are skipped.");
      return;
    }
    forEachBuild(
        build ->
            Pipeline.test(
                build,
                Values.arguments(ctestArguments),
                path(reportsDirectory),
                testFailureIgnore));
  }
}
