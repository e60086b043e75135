package io.github.staticlib.objectfile.elf;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.GccLtoSymbols;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.NameTable;
import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.ObjectFormat;
import io.github.staticlib.objectfile.StringTable;
import io.github.staticlib.objectfile.Symbol;
import io.github.staticlib.objectfile.Symbol.Kind;
import io.github.staticlib.objectfile.SymbolList;
import io.github.staticlib.objectfile.elf.ElfLayout.Section;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lists the global symbols of an ELF object. */
public final class ElfReader {
  private static final int SHF_GROUP = 0x200;
  private static final int SHT_LLVM_LTO = 0x6fff4c0c;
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

  public static ObjectFile read(ElfLayout elf, NameTable names) {
    ElfReader reader = new ElfReader(elf);
    reader.noteSections();
    return new ObjectFile(
        ObjectFormat.ELF,
        elf.cpu(),
        reader.holdsBitcode || reader.gccLto.isPresent(),
        reader.gccLto.combineWith(reader.symbols(names)));
  }

  private void noteSections() {
    for (int index = nextOfInterest(1);
        index < elf.sectionCount();
        index = nextOfInterest(index + 1)) {
      noteSection(index);
    }
  }

  /** Skips the thousands of sections that hold code and data, and their relocations and groups. */
  private int nextOfInterest(int from) {
    int index = from;
    for (; index < elf.sectionCount(); index++) {
      int type = elf.sectionType(index);
      if (type != ElfLayout.SHT_GROUP
          && type != ElfLayout.SHT_RELA
          && (elf.sectionFlags(index) & ElfLayout.SHF_ALLOC) == 0) {
        break;
      }
    }
    return index;
  }

  private void noteSection(int index) {
    switch (elf.sectionType(index)) {
      case ElfLayout.SHT_SYMTAB -> symbolTable = elf.section(index);
      case ElfLayout.SHT_SYMTAB_SHNDX -> extendedIndexes = elf.content(elf.section(index));
      case SHT_LLVM_LTO -> holdsBitcode = true;
      case ElfLayout.SHT_PROGBITS -> noteUnloadedSection(index);
      default -> {}
    }
  }

  private void noteUnloadedSection(int index) {
    if (sectionNames.startsWith(elf.sectionName(index), GccLtoSymbols.SECTION_PREFIX)) {
      gccLto.add(elf.content(elf.section(index)));
    }
    holdsBitcode |= sectionNames.startsWith(elf.sectionName(index), ".llvm.lto\0");
  }

  private List<Symbol> symbols(NameTable nameTable) {
    Section table = symbolTable;
    if (table == null) {
      return List.of();
    }
    StringTable names =
        table.link() == elf.sectionNamesIndex() ? sectionNames : elf.strings(table.link());
    // Local symbols come first, and the header says how many they are.
    int first = Math.max(0, Math.min(table.info(), elf.symbolCount(table)));
    int[] words = elf.content(table).from((long) first * elf.symbolSize()).words();
    SymbolList.Builder symbols = new SymbolList.Builder(elf.symbolCount(table) - first);
    addSymbols(symbols, names, words, first);
    return symbols.build(nameTable);
  }

  /** The hot loop of a merge. It works on an array, and stands alone to be quick to compile. */
  private void addSymbols(SymbolList.Builder symbols, StringTable names, int[] words, int first) {
    int stride = elf.symbolSize() / 4;
    int attributesWord = elf.is64Bit() ? 1 : 3;
    boolean bigEndian = elf.bytes().order() == ByteOrder.BIG_ENDIAN;
    int count = words.length / stride;
    for (int i = 0; i < count; i++) {
      int word = words[i * stride + attributesWord];
      int infoAndOther = bigEndian ? Integer.reverseBytes(word) : word;
      int section = bigEndian ? word & 0xffff : word >>> 16;
      addSymbol(symbols, names, words[i * stride], infoAndOther, section, first + i);
    }
  }

  private void addSymbol(
      SymbolList.Builder symbols,
      StringTable names,
      int name,
      int infoAndOther,
      int section,
      int index) {
    int binding = (infoAndOther >> 4) & 0xf;
    int length = binding == ElfLayout.STB_LOCAL ? 0 : names.lengthAt(name);
    if (length == 0) {
      return;
    }
    int visibility = (infoAndOther >> 8) & 3;
    boolean hidden = visibility == STV_HIDDEN || visibility == STV_INTERNAL;
    boolean weak = binding == ElfLayout.STB_WEAK;
    boolean comdat = false;
    Kind kind = Kind.WEAK;
    if (section == ElfLayout.SHN_UNDEF) {
      kind = weak ? Kind.WEAK_UNDEFINED : Kind.UNDEFINED;
    } else if (section < ElfLayout.SHN_LORESERVE || section == ElfLayout.SHN_XINDEX) {
      int home = section == ElfLayout.SHN_XINDEX ? extendedIndex(index) : section;
      comdat = binding == ElfLayout.STB_GNU_UNIQUE || isFolded(home, weak);
      kind = weak || comdat ? Kind.WEAK : Kind.STRONG;
    } else if (section != ElfLayout.SHN_ABS) {
      // SHN_COMMON, or a processor's own kind of it for small or large data.
      kind = Kind.COMMON;
    } else if (!weak) {
      long value = elf.symbol(Objects.requireNonNull(symbolTable), index).value();
      symbols.add(Symbol.absolute(names.at(name), hidden, value));
      return;
    }
    symbols.add(names.bytes(), name, length, kind, hidden, comdat);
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
    return sectionNames.startsWith(elf.sectionName(section), ".gnu.linkonce.");
  }

  private BitSet comdatSections() {
    if (comdatSections == null) {
      comdatSections = new BitSet();
      for (Section section : elf.comdatGroups()) {
        ByteView group = elf.content(section);
        for (int at = 4; at < group.size(); at += 4) {
          comdatSections.set(elf.section(group.i32(at)).index());
        }
      }
    }
    return comdatSections;
  }
}
