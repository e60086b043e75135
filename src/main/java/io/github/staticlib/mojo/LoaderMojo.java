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
 * Generates a Java class that extracts the library of the <code>jni</code> or <code>shared</code>
 * goal from the jar and loads it.
 */
@Mojo(name = "loader", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class LoaderMojo extends ModuleMojo {
  /**
   * The fully qualified name of the generated class, such as <code>org.acme.NativeLoader</code>. By
   * default <code>
   * groupId.artifactId.NativeLoader</code>, with dashes replaced by underscores.
   */
  @Parameter(property = "staticlib.loaderClass")
  private @Nullable String loaderClass;

  /** The name of the library to load, as for the <code>jni</code> or <code>shared</code> goal. */
  @Parameter(property = "staticlib.libraryName", defaultValue = "${project.artifactId}")
  private @Nullable String libraryName;

  /**
   * The libraries' directories in the jar, as for the <code>jni</code> goal. By default <code>
   * META-INF/native/&lt;platform&gt;</code>.
   */
  @Parameter private @Nullable Map<String, String> jniDirectories;

  /**
   * The libraries' file names in the jar, as for the <code>jni</code> goal. By default each
   * library's own name.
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
