package io.github.staticlib.objectfile;

import io.github.staticlib.objectfile.ElfLayout.Entry;
import io.github.staticlib.objectfile.ElfLayout.Section;
import io.github.staticlib.objectfile.Symbol.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the global symbols of an ELF object. */
final class ElfReader {
  private static final int SHF_ALLOC = 2;
  private static final int SHF_GROUP = 0x200;
  private static final int SHT_LLVM_LTO = 0x6fff4c0c;
  private static final int GRP_COMDAT = 1;
  private static final int STV_INTERNAL = 1;
  private static final int STV_HIDDEN = 2;

  private final ElfLayout elf;
  private final StringTable sectionNames;
  private final GccLtoSymbols gccLto;
  private boolean holdsBitcode;
  private @Nullable Section symbolTable;
  private @Nullable ByteView extendedIndexes;
  private @Nullable BitSet comdatSections;

  private ElfReader(ElfLayout elf) {
    this.elf = elf;
    this.sectionNames = elf.sectionNames();
    this.gccLto = new GccLtoSymbols(elf.bytes());
  }

  static ObjectFile read(ElfLayout elf) {
    ElfReader reader = new ElfReader(elf);
    for (int index = 1; index < elf.sectionCount(); index++) {
      reader.noteSection(index);
    }
    return new ObjectFile(
        ObjectFormat.ELF,
        elf.cpu(),
        reader.holdsBitcode || reader.gccLto.isPresent(),
        reader.gccLto.combineWith(reader.symbols()));
  }

  private void noteSection(int index) {
    switch (elf.sectionType(index)) {
      case ElfLayout.SHT_SYMTAB -> symbolTable = elf.section(index);
      case ElfLayout.SHT_SYMTAB_SHNDX -> extendedIndexes = elf.content(elf.section(index));
      case SHT_LLVM_LTO -> holdsBitcode = true;
      case ElfLayout.SHT_PROGBITS -> {
        if ((elf.sectionFlags(index) & SHF_ALLOC) == 0) {
          noteUnloadedSection(elf.section(index));
        }
      }
      default -> {}
    }
  }

  private void noteUnloadedSection(Section section) {
    if (sectionNames.startsWith(section.name(), GccLtoSymbols.SECTION_PREFIX)) {
      gccLto.add(elf.content(section));
    }
    holdsBitcode |= sectionNames.startsWith(section.name(), ".llvm.lto\0");
  }

  private List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>();
    Section table = symbolTable;
    if (table != null) {
      StringTable names =
          table.link() == elf.sectionNamesIndex() ? sectionNames : elf.strings(table.link());
      int count = elf.symbolCount(table);
      // Local symbols come first, and the header says how many they are.
      for (int index = Math.max(1, table.info()); index < count; index++) {
        addSymbol(elf.symbol(table, index), index, names, symbols);
      }
    }
    return symbols;
  }

  private void addSymbol(Entry entry, int index, StringTable names, List<Symbol> symbols) {
    if (entry.binding() != ElfLayout.STB_LOCAL) {
      String name = names.at(entry.name());
      if (!name.isEmpty()) {
        symbols.add(symbol(name, entry, index));
      }
    }
  }

  private Symbol symbol(String name, Entry entry, int index) {
    boolean hidden = entry.visibility() == STV_HIDDEN || entry.visibility() == STV_INTERNAL;
    boolean weak = entry.binding() == ElfLayout.STB_WEAK;
    int section = entry.section();
    if (section == ElfLayout.SHN_UNDEF) {
      return new Symbol(name, weak ? Kind.WEAK_UNDEFINED : Kind.UNDEFINED, hidden);
    }
    if (section == ElfLayout.SHN_ABS) {
      return weak
          ? new Symbol(name, Kind.WEAK, hidden)
          : Symbol.absolute(name, hidden, entry.value());
    }
    if (section == ElfLayout.SHN_XINDEX) {
      section = extendedIndex(index);
    } else if (section >= ElfLayout.SHN_LORESERVE) {
      // SHN_COMMON, or a processor's own kind of it for small or large data.
      return new Symbol(name, Kind.COMMON, hidden);
    }
    if (entry.binding() == ElfLayout.STB_GNU_UNIQUE || isFolded(section, weak)) {
      return Symbol.inComdat(name, hidden);
    }
    return new Symbol(name, weak ? Kind.WEAK : Kind.STRONG, hidden);
  }

  private int extendedIndex(int symbolIndex) {
    if (extendedIndexes == null) {
      throw new MalformedObjectException("it lacks its table of extended section indexes");
    }
    return extendedIndexes.i32(4L * symbolIndex);
  }

  /** Whether the linker keeps one copy of the section. */
  private boolean isFolded(int section, boolean weak) {
    if ((elf.sectionFlags(section) & SHF_GROUP) != 0) {
      // A weak symbol may repeat in any kind of group, which saves reading the groups.
      return weak || comdatSections().get(section);
    }
    return sectionNames.startsWith(elf.section(section).name(), ".gnu.linkonce.");
  }

  private BitSet comdatSections() {
    if (comdatSections == null) {
      comdatSections = new BitSet();
      long entries = 0;
      for (int index = 1; index < elf.sectionCount(); index++) {
        if (elf.sectionType(index) == ElfLayout.SHT_GROUP) {
          ByteView group = elf.content(elf.section(index));
          entries += group.size() / 4;
          if (entries > 2L * elf.sectionCount()) {
            throw new MalformedObjectException("its groups list more sections than it has");
          }
          markComdatMembers(group, comdatSections);
        }
      }
    }
    return comdatSections;
  }

  private void markComdatMembers(ByteView group, BitSet marks) {
    if ((group.i32(0) & GRP_COMDAT) != 0) {
      for (int at = 4; at < group.size(); at += 4) {
        marks.set(elf.section(group.i32(at)).index());
      }
    }
  }
}
