package io.github.staticlib.objectfile.elf;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.StringTable;
import io.github.staticlib.objectfile.elf.ElfLayout.Entry;
import io.github.staticlib.objectfile.elf.ElfLayout.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Renames the groups and link-once sections that define renamed symbols. Under its old name, one
 * would be dropped for the consumer's copy, which lacks the new symbols.
 */
final class ElfComdats {
  private static final String LINK_ONCE = ".gnu.linkonce.";

  private record Definition(int index, String name, String newName) {
    boolean renamed() {
      return !name.equals(newName);
    }

    /** Gives another name the same prefix, so that it comes out alike in every object. */
    String renameAlike(String other) {
      return newName.endsWith(name)
          ? newName.substring(0, newName.length() - name.length()) + other
          : newName + "." + other;
    }
  }

  private final ElfLayout elf;
  private final ElfSymbolTable symbols;
  private final ElfOutput output;
  private final Map<Integer, List<Definition>> bySection = new TreeMap<>();
  private boolean anyRenamed;

  ElfComdats(ElfLayout elf, ElfSymbolTable symbols, ElfOutput output) {
    this.elf = elf;
    this.symbols = symbols;
    this.output = output;
  }

  void noteDefinition(int index, String name, String newName) {
    int section = symbols.sectionOf(index);
    if (section != 0) {
      Definition definition = new Definition(index, name, newName);
      bySection.computeIfAbsent(section, key -> new ArrayList<>()).add(definition);
      anyRenamed |= definition.renamed();
    }
  }

  void followTheirSymbols() {
    if (!anyRenamed) {
      return;
    }
    StringTable sectionNames = elf.sectionNames();
    for (Section group : elf.comdatGroups()) {
      renameGroup(group, takeDefinitions(elf.content(group)), sectionNames);
    }
    bySection.forEach((index, found) -> renameLinkOnce(elf.section(index), found, sectionNames));
  }

  private List<Definition> takeDefinitions(ByteView group) {
    List<Definition> definitions = new ArrayList<>();
    for (int at = 4; at < group.size(); at += 4) {
      definitions.addAll(bySection.getOrDefault(group.i32(at), List.of()));
      bySection.remove(group.i32(at));
    }
    return definitions;
  }

  private void renameGroup(Section group, List<Definition> definitions, StringTable sectionNames) {
    Optional<Definition> model = splitOff(definitions);
    if (model.isEmpty()
        || definitions.stream().anyMatch(one -> one.index() == group.info() && one.renamed())) {
      return;
    }
    Entry signature = symbols.get(group.info());
    boolean bySectionName = signature.type() == ElfSymbolTable.STT_SECTION;
    String oldName =
        bySectionName
            ? sectionNames.at(elf.section(symbols.sectionOf(group.info())).name())
            : symbols.name(signature);
    String newName = model.get().renameAlike(oldName);
    if (signature.binding() == ElfLayout.STB_LOCAL && !bySectionName) {
      symbols.rename(signature, newName);
    } else {
      output.setInfo(group, symbols.add(newName, ElfLayout.STB_WEAK, ElfLayout.SHN_ABS));
    }
  }

  private void renameLinkOnce(
      Section section, List<Definition> definitions, StringTable sectionNames) {
    Optional<Definition> model =
        sectionNames.startsWith(section.name(), LINK_ONCE)
            ? splitOff(definitions)
            : Optional.empty();
    if (model.isPresent()) {
      // In .gnu.linkonce.t.name, the letters tell linker scripts what the section holds.
      String name = sectionNames.at(section.name());
      String symbol = model.get().name();
      int key =
          name.endsWith("." + symbol)
              ? name.length() - symbol.length()
              : Math.max(LINK_ONCE.length(), name.indexOf('.', LINK_ONCE.length()) + 1);
      String newName = name.substring(0, key) + model.get().renameAlike(name.substring(key));
      output.file().put32(section.position(), output.addName(elf.sectionNamesIndex(), newName));
    }
  }

  /**
   * Returns a renamed definition, if there is one. The sections will then be linked beside the
   * consumer's copy, so the definitions that keep their names become weak.
   */
  private Optional<Definition> splitOff(List<Definition> definitions) {
    Optional<Definition> model =
        definitions.stream()
            .filter(Definition::renamed)
            .min(Comparator.comparing(Definition::name));
    if (model.isPresent()) {
      definitions.stream()
          .filter(definition -> !definition.renamed())
          .forEach(definition -> symbols.weaken(symbols.get(definition.index())));
    }
    return model;
  }
}
