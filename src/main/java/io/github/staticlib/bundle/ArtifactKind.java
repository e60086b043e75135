package io.github.staticlib.bundle;

import io.github.staticlib.manifest.Manifest;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.request.Values;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The artifacts that {@code <attach>} can name. */
public enum ArtifactKind {
  PACKAGE(""),
  HEADERS("-headers"),
  ARCHIVE(""),
  CMAKE("-cmake"),
  SBOM("-cyclonedx"),
  OBJECTS("-objects");

  private final String suffix;

  ArtifactKind(String suffix) {
    this.suffix = suffix;
  }

  public String classifier(Manifest manifest) {
    return manifest.classifier() + suffix;
  }

  public String type(Manifest manifest) {
    return this == ARCHIVE
        ? manifest.library().substring(manifest.library().lastIndexOf('.') + 1)
        : this == SBOM ? "json" : "zip";
  }

  /** Whether this kind of zip holds a file of the package tree. */
  public boolean holds(String path) {
    return switch (this) {
      case PACKAGE -> true;
      case HEADERS -> path.startsWith(Layout.INCLUDE);
      case CMAKE -> path.startsWith(Layout.CMAKE) || path.endsWith(".cmake");
      case ARCHIVE, SBOM, OBJECTS -> false;
    };
  }

  /** No names stand for the usual ones. */
  public static Set<ArtifactKind> named(List<String> names) {
    List<String> choices =
        Arrays.stream(values()).map(kind -> kind.name().toLowerCase(Locale.ROOT)).toList();
    Set<ArtifactKind> kinds = EnumSet.noneOf(ArtifactKind.class);
    names.forEach(
        name -> kinds.add(valueOf(Values.oneOf("attach", name, choices).toUpperCase(Locale.ROOT))));
    return kinds.isEmpty() ? EnumSet.complementOf(EnumSet.of(OBJECTS)) : kinds;
  }
}
