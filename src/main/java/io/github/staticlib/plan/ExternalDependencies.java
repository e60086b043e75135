package io.github.staticlib.plan;

import io.github.staticlib.dependency.NativePackage;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The libraries and link options that are not merged, and that consumers therefore link.
 *
 * @param links in link order
 * @param options linker options, each a list of words that stay together
 * @param shipped files that travel in the package's library folder, those that others need first
 */
public record ExternalDependencies(
    List<Link> links,
    List<List<String>> options,
    List<PackageReference> packages,
    List<ShippedFile> shipped) {

  /** Project-wide flags that stand for a runtime library, without which the objects do not link. */
  public static final Pattern RUNTIME_FLAG =
      Pattern.compile(
          "-pthread|-fopenmp(=.*)?|-fsanitize=.*|--coverage|-fprofile-(arcs|generate|instr-generate)|-stdlib=.*|-fgnu-tm");

  public ExternalDependencies without(Predicate<List<String>> unwantedOption) {
    return new ExternalDependencies(
        links, options.stream().filter(unwantedOption.negate()).toList(), packages, shipped);
  }

  /** The shipped files that are loaded at run time, which import libraries are not. */
  public List<ShippedFile> loaded() {
    return shipped.stream().filter(ShippedFile::loaded).toList();
  }

  /** One item of the consumer's link line. */
  public sealed interface Link {}

  /** Words for the compiler driver, such as {@code -lm} or {@code -framework Metal}. */
  public record Flag(String text) implements Link {}

  /**
   * A target that {@code find_dependency} provides.
   *
   * @param visible whether its headers and definitions reach the consumer
   * @param implied whether only other such targets link it; another version of its package may not
   *     have it
   * @param flags the same library for those who do not use CMake
   */
  public record ImportedTarget(String name, boolean visible, boolean implied, List<String> flags)
      implements Link {
    public ImportedTarget(String name, boolean visible) {
      this(name, visible, false, List.of());
    }
  }

  /**
   * A shipped shared library or import library.
   *
   * @param alwaysNeeded whether a program must name it even if it calls nothing in it
   */
  public record Shipped(String fileName, boolean alwaysNeeded) implements Link {}

  /**
   * A package for {@code find_dependency}.
   *
   * @param version the arguments that ask for one, such as {@code 2.1 EXACT}
   * @param nativePackage set for the plugin's own
   */
  public record PackageReference(
      String name,
      List<String> version,
      boolean config,
      List<String> components,
      List<String> optionalComponents,
      @Nullable NativePackage nativePackage) {
    /** With this version, unless it has one. */
    public PackageReference orVersion(@Nullable String other) {
      return other == null || !version.isEmpty()
          ? this
          : new PackageReference(
              name, List.of(other), config, components, optionalComponents, nativePackage);
    }
  }

  /**
   * A file and the name under which it ships; {@code loaded} is false for a mere import library.
   */
  public record ShippedFile(Path file, String name, boolean loaded) {}
}
