package io.github.staticlib.objectfile.elf;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.Cpus;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.StringTable;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where things are in an ELF file of either width and byte order. */
public final class ElfLayout {
  public static final int ET_REL = 1;
  public static final int ET_DYN = 3;
  public static final int SHT_PROGBITS = 1;
  public static final int SHT_SYMTAB = 2;
  static final int SHT_STRTAB = 3;
  static final int SHT_RELA = 4;
  public static final int SHT_GROUP = 17;
  public static final int SHT_SYMTAB_SHNDX = 18;
  public static final int SHF_ALLOC = 2;
  private static final int GRP_COMDAT = 1;

  public static final int SHN_UNDEF = 0;
  public static final int SHN_LORESERVE = 0xff00;
  public static final int SHN_ABS = 0xfff1;
  public static final int SHN_XINDEX = 0xffff;
  public static final int STB_LOCAL = 0;
  public static final int STB_GLOBAL = 1;
  public static final int STB_WEAK = 2;
  public static final int STB_GNU_UNIQUE = 10;

  /**
   * A section header.
   *
   * @param position of the header in the file
   * @param name offset in {@link #sectionNames()}
   */
  public record Section(
      int index,
      long position,
      long name,
      int type,
      long flags,
      long offset,
      long size,
      int link,
      int info) {}

  /**
   * An entry of a symbol table.
   *
   * @param position of the entry in the file
   * @param name offset in the string table that the symbol table links to
   * @param section an index, or one of the {@code SHN_} values
   */
  public record Entry(
      long position, long name, int binding, int type, int visibility, int section, long value) {}

  private final ByteView bytes;
  private final boolean wide;
  private final long sectionTableOffset;
  private final int sectionCount;
  private final int[] sectionWords;
  private final int flagsWord;

  public ElfLayout(ByteView file) {
    bytes = ordered(file);
    wide = bytes.u8(4) == 2;
    sectionTableOffset = bytes.word(wide ? 40 : 32, wide);
    long count = sectionTableOffset == 0 ? 0 : bytes.u16(wide ? 60 : 48);
    if (count == 0 && sectionTableOffset != 0) {
      // Too many for the file header: the count is the size of section 0.
      count = bytes.word(sectionTableOffset + (wide ? 32 : 20), wide);
    }
    sectionWords = bytes.table(sectionTableOffset, count, sectionHeaderSize()).words();
    sectionCount = (int) count;
    flagsWord = wide && bytes.order() == ByteOrder.BIG_ENDIAN ? 3 : 2;
  }

  public static boolean matches(ByteView bytes) {
    return bytes.startsWith("\177ELF");
  }

  public static int fileType(ByteView bytes) {
    return ordered(bytes).u16(16);
  }

  static ByteView ordered(ByteView bytes) {
    int width = bytes.u8(4);
    int order = bytes.u8(5);
    if (width < 1 || width > 2 || order < 1 || order > 2) {
      throw new MalformedObjectException("its ELF header gives no valid width and byte order");
    }
    return bytes.withOrder(order == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  /** The whole file, in its byte order. */
  public ByteView bytes() {
    return bytes;
  }

  public boolean is64Bit() {
    return wide;
  }

  public int machine() {
    return bytes.u16(18);
  }

  public @Nullable String cpu() {
    return Cpus.ofElf(machine(), wide, bytes.order() == ByteOrder.LITTLE_ENDIAN);
  }

  public long sectionTableOffset() {
    return sectionTableOffset;
  }

  public int sectionHeaderSize() {
    return wide ? 64 : 40;
  }

  public int sectionCount() {
    return sectionCount;
  }

  /** This and the next two are cheaper than {@link #section}, for searches through thousands. */
  public int sectionType(int index) {
    return sectionWords[firstWord(index) + 1];
  }

  /** The lower half, which holds all flags that are in use. */
  int sectionFlags(int index) {
    return sectionWords[firstWord(index) + flagsWord];
  }

  long sectionName(int index) {
    return sectionWords[firstWord(index)] & 0xffffffffL;
  }

  public Section section(int index) {
    long at = sectionTableOffset + 4L * firstWord(index);
    return new Section(
        index,
        at,
        sectionName(index),
        sectionType(index),
        bytes.word(at + 8, wide),
        bytes.word(at + (wide ? 24 : 16), wide),
        bytes.word(at + (wide ? 32 : 20), wide),
        bytes.i32(at + (wide ? 40 : 24)),
        bytes.i32(at + (wide ? 44 : 28)));
  }

  /** Searches from the end, where assemblers put the tables. */
  public Optional<Section> findSection(int type) {
    for (int index = sectionCount - 1; index > 0; index--) {
      if (sectionType(index) == type) {
        return Optional.of(section(index));
      }
    }
    return Optional.empty();
  }

  public ByteView content(Section section) {
    return bytes.slice(section.offset(), section.size());
  }

  /**
   * The COMDAT groups. The content of each is a word of flags, then the indexes of its sections.
   */
  List<Section> comdatGroups() {
    List<Section> groups = new ArrayList<>();
    long entries = 0;
    for (int index = 1; index < sectionCount; index++) {
      if (sectionType(index) == SHT_GROUP) {
        Section section = section(index);
        ByteView group = content(section);
        entries += group.size() / 4;
        if (entries > 2L * sectionCount) {
          throw new MalformedObjectException("its groups list more sections than it has");
        }
        if ((group.i32(0) & GRP_COMDAT) != 0) {
          groups.add(section);
        }
      }
    }
    return groups;
  }

  public int sectionNamesIndex() {
    int index = bytes.u16(wide ? 62 : 50);
    return index == SHN_XINDEX ? section(0).link() : index;
  }

  public StringTable sectionNames() {
    return strings(sectionNamesIndex());
  }

  public StringTable strings(int sectionIndex) {
    return new StringTable(content(section(sectionIndex)));
  }

  public int symbolSize() {
    return wide ? 24 : 16;
  }

  public int symbolCount(Section symbolTable) {
    return content(symbolTable).size() / symbolSize();
  }

  public Entry symbol(Section symbolTable, int index) {
    long at = symbolTable.offset() + (long) index * symbolSize();
    long attributes = at + (wide ? 4 : 12);
    int info = bytes.u8(attributes);
    return new Entry(
        at,
        bytes.u32(at),
        info >> 4,
        info & 0xf,
        bytes.u8(attributes + 1) & 3,
        bytes.u16(attributes + 2),
        bytes.word(at + (wide ? 8 : 4), wide));
  }

  private int firstWord(int index) {
    if (index < 0 || index >= sectionCount) {
      throw new MalformedObjectException("it refers to section " + index + " of " + sectionCount);
    }
    return index * (wide ? 16 : 10);
  }
}
