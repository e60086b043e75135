package io.github.staticlib.mojo;

import static java.util.Objects.requireNonNullElse;

import io.github.staticlib.mojo.maven.Attachments;
import io.github.staticlib.request.Artifact;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.request.SharedOptions;
import io.github.staticlib.request.Values;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;
import org.jspecify.annotations.Nullable;

/** The parameters of the goals that put a shared library in the jar. */
abstract class JarLibraryMojo extends LibraryMojo {
  @Inject private MavenProjectHelper helper;

  /**
   * Links the compiler's runtime into the shared library: libstdc++ and libgcc, or MSVC's, for
   * which the project is compiled a second time with <code>/MT</code>. With GCC and Clang it does
   * not apply to a library that the project links itself. By default true for MinGW and false
   * elsewhere.
   */
  @Parameter(property = "staticlib.staticRuntime")
  private @Nullable Boolean staticRuntime;

  /**
   * Takes debug information and local symbols out of the jar's library, and attaches them as a zip
   * with the classifier <code>&lt;platform&gt;-symbols</code>.
   */
  @Parameter(property = "staticlib.strip", defaultValue = "false")
  private boolean strip;

  /**
   * Links every member into the jar's library, for code that registers itself, and not only those
   * that the exported functions need. It does not apply to a library that the project links itself.
   */
  @Parameter(property = "staticlib.linkWhole", defaultValue = "false")
  private boolean linkWhole;

  /**
   * Attaches the shared library as a jar with the platform's classifier, and keeps it out of the
   * main jar.
   */
  @Parameter(property = "staticlib.classifiedJar", defaultValue = "false")
  private boolean classifiedJar;

  /**
   * What a native method or a binding without a function does: <code>fail</code> or <code>warn
   * </code>.
   */
  @Parameter(property = "staticlib.missingNativeMethods", defaultValue = "fail")
  private @Nullable String missingNativeMethods;

  /**
   * For each platform, the library's folder in the jar. By default <code>
   * META-INF/native/&lt;platform&gt;</code>. Example: <code>
   * &lt;jniDirectories&gt;&lt;linux-x86_64&gt;natives/linux_64&lt;/linux-x86_64&gt;&lt;/jniDirectories&gt;
   * </code>
   */
  @Parameter private @Nullable Map<String, String> jniDirectories;

  /**
   * For each platform, the library's file name in the jar. By default its own. Example: <code>
   * &lt;jniFileNames&gt;&lt;linux-x86_64&gt;libdemo-linux64.so&lt;/linux-x86_64&gt;&lt;/jniFileNames&gt;
   * </code>
   */
  @Parameter private @Nullable Map<String, String> jniFileNames;

  final SharedOptions options(boolean plainNames) {
    // A module of pom packaging has no main jar to put it in.
    boolean ownJar = classifiedJar || project.getPackaging().equals("pom");
    String missing =
        Values.oneOf(
            "missingNativeMethods",
            requireNonNullElse(Values.text(missingNativeMethods), "fail"),
            List.of("fail", "warn"));
    return new SharedOptions(
        plainNames,
        staticRuntime,
        strip,
        linkWhole,
        missing.equals("fail"),
        JarLayout.of(jniDirectories, jniFileNames),
        ownJar,
        path(project.getBuild().getTestOutputDirectory()),
        project.getResources().stream().map(each -> path(each.getDirectory())).toList());
  }

  final void attach(List<Artifact> artifacts) {
    Attachments.add(project, helper, artifacts);
  }
}
