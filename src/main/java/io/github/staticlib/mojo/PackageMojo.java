package io.github.staticlib.mojo;

import io.github.staticlib.mojo.maven.Attachments;
import io.github.staticlib.pipeline.Pipeline;
import io.github.staticlib.request.Values;
import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProjectHelper;
import org.jspecify.annotations.Nullable;

/** Builds and merges the library, zips the package, and attaches the artifacts. */
@Mojo(
    name = "package",
    defaultPhase = LifecyclePhase.PACKAGE,
    requiresDependencyCollection = ResolutionScope.TEST,
    threadSafe = true)
public final class PackageMojo extends ZipMojo {
  @Inject private MavenProjectHelper helper;

  /**
   * The artifacts to attach: any of <code>package</code>, <code>headers</code>, <code>archive
   * </code>, <code>cmake</code>, <code>sbom</code> and <code>objects</code>. By default all except
   * <code>objects</code>. Example: <code>
   * &lt;attach&gt;&lt;artifact&gt;package&lt;/artifact&gt;&lt;/attach&gt;</code>
   */
  @Parameter(property = "staticlib.attach")
  private @Nullable List<String> attach;

  @Override
  void run() throws IOException {
    forEachBuild(
        build ->
            Attachments.add(
                project,
                helper,
                Pipeline.pack(libraryRequest(build), compressionLevel(), Values.names(attach))));
  }
}
