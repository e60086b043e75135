package io.github.staticlib.archive.hiding;

import java.util.ArrayList;
import java.util.List;

/**
 * What a symbol stands for in the source. A thunk, a guard variable or a local static has the name
 * of the function or variable that it serves. The tables of a class read as members of it, such as
 * {@code acme::Widget::`vtable'}.
 *
 * @param text all that the demangler printed
 * @param name the qualified name, with no return type and no parameters
 * @param parameters such as {@code (int)}, or empty
 * @param qualifiers what follows the parameters, such as {@code const}
 * @param mentioned every qualified name in the text, argument types included
 */
record SourceName(
    String text,
    String name,
    String parameters,
    String qualifiers,
    Role role,
    List<String> mentioned) {

  enum Role {
    /** A C name, or one that no demangler could read. */
    OPAQUE,
    FUNCTION,
    VARIABLE,
    /** A vtable, type information, or other data that the compiler makes for a class. */
    TABLE
  }

  static SourceName opaque(String name) {
    return new SourceName(name, name, "", "", Role.OPAQUE, List.of());
  }

  String signature() {
    return name + parameters + qualifiers;
  }

  /** Every way in which a pattern may spell this name. */
  List<String> spellings() {
    List<String> spellings = new ArrayList<>(List.of(name));
    if (name.contains("<")) {
      spellings.add(Brackets.withoutTemplateArguments(name));
    }
    if (!parameters.isEmpty()) {
      spellings.add(name + parameters);
      spellings.add(signature());
    }
    return spellings;
  }

  /** The class or namespace around the name; empty for the global one. */
  String scope() {
    return Brackets.scopeOf(name);
  }

  /** The outermost class or namespace, without template arguments; empty for a global name. */
  String root() {
    return rootOf(Brackets.withoutTemplateArguments(scope()));
  }

  static String rootOf(String qualifiedName) {
    int end = qualifiedName.indexOf("::");
    return end < 0 ? qualifiedName : qualifiedName.substring(0, end);
  }

  /** Whether the scope is certainly a class, which a symbol shows only for some members. */
  boolean provesClass() {
    String plain = Brackets.withoutTemplateArguments(name);
    String member = plain.substring(plain.lastIndexOf(':') + 1);
    return role == Role.TABLE
        || member.startsWith("~")
        || ("::" + plain).endsWith("::" + member + "::" + member);
  }
}
