package io.github.staticlib.mojo;

import io.github.staticlib.collect.ReleaseCollector;
import io.github.staticlib.mojo.maven.Attachments;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.request.Values;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;
import org.jspecify.annotations.Nullable;

/**
 * Attaches the packages that other machines have built and adds their shared libraries to the jar,
 * so that one <code>mvn deploy</code> publishes all platforms.
 */
@Mojo(name = "collect", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class CollectMojo extends ModuleMojo {
  @Inject private MavenProjectHelper helper;

  /**
   * The directory into which you have copied the other machines' artifacts. Subdirectories are
   * searched too. Keep it outside <code>target</code>, which <code>mvn clean</code> deletes.
   */
  @Parameter(property = "staticlib.collectDirectory", defaultValue = "collected")
  private String collectDirectory;

  /**
   * The classifiers that a release must contain, such as <code>linux-x86_64</code> and <code>
   * osx-aarch_64</code>. The build fails if one is missing. By default none.
   */
  @Parameter(property = "staticlib.requiredPlatforms")
  private @Nullable List<String> requiredPlatforms;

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
    File main = project.getArtifact().getFile();
    Path jar =
        main != null && main.isFile() && main.getName().endsWith(".jar") ? main.toPath() : null;
    Attachments.add(
        project,
        helper,
        ReleaseCollector.run(
            module(),
            path(collectDirectory),
            Values.names(requiredPlatforms),
            JarLayout.of(jniDirectories, jniFileNames),
            Attachments.of(project),
            jar,
            log()));
  }
}
