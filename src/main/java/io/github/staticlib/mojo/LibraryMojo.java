package io.github.staticlib.mojo;

import static java.util.Objects.requireNonNullElse;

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
  /** The name for <code>find_package</code>, and the namespace of the target. */
  @Parameter(property = "staticlib.packageName", defaultValue = "${project.artifactId}")
  private @Nullable String packageName;

  /** The name of the library file and of the target <code>packageName::libraryName</code>. */
  @Parameter(property = "staticlib.libraryName", defaultValue = "${project.artifactId}")
  private @Nullable String libraryName;

  /**
   * More archives or objects, as paths or patterns, merged after those of the link line. By default
   * none. Example: <code>&lt;archives&gt;&lt;archive&gt;vendor/*.a&lt;/archive&gt;&lt;/archives&gt;
   * </code>
   */
  @Parameter(property = "staticlib.archives")
  private @Nullable List<String> archives;

  /**
   * Targets or archives, by name, path or pattern, that stay out of the merge and become the
   * consumer's to link. By default none. Example: <code>
   * &lt;excludes&gt;&lt;exclude&gt;ZLIB::ZLIB&lt;/exclude&gt;&lt;/excludes&gt;</code>
   */
  @Parameter(property = "staticlib.excludes")
  private @Nullable List<String> excludes;

  /**
   * File sets that replace the automatic choice of headers. Each has a <code>directory</code>, and
   * may have <code>includes</code>, <code>excludes</code> and an <code>outputDirectory</code> below
   * <code>include/</code>. By default the project's public headers ship. Example: <code>
   * &lt;headers&gt;&lt;header&gt;&lt;directory&gt;api&lt;/directory&gt;&lt;/header&gt;&lt;/headers&gt;
   * </code>
   */
  @Parameter private @Nullable List<HeaderFileSet> headers;

  /**
   * More libraries for consumers to link: names, flags, or imported targets such as <code>
   * Threads::Threads</code>, whose namespace is passed to <code>find_dependency</code>. An element
   * may hold several, as on a command line. By default none.
   */
  @Parameter(property = "staticlib.linkLibraries")
  private @Nullable List<String> linkLibraries;

  /**
   * More definitions for consumers, such as <code>ACME_STATIC=1</code>. One replaces the project's
   * of the same name. An element may hold several, as on a command line. By default none.
   */
  @Parameter(property = "staticlib.compileDefinitions")
  private @Nullable List<String> compileDefinitions;

  /**
   * What two strong definitions of one symbol do: <code>fail</code>, or <code>warn</code> and let
   * the first in link order win.
   */
  @Parameter(property = "staticlib.duplicateSymbols", defaultValue = "fail")
  private @Nullable String duplicateSymbols;

  /**
   * Patterns of the symbols that stay visible; C++ symbols match by their demangled name too. All
   * others get a private prefix. By default every symbol is visible, but for those that a packaged
   * SHARED target does not export. Example: <code>
   * &lt;exports&gt;&lt;export&gt;acme::*&lt;/export&gt;&lt;/exports&gt;</code>
   */
  @Parameter(property = "staticlib.exports")
  private @Nullable List<String> exports;

  /**
   * Whether the project's <code>install(CODE)</code> and <code>install(SCRIPT)</code> run when it
   * is installed into the staging folder. Turn it off if they start a program that writes
   * elsewhere.
   */
  @Parameter(property = "staticlib.installCode", defaultValue = "true")
  private boolean installCode;

  /**
   * Names, versions and licences for the SBOM, where the build declares none or wrong ones. Each
   * has a <code>path</code>, a file or folder, and describes the inputs below it with any of <code>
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
    String duplicates =
        Values.oneOf(
            "duplicateSymbols",
            requireNonNullElse(Values.text(duplicateSymbols), "fail"),
            List.of("fail", "warn"));
    return new LibraryRequest(
        build,
        bundle,
        Values.paths(archives, path(".")),
        Values.paths(excludes, path(".")),
        duplicates.equals("fail"),
        Values.symbols(exports));
  }
}
