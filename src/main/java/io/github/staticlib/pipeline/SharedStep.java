package io.github.staticlib.pipeline;

import io.github.staticlib.bundle.Merged;
import io.github.staticlib.closure.NeededLibraries;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.contents.Contents;
import io.github.staticlib.contents.Shipment;
import io.github.staticlib.foreign.Lookups;
import io.github.staticlib.foreign.PlainBindings;
import io.github.staticlib.incremental.Ownership;
import io.github.staticlib.jni.JniBindings;
import io.github.staticlib.request.Artifact;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.request.SharedOptions;
import io.github.staticlib.shared.Bindings;
import io.github.staticlib.shared.JarPackager;
import io.github.staticlib.shared.link.LinkedLibrary;
import io.github.staticlib.shared.link.ProjectLink;
import io.github.staticlib.shared.link.SharedLinker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Has a shared library linked, by the project if it says how and else by us, and then shipped. */
public final class SharedStep {
  private static final String MSVC_RUNTIME = "CMAKE_MSVC_RUNTIME_LIBRARY";

  /** A library that is linked, but not yet in the jar that all platforms share. */
  @FunctionalInterface
  public interface Linked {
    /** Returns what is to be attached. */
    List<Artifact> ship() throws IOException;
  }

  private SharedStep() {}

  /** The jni goal. */
  public static Linked jni(LibraryRequest request, SharedOptions options) throws IOException {
    Set<String> ofJna = Lookups.registeredClasses(request.build().module().classesDirectory());
    return run(
        request,
        options,
        built ->
            new JniBindings(
                built.nativeClasses().stream()
                    .filter(type -> !ofJna.contains(type.name()))
                    .toList(),
                options.failOnMissingMethods(),
                request.build().log()));
  }

  /** The shared goal. {@code oneOfSeveral} is whether the module makes other libraries too. */
  public static Linked plain(LibraryRequest request, SharedOptions options, boolean oneOfSeveral)
      throws IOException {
    return run(request, options, built -> new PlainBindings(request, options, oneOfSeveral));
  }

  private static Linked run(
      LibraryRequest asked, SharedOptions options, Function<Configured, Bindings> bindingsOf)
      throws IOException {
    LibraryRequest request = withRuntime(asked, options);
    Configured configured = BuildStep.built(request.build());
    ModuleInfo module = asked.build().module();
    String goal = options.plainNames() ? "shared" : "jni";
    Path folder = module.workDirectory().resolve(asked.folderName().replaceFirst("^\\w+", goal));
    Ownership.claim(module, "link", List.of(folder));

    ConfiguredProject project = configured.project();
    Bindings bindings = bindingsOf.apply(configured);
    Optional<BuildTarget> own = bindings.choose(project, ProjectLink.candidates(project));
    // The export list hides as well as renaming does, so only a package has a use for that.
    LibraryRequest toMerge =
        options.plainNames() && !module.packages() ? request.withoutExports() : request;
    LinkedLibrary linked;
    Shipment shipment;
    if (own.isPresent()) {
      linked =
          ProjectLink.take(own.get(), project, configured.dependencies(), request, options, folder);
      shipment = Shipment.NONE.withTargets(List.of(own.get().name()));
    } else {
      Merged merged = MergeStep.run(toMerge);
      SharedLinker linker = new SharedLinker(request.build(), merged, options, folder);
      linked = linker.link(bindings.exports(merged));
      shipment =
          Shipment.linkedFrom(merged.closure(), merged.library())
              .withLibraries(linked.inputs().files())
              .withCxxRuntime(linker.takesInCxxRuntime());
    }
    Contents contents =
        ContentsStep.run(
            request.build(),
            configured,
            shipment.withLibraries(
                linked.needed().stream().map(NeededLibraries.Library::file).toList()),
            request.bundle().described(),
            !module.packages(),
            folder);
    if (!module.packages()) {
      contents.unknownOrigins().ifPresent(request.build().log()::info);
    }
    return () -> {
      List<Artifact> artifacts = JarPackager.ship(asked, options, linked, bindings, contents);
      if (own.isEmpty() && toMerge.equals(request)) {
        MergeStep.publish(request);
      }
      return artifacts;
    };
  }

  /**
   * MSVC fixes the runtime when it compiles. A package beside the shared library must keep its own,
   * so a static one takes a second build.
   */
  private static LibraryRequest withRuntime(LibraryRequest request, SharedOptions options)
      throws IOException {
    BuildRequest build = request.build();
    if (!Boolean.TRUE.equals(options.staticRuntime())
        || build.settings().defines().containsKey(MSVC_RUNTIME)
        || ConfigureStep.configured(build).project().report().value("jni", "MSVC").isEmpty()) {
      return request;
    }
    return request.withBuild(
        build
            .withDefine(MSVC_RUNTIME, "MultiThreaded$<$<CONFIG:Debug>:Debug>")
            .asExecution(build.module().execution() + "@static", build.module().executions()));
  }
}
