package io.github.staticlib.archive.hiding;

import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Warns of symbols that cannot be hidden, and of hidden ones that consumers may need. */
final class HidingWarnings {
  private static final String SECTION_START = "__start_";

  private final Map<Visibility, List<Entity>> byVisibility;
  private final List<String> warnings = new ArrayList<>();

  private HidingWarnings(Map<Visibility, List<Entity>> byVisibility) {
    this.byVisibility = byVisibility;
  }

  static List<String> of(
      Map<Visibility, List<Entity>> byVisibility, Library library, PublicTypes types) {
    HidingWarnings found = new HidingWarnings(byVisibility);
    found.addVisible(library);
    found.addHidden(library, types);
    return List.copyOf(found.warnings);
  }

  private void addVisible(Library library) {
    add(
        "Not hidden, because a program can have only one allocator: %s.",
        with(Visibility.ALLOCATOR), SourceName::name);
    add(
        "Not hidden, because they belong to the C or C++ runtime or to the linker: %s.",
        with(Visibility.RUNTIME), SourceName::signature);
    add(
        "Not hidden, because the Objective-C runtime finds classes by name: %s.",
        with(Visibility.OBJECTIVE_C), SourceName::name);
    add(
        "Not hidden, because it belongs to a library that is not merged: inline code of %s.",
        with(Visibility.FOREIGN_INLINE), SourceName::root);
    add(
        "Not hidden, so that consumers can catch and cast them: the type information of %s.",
        with(Visibility.OWN_TYPE), SourceName::scope);
    add(
        "Not hidden, because the linker joins sections that have the same name: the entries of section %s.",
        library.needed().stream().filter(entity -> entity.name().startsWith(SECTION_START)),
        source -> source.name().substring(SECTION_START.length()));
  }

  private void addHidden(Library library, PublicTypes types) {
    add(
        "Exported code uses hidden classes: %s. If consumers catch, derive from or call one, add"
            + " its name as an <export>.",
        with(Visibility.HIDDEN).filter(types::isTypeInformationUsedByExports), SourceName::scope);
    add(
        "The variables of %s are hidden, so a consumer that uses them through a header gets its own copy."
            + " Add an <export> for each variable that must exist only once.",
        with(Visibility.HIDDEN).filter(types::isOwnInlineVariable), SourceName::name);
    if (library.lacksDemangler()
        && with(Visibility.HIDDEN).anyMatch(entity -> Entity.isMangled(entity.name()))) {
      warnings.add(
          "No demangler was found, so the library keeps private copies of standard-library"
              + " templates and of all type information. Put c++filt, llvm-cxxfilt or"
              + " llvm-undname on the PATH.");
    }
  }

  private Stream<Entity> with(Visibility visibility) {
    return byVisibility.getOrDefault(visibility, List.of()).stream();
  }

  private void add(String sentence, Stream<Entity> entities, Function<SourceName, String> shown) {
    List<String> names = entities.map(Entity::source).map(shown).distinct().sorted().toList();
    if (!names.isEmpty()) {
      warnings.add(sentence.replace("%s", RawNames.decode(Words.firstFew(names))));
    }
  }
}
