package io.github.staticlib.pipeline;

import io.github.staticlib.request.Artifact;
import io.github.staticlib.request.JniOptions;
import io.github.staticlib.request.LibraryRequest;
import java.io.IOException;
import java.util.List;

/** The jni goal. */
final class JniStep {
  private JniStep() {}

  static List<Artifact> run(LibraryRequest request, JniOptions options) throws IOException {
    return SharedStep.jni(request, options);
  }
}
