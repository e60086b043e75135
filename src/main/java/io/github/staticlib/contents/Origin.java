package io.github.staticlib.contents;

import java.nio.file.Path;
import java.util.Map;

/**
 * A component as one record describes it.
 *
 * @param root the folder of its files, or else one of them
 * @param licences those that do not lie beside its files, by path below the licence folder
 */
record Origin(
    Component.Identity identity,
    Component.Source source,
    String foundBy,
    Path root,
    Map<String, Path> licences) {
  Origin(Component.Identity identity, String foundBy, Path root) {
    this(identity, Component.Source.NONE, foundBy, root, Map.of());
  }

  Origin named(String name) {
    Component.Identity renamed =
        new Component.Identity(
            name, identity.version(), identity.purl(), identity.cpe(), identity.license());
    return new Origin(renamed, source, foundBy, root, licences);
  }
}
