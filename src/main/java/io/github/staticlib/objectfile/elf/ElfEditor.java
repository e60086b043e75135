package io.github.staticlib.objectfile.elf;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.StringTable;
import io.github.staticlib.objectfile.SymbolEdits;
import io.github.staticlib.objectfile.elf.ElfLayout.Entry;
import io.github.staticlib.objectfile.elf.ElfLayout.Section;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Edits an ELF object. Symbols keep their indexes, so relocations need no change. */
public final class ElfEditor {
  private ElfEditor() {}

  public static ByteBuffer apply(ByteView bytes, SymbolEdits edits) {
    ElfLayout elf = new ElfLayout(bytes);
    if (edits.addsSymbols() && elf.findSection(ElfLayout.SHT_SYMTAB).isEmpty()) {
      elf = new ElfOutput(elf).withSymbolTable();
    }
    ElfOutput output = new ElfOutput(elf);
    Optional<Section> table = elf.findSection(ElfLayout.SHT_SYMTAB);
    if (table.isPresent()) {
      ElfSymbolTable symbols = new ElfSymbolTable(elf, table.get(), output);
      ElfComdats comdats = new ElfComdats(elf, symbols, output);
      for (int index = 1; index < symbols.count(); index++) {
        edit(index, symbols, comdats, edits);
      }
      comdats.followTheirSymbols();
      for (String name : edits.addDefined()) {
        symbols.add(name, ElfLayout.STB_GLOBAL, ElfLayout.SHN_ABS);
      }
      for (String name : edits.addUndefined()) {
        symbols.add(name, ElfLayout.STB_GLOBAL, ElfLayout.SHN_UNDEF);
      }
    }
    if (!edits.sections().isEmpty()) {
      renameSections(elf, output, edits);
    }
    return output.finish();
  }

  private static void renameSections(ElfLayout elf, ElfOutput output, SymbolEdits edits) {
    StringTable names = elf.sectionNames();
    for (int index = 1; index < elf.sectionCount(); index++) {
      Section section = elf.section(index);
      String name = edits.sections().get(names.at(section.name()));
      if (name != null) {
        output.file().put32(section.position(), output.addName(elf.sectionNamesIndex(), name));
      }
    }
  }

  private static void edit(
      int index, ElfSymbolTable symbols, ElfComdats comdats, SymbolEdits edits) {
    Entry symbol = symbols.get(index);
    if (symbol.binding() == ElfLayout.STB_LOCAL) {
      return;
    }
    String name = symbols.name(symbol);
    boolean defined = symbol.section() != ElfLayout.SHN_UNDEF;
    String newName = edits.newName(name);
    // A reference to f@GLIBC_2.2.5 does not mean the library's own f.
    if (defined && newName.equals(name) && name.indexOf('@') > 0) {
      newName = edits.newNameBefore(name, name.indexOf('@'));
    }
    if (defined && edits.undefine().contains(name)) {
      symbols.undefine(index);
      // Only a definition can be the default version.
      newName = newName.replace("@@", "@");
    } else if (defined) {
      comdats.noteDefinition(index, name, newName);
    }
    if (!newName.equals(name)) {
      symbols.rename(symbol, newName);
    }
  }
}
