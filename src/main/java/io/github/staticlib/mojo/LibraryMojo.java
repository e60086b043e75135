package io.github.staticlib.mojo;

import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.BundleSettings;
import io.github.staticlib.request.Definitions;
import io.github.staticlib.request.HeaderSet;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.request.Values;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters of every goal that needs the merged library. */
abstract class LibraryMojo extends CMakeMojo {
  /**
   * The name that consumers pass to <code>find_package</code>. It is also the namespace of the
   * imported target.
   */
  @Parameter(property = "staticlib.packageName", defaultValue = "${project.artifactId}")
  private @Nullable String packageName;

  /**
   * The name of the library: <code>demo</code> gives <code>libdemo.a</code> and the imported target
   * <code>packageName::demo</code>.
   */
  @Parameter(property = "staticlib.libraryName", defaultValue = "${project.artifactId}")
  private @Nullable String libraryName;

  /**
   * Additional static libraries or object files to merge, as paths or patterns. In link order they
   * come after those that CMake links. By default none. Example: <code>
   * &lt;archives&gt;&lt;archive&gt;vendor/*.a&lt;/archive&gt;&lt;/archives&gt;
   * </code>
   */
  @Parameter(property = "staticlib.archives")
  private @Nullable List<String> archives;

  /**
   * Targets or archives to leave out of the merged library, by name, path or pattern. Consumers
   * then link them separately. By default none. Example: <code>
   * &lt;excludes&gt;&lt;exclude&gt;ZLIB::ZLIB&lt;/exclude&gt;&lt;/excludes&gt;</code>
   */
  @Parameter(property = "staticlib.excludes")
  private @Nullable List<String> excludes;

  /**
   * The headers to ship, instead of those that the plugin selects. Each entry is a file set with a
   * <code>directory</code> and, optionally, <code>includes</code>, <code>excludes</code> and an
   * <code>outputDirectory</code> below <code>include/</code>. By default the project's public
   * headers. Example: <code>
   * &lt;headers&gt;&lt;header&gt;&lt;directory&gt;api&lt;/directory&gt;&lt;/header&gt;&lt;/headers&gt;
   * </code>
   */
  @Parameter private @Nullable List<HeaderFileSet> headers;

  /**
   * Additional libraries that consumers must link: library names, linker flags, or imported
   * targets. For an imported target such as <code>Threads::Threads</code>, the package calls <code>
   * find_dependency(Threads)</code>. One element may hold several values, as on a command line. By
   * default none.
   */
  @Parameter(property = "staticlib.linkLibraries")
  private @Nullable List<String> linkLibraries;

  /**
   * Additional compile definitions for consumers, such as <code>ACME_STATIC=1</code>. A definition
   * replaces the project's definition of the same name. One element may hold several values, as on
   * a command line. By default none.
   */
  @Parameter(property = "staticlib.compileDefinitions")
  private @Nullable List<String> compileDefinitions;

  /**
   * What happens if two object files define the same symbol and neither definition is weak: <code>
   * fail</code>, or <code>warn</code> and use the first definition in link order.
   */
  @Parameter(property = "staticlib.duplicateSymbols", defaultValue = "fail")
  private @Nullable String duplicateSymbols;

  /**
   * Patterns for the symbols that stay visible to consumers. C++ symbols also match by their
   * demangled names. In the static library, all other symbols are renamed with a private prefix;
   * the <code>shared</code> goal exports only the matching symbols. By default all symbols stay
   * visible, except those that a packaged SHARED target does not export. Example: <code>
   * &lt;exports&gt;&lt;export&gt;acme::*&lt;/export&gt;&lt;/exports&gt;</code>
   */
  @Parameter(property = "staticlib.exports")
  private @Nullable List<String> exports;

  /**
   * Whether to run the project's <code>install(CODE)</code> and <code>install(SCRIPT)</code> rules
   * when the plugin installs the project into its staging directory. Turn it off if they start a
   * program that writes outside that directory.
   */
  @Parameter(property = "staticlib.installCode", defaultValue = "true")
  private boolean installCode;

  /**
   * Describes components for the SBOM, where the build declares nothing or something wrong. Each
   * entry has a <code>path</code>, which is a file or a directory, and describes the inputs at that
   * path with any of <code>
   * name</code>, <code>version</code>, <code>purl</code>, <code>cpe</code>, <code>license</code>
   * and <code>licenseFile</code>. By default none. Example: <code>
   * &lt;sbomComponents&gt;&lt;component&gt;&lt;path&gt;vendor/acme&lt;/path&gt;&lt;version&gt;7.1&lt;/version&gt;&lt;/component&gt;&lt;/sbomComponents&gt;
   * </code>
   */
  @Parameter private @Nullable List<SbomComponent> sbomComponents;

  final LibraryRequest libraryRequest(BuildRequest build) {
    List<HeaderSet> sets =
        Stream.ofNullable(headers)
            .flatMap(List::stream)
            .filter(Objects::nonNull)
            .map(set -> set.toSet(this::path))
            .toList();
    BundleSettings bundle =
        new BundleSettings(
            Values.name("packageName", packageName, project.getArtifactId()),
            Values.name("libraryName", libraryName, project.getArtifactId()),
            sets,
            Values.libraries(linkLibraries),
            Definitions.of(compileDefinitions),
            installCode,
            SbomComponent.describe(sbomComponents, this::path));

    return new LibraryRequest(
        build,
        bundle,
        Values.paths(archives, path(".")),
        Values.paths(excludes, path(".")),
        Values.failsOn("duplicateSymbols", duplicateSymbols),
        Values.symbols(exports));
  }
}
