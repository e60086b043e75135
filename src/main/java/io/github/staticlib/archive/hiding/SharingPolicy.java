package io.github.staticlib.archive.hiding;

import static java.util.stream.Collectors.toCollection;

import io.github.staticlib.archive.hiding.SourceName.Role;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** What has to stay shared with the consumer, beyond what the user exports. */
final class SharingPolicy {
  private final Library library;
  private final Exports exports;
  private final PublicTypes types;
  private final Set<String> foreignRoots;

  SharingPolicy(Library library, Exports exports, PublicTypes types) {
    this.library = library;
    this.exports = exports;
    this.types = types;
    foreignRoots = foreignRoots(library);
  }

  Visibility decide(Entity entity) {
    if (exports.include(entity)
        || is(WellKnownNames.ENTRY_POINTS, entity)
        || is(WellKnownNames.COMPILER_HELPERS, entity)) {
      return Visibility.VISIBLE;
    }
    // A weak type name is the same text in every version. Sharing it lets runtimes that compare
    // its address recognise a type on both sides, while each side keeps its own list of bases.
    if (entity.isTypeName() && !entity.strong()) {
      return Visibility.VISIBLE;
    }
    if (is(WellKnownNames.ALLOCATOR, entity)) {
      return Visibility.ALLOCATOR;
    }
    if (is(WellKnownNames.RUNTIME, entity) || isWrapped(entity)) {
      return Visibility.RUNTIME;
    }
    if (is(WellKnownNames.OBJECTIVE_C, entity)) {
      return Visibility.OBJECTIVE_C;
    }
    if (types.isOwnTypeInformation(entity)) {
      return Visibility.OWN_TYPE;
    }
    return entity.source().role() == Role.OPAQUE || is(WellKnownNames.RUST, entity)
        ? Visibility.HIDDEN
        : decideByNames(entity);
  }

  /** A template or an operator is shared only if everything that it is made of is. */
  private Visibility decideByNames(Entity entity) {
    SourceName source = entity.source();
    boolean overExportedType = false;
    for (String name : source.mentioned()) {
      String root = SourceName.rootOf(name);
      if (!WellKnownNames.isStandard(root) && !foreignRoots.contains(root)) {
        if (!exports.includeType(name)) {
          return Visibility.HIDDEN;
        }
        overExportedType = true;
      }
    }
    if (WellKnownNames.isStandard(source.root())) {
      return entity.strong() && !overExportedType ? Visibility.RUNTIME : Visibility.VISIBLE;
    }
    if (foreignRoots.contains(source.root())) {
      return Visibility.FOREIGN_INLINE;
    }
    boolean operator = source.name().startsWith("operator") && source.scope().isEmpty();
    return operator && overExportedType ? Visibility.VISIBLE : Visibility.HIDDEN;
  }

  /** The linker's {@code --wrap} ties these names to the plain one. */
  private boolean isWrapped(Entity entity) {
    return library.mentions("__wrap_" + entity.name())
        || library.mentions("__real_" + entity.name());
  }

  /** Namespaces whose compiled code lies outside the library; it has only their inline code. */
  private static Set<String> foreignRoots(Library library) {
    Set<String> roots =
        library.needed().stream()
            .filter(entity -> !entity.name().startsWith("_ZTH"))
            .map(entity -> entity.source().root())
            .filter(root -> !root.isEmpty())
            .collect(toCollection(HashSet::new));
    library.defined().stream()
        .filter(Entity::strong)
        .forEach(entity -> roots.remove(entity.source().root()));
    return roots;
  }

  private static boolean is(Pattern names, Entity entity) {
    return names.matcher(entity.name()).matches();
  }
}
