package io.github.staticlib.archive.hiding;

import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Tells where hiding stops short, and where it may go further than a consumer can bear. */
final class HidingWarnings {
  private static final String SECTION_START = "__start_";

  private final Map<Fate, List<Entity>> fates;
  private final List<String> warnings = new ArrayList<>();

  private HidingWarnings(Map<Fate, List<Entity>> fates) {
    this.fates = fates;
  }

  static List<String> of(Map<Fate, List<Entity>> fates, Library library, PublicTypes types) {
    HidingWarnings found = new HidingWarnings(fates);
    found.addVisible(library);
    found.addHidden(library, types);
    return List.copyOf(found.warnings);
  }

  private void addVisible(Library library) {
    add(
        "Not hidden, because a program can have only one allocator: %s.",
        with(Fate.ALLOCATOR), SourceName::name);
    add(
        "Not hidden, because they belong to the C or C++ runtime or to the linker: %s.",
        with(Fate.RUNTIME), SourceName::signature);
    add(
        "Not hidden, because the Objective-C runtime finds classes by name: %s.",
        with(Fate.OBJECTIVE_C), SourceName::name);
    add(
        "Not hidden, because the rest of that code is outside the library: inline code of %s.",
        with(Fate.FOREIGN_INLINE), SourceName::root);
    add(
        "Not hidden, so that consumers can catch and cast them: the type information of %s.",
        with(Fate.OWN_TYPE), SourceName::scope);
    add(
        "Not hidden, because the linker joins sections of one name: the entries of section %s.",
        library.needed().stream().filter(entity -> entity.name().startsWith(SECTION_START)),
        source -> source.name().substring(SECTION_START.length()));
  }

  private void addHidden(Library library, PublicTypes types) {
    add(
        "Exported code uses hidden classes: %s. If consumers catch, derive from or call one, add"
            + " its name as an <export>.",
        with(Fate.HIDDEN).filter(types::isTypeInformationUsedByExports), SourceName::scope);
    add(
        "Hidden, so a consumer that uses them through a header gets its own copy: the variables"
            + " of %s. Add an <export> for those that must exist once.",
        with(Fate.HIDDEN).filter(types::isOwnInlineVariable), SourceName::name);
    if (library.lacksDemangler()
        && with(Fate.HIDDEN).anyMatch(entity -> Entity.isMangled(entity.name()))) {
      warnings.add(
          "No demangler was found, so the library keeps private copies of standard-library"
              + " templates and of all type information. Put c++filt, llvm-cxxfilt or"
              + " llvm-undname on the PATH.");
    }
  }

  private Stream<Entity> with(Fate fate) {
    return fates.getOrDefault(fate, List.of()).stream();
  }

  private void add(String sentence, Stream<Entity> entities, Function<SourceName, String> shown) {
    List<String> names = entities.map(Entity::source).map(shown).distinct().sorted().toList();
    if (!names.isEmpty()) {
      warnings.add(sentence.replace("%s", RawNames.decode(Words.firstFew(names))));
    }
  }
}
