package io.github.staticlib.archive.hiding;

import io.github.staticlib.archive.hiding.Library.Unit;
import io.github.staticlib.archive.hiding.SourceName.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The classes that a consumer may catch, derive from or cast to although no pattern names them.
 * Only those with compiled members matter: a consumer makes its own type information for the rest.
 */
final class PublicTypes {
  private final Set<String> exportedScopes = new HashSet<>();
  private final Set<String> compiled = new HashSet<>();
  private final Set<String> besideExports = new HashSet<>();
  private final Set<String> usedByExports = new HashSet<>();

  PublicTypes(Library library, Exports exports) {
    for (Unit unit : library.units()) {
      List<Entity> strong = unit.defined().stream().filter(Entity::strong).toList();
      List<String> scopes = strong.stream().map(entity -> entity.source().scope()).toList();
      compiled.addAll(scopes);
      // No class crosses a C interface.
      List<Entity> named =
          strong.stream()
              .filter(exports::name)
              .filter(one -> Entity.isMangled(one.name()))
              .toList();
      named.forEach(entity -> addScopes(entity.source().scope()));
      if (!named.isEmpty()) {
        besideExports.addAll(scopes);
        unit.used().stream()
            .filter(Entity::isTypeInfo)
            .forEach(entity -> usedByExports.add(entity.source().scope()));
      }
    }
  }

  /** Whether the class shares a source file or a namespace with an exported C++ name. */
  boolean isOwnTypeInformation(Entity entity) {
    String type = entity.source().scope();
    return isCompiledTypeInformation(entity)
        && (besideExports.contains(type) || exportedScopes.contains(Brackets.scopeOf(type)));
  }

  /** Whether the source file of an exported C++ name throws, catches or derives from the class. */
  boolean isTypeInformationUsedByExports(Entity entity) {
    return isCompiledTypeInformation(entity) && usedByExports.contains(entity.source().scope());
  }

  /** Whether this is an inline variable, or an inline function's static, near exported names. */
  boolean isOwnInlineVariable(Entity entity) {
    return !entity.strong()
        && entity.source().role() == Role.VARIABLE
        && exportedScopes.contains(entity.source().root());
  }

  private boolean isCompiledTypeInformation(Entity entity) {
    return (entity.isTypeInfo() || entity.isTypeName())
        && entity.source().role() == Role.TABLE
        && compiled.contains(entity.source().scope());
  }

  private void addScopes(String innermost) {
    for (String scope = innermost; !scope.isEmpty(); scope = Brackets.scopeOf(scope)) {
      if (!WellKnownNames.isStandard(SourceName.rootOf(scope))) {
        exportedScopes.add(scope);
      }
    }
  }
}
