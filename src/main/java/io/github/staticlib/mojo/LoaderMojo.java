package io.github.staticlib.mojo;

import static java.util.Objects.requireNonNullElse;

import io.github.staticlib.request.JarLayout;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.request.Values;
import io.github.staticlib.shared.loader.LoaderGenerator;
import java.io.IOException;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Generates the Java class that loads the library of <code>jni</code> or <code>shared</code> from
 * the jar.
 */
@Mojo(name = "loader", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class LoaderMojo extends ModuleMojo {
  /**
   * The full name of the class, such as <code>org.acme.NativeLoader</code>. By default <code>
   * groupId.artifactId.NativeLoader</code>, with dashes as underscores.
   */
  @Parameter(property = "staticlib.loaderClass")
  private @Nullable String loaderClass;

  /**
   * The name of the library to load. It is the same as the <code>jni</code> or <code>shared</code>
   * goal's.
   */
  @Parameter(property = "staticlib.libraryName", defaultValue = "${project.artifactId}")
  private @Nullable String libraryName;

  /**
   * The libraries' folders in the jar, as for the <code>jni</code> goal. By default <code>
   * META-INF/native/&lt;platform&gt;</code>.
   */
  @Parameter private @Nullable Map<String, String> jniDirectories;

  /**
   * The libraries' file names in the jar, as for the <code>jni</code> goal. By default their own.
   */
  @Parameter private @Nullable Map<String, String> jniFileNames;

  @Override
  void run() throws IOException {
    ModuleInfo module = module();
    String className =
        requireNonNullElse(
            Values.text(loaderClass), LoaderGenerator.defaultClassName(module.coordinates()));
    project.addCompileSourceRoot(
        LoaderGenerator.run(
                module,
                className,
                Values.name("libraryName", libraryName, project.getArtifactId()),
                JarLayout.of(jniDirectories, jniFileNames))
            .toString());
    getLog().info("Call " + className + ".load() before the first native call.");
  }
}
