package io.github.staticlib.objectfile.coff;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.Bytes;
import io.github.staticlib.objectfile.DerivedNames;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.StringTable;
import io.github.staticlib.objectfile.SymbolEdits;
import io.github.staticlib.objectfile.coff.CoffLayout.Entry;
import io.github.staticlib.objectfile.coff.CoffLayout.Section;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Edits a COFF object. Symbols keep their indexes; the symbol and string tables are new. */
public final class CoffEditor {
  private static final int CLASS_FILE = 103;

  private final CoffLayout coff;
  private final SymbolEdits edits;
  private final Bytes file;
  private final Bytes symbols;
  private final CoffSections sections;
  private final StringTable oldNames;
  private final CoffNames names = new CoffNames();
  private final Map<Integer, Integer> newIndexes = new HashMap<>();

  private CoffEditor(CoffLayout coff, SymbolEdits edits) {
    this.coff = coff;
    this.edits = edits;
    ByteView bytes = coff.bytes();
    boolean tablesLast =
        coff.symbolTableOffset() != 0
            && coff.stringTableOffset() + coff.stringTable().size() == bytes.size();
    file = Bytes.copyOf(tablesLast ? bytes.slice(0, coff.symbolTableOffset()) : bytes);
    symbols =
        Bytes.copyOf(bytes.table(coff.symbolTableOffset(), coff.symbolCount(), coff.symbolSize()));
    sections = new CoffSections(coff, file);
    oldNames = new StringTable(coff.stringTable());
  }

  public static ByteBuffer apply(ByteView bytes, SymbolEdits edits) {
    if (!CoffLayout.hasAnonymousHeader(bytes) || CoffLayout.isBigObject(bytes)) {
      return new CoffEditor(new CoffLayout(bytes), edits).edit();
    }
    if (edits.addsSymbols() || !edits.undefine().isEmpty()) {
      throw new MalformedObjectException(
          "it is a DLL import or was compiled with /GL, so its symbols cannot be changed");
    }
    return Bytes.copyOf(bytes).toBuffer();
  }

  private ByteBuffer edit() {
    List<Entry> entries = coff.symbols();
    entries.stream().filter(CoffEditor::isGlobalDefinition).forEach(this::noteDefinition);
    // Section names go first into the string table, where their short offsets can reach them.
    CoffDirectives directives = new CoffDirectives(edits, "x86_32".equals(coff.cpu()));
    for (int number = 1; number <= coff.sectionCount(); number++) {
      Section section = coff.section(number);
      String name = newName(section);
      names.putSectionName(file, section.position(), name);
      if (name.equals(".drectve")) {
        sections.renameInDirectives(section, directives);
      }
    }
    entries.forEach(this::editSymbol);
    for (int number = 1; number <= coff.sectionCount() && !newIndexes.isEmpty(); number++) {
      sections.retarget(coff.section(number), newIndexes);
    }
    edits.addDefined().forEach(name -> add(name, CoffLayout.SECTION_ABSOLUTE));
    edits.addUndefined().forEach(name -> add(name, CoffLayout.SECTION_UNDEFINED));

    int tableFields = coff.isBig() ? 48 : 8;
    file.put32(tableFields, file.size());
    file.put32(tableFields + 4L, symbols.size() / coff.symbolSize());
    return file.add(symbols.view()).add(names.finish()).toBuffer();
  }

  private String newName(Section section) {
    return edits.sections().getOrDefault(coff.name(section), sections.newName(section));
  }

  private void noteDefinition(Entry symbol) {
    String name = coff.name(symbol);
    String newName = edits.newName(name);
    if (!newName.equals(name)) {
      sections.noteRenamedDefinition(symbol, name, newName);
    }
  }

  private void editSymbol(Entry symbol) {
    long at = symbol.position() - coff.symbolTableOffset();
    String name = coff.name(symbol);
    String newName = name;
    switch (symbol.storageClass()) {
      case CoffLayout.CLASS_EXTERNAL -> {
        newName = newGlobalName(name);
        if (edits.undefine().contains(name)) {
          newName = undefine(symbol, at, newName);
        }
      }
      case CoffLayout.CLASS_WEAK_EXTERNAL -> newName = edits.newName(name);
      case CLASS_FILE -> keepFileName(symbol, at + coff.symbolSize());
      default -> {
        if (isSectionSymbol(symbol, name)) {
          newName = newName(coff.section(symbol.section()));
          sections.updateDefinitionRecord(symbol.section(), symbols, at + coff.symbolSize());
        }
      }
    }
    names.putSymbolName(symbols, at, newName);
  }

  private String newGlobalName(String name) {
    String newName = edits.newName(name);
    if (newName.equals(name) && name.startsWith(DerivedNames.WEAK_DEFAULT)) {
      int end = name.indexOf('.', DerivedNames.WEAK_DEFAULT.length());
      return end < 0 ? name : edits.newNameBefore(name, end);
    }
    return newName;
  }

  /**
   * The definition stays as a local symbol, because its COMDAT section and its unwind tables need
   * one. Relocations move to a new reference. Returns the name of the old entry.
   */
  private String undefine(Entry symbol, long at, String name) {
    if (symbol.section() == CoffLayout.SECTION_UNDEFINED) {
      // A common symbol is a reference with a size.
      symbols.put32(at + 8, 0);
      return name;
    }
    symbols.put8(at + coff.symbolSize() - 2, CoffLayout.CLASS_STATIC);
    newIndexes.put(symbol.index(), add(name, CoffLayout.SECTION_UNDEFINED));
    // GNU ld would fold COMDAT sections whose symbols have one name, even local ones.
    return name + ".shadowed";
  }

  private int add(String name, int section) {
    long at = symbols.grow(coff.symbolSize());
    names.putSymbolName(symbols, at, name);
    if (coff.isBig()) {
      symbols.put32(at + 12, section);
    } else {
      symbols.put16(at + 12, section);
    }
    symbols.put8(at + coff.symbolSize() - 2, CoffLayout.CLASS_EXTERNAL);
    return (int) (at / coff.symbolSize());
  }

  /** GNU as puts a long source file name into the string table. */
  private void keepFileName(Entry symbol, long record) {
    if (symbol.auxiliaryCount() > 0) {
      ByteView auxiliary = coff.auxiliary(symbol);
      if (auxiliary.i32(0) == 0 && auxiliary.i32(4) != 0) {
        symbols.put32(record + 4, names.offsetOf(oldNames.at(auxiliary.u32(4))));
      }
    }
  }

  private boolean isSectionSymbol(Entry symbol, String name) {
    return symbol.section() > 0
        && symbol.auxiliaryCount() > 0
        && name.equals(coff.name(coff.section(symbol.section())));
  }

  private static boolean isGlobalDefinition(Entry symbol) {
    return symbol.storageClass() == CoffLayout.CLASS_EXTERNAL && symbol.section() > 0;
  }
}
