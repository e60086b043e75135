package io.github.staticlib.mojo;

import io.github.staticlib.mojo.maven.Attachments;
import io.github.staticlib.pipeline.SharedStep;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.request.SharedOptions;
import io.github.staticlib.request.Values;
import io.github.staticlib.zig.ZigBuilds;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;
import org.jspecify.annotations.Nullable;

/** The parameters of the goals that put a shared library in the jar. */
abstract class JarLibraryMojo extends LibraryMojo {
  @Inject private MavenProjectHelper helper;

  /**
   * Links the compiler's runtime statically into the shared library. With GCC and Clang that is
   * libstdc++ and libgcc, and the parameter has no effect on a SHARED or MODULE target, which the
   * project links itself. With MSVC, the project is compiled a second time with <code>/MT</code>.
   * By default <code>true</code> for MinGW, otherwise <code>false</code>.
   */
  @Parameter(property = "staticlib.staticRuntime")
  private @Nullable Boolean staticRuntime;

  /**
   * Strips debug information and local symbols from the library in the jar, and attaches them as a
   * zip with the classifier <code>&lt;platform&gt;-symbols</code>.
   */
  @Parameter(property = "staticlib.strip", defaultValue = "false")
  private boolean strip;

  /**
   * Links every object file of the merged library into the shared library, like <code>
   * --whole-archive</code>. Use it for code that registers itself in a static initializer. It has
   * no effect on a SHARED or MODULE target, which the project links itself.
   */
  @Parameter(property = "staticlib.linkWhole", defaultValue = "false")
  private boolean linkWhole;

  /**
   * Puts the shared library into a separate jar with the platform's classifier, instead of into the
   * main jar.
   */
  @Parameter(property = "staticlib.classifiedJar", defaultValue = "false")
  private boolean classifiedJar;

  /**
   * What happens if the library does not export the function for a <code>native</code> method, or
   * for a JNA or Foreign Function API binding: <code>fail</code> or <code>warn
   * </code>.
   */
  @Parameter(property = "staticlib.missingNativeMethods", defaultValue = "fail")
  private @Nullable String missingNativeMethods;

  /**
   * The directory in the jar that holds the library, for each platform. By default <code>
   * META-INF/native/&lt;platform&gt;</code>. Example: <code>
   * &lt;jniDirectories&gt;&lt;linux-x86_64&gt;natives/linux_64&lt;/linux-x86_64&gt;&lt;/jniDirectories&gt;
   * </code>
   */
  @Parameter private @Nullable Map<String, String> jniDirectories;

  /**
   * The file name of the library in the jar, for each platform. By default the name that the
   * library was linked with. Example: <code>
   * &lt;jniFileNames&gt;&lt;linux-x86_64&gt;libdemo-linux64.so&lt;/linux-x86_64&gt;&lt;/jniFileNames&gt;
   * </code>
   */
  @Parameter private @Nullable Map<String, String> jniFileNames;

  final SharedOptions options(boolean plainNames) {
    // A module of pom packaging has no main jar to put it in.
    boolean ownJar = classifiedJar || project.getPackaging().equals("pom");

    return new SharedOptions(
        plainNames,
        staticRuntime,
        strip,
        linkWhole,
        Values.failsOn("missingNativeMethods", missingNativeMethods),
        JarLayout.of(jniDirectories, jniFileNames),
        ownJar,
        path(project.getBuild().getTestOutputDirectory()),
        project.getResources().stream().map(each -> path(each.getDirectory())).toList());
  }

  final ZigBuilds.Goal attach(SharedStep.Linked linked) {
    return build -> Attachments.add(project, helper, linked.ship());
  }
}
