package io.github.staticlib.objectfile.elf;

import io.github.staticlib.objectfile.Bytes;
import io.github.staticlib.objectfile.elf.ElfLayout.Section;
import io.github.staticlib.objectfile.macho.Insertions;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/** A copy of an ELF object whose sections can grow at their ends, so that no index changes. */
final class ElfOutput {

  /** Enough for any table that linkers read in place. */
  private static final int ALIGNMENT = 16;

  private final ElfLayout elf;
  private final boolean wide;
  private final Bytes file;
  private final Map<Integer, Bytes> additions = new TreeMap<>();

  ElfOutput(ElfLayout elf) {
    this.elf = elf;
    wide = elf.is64Bit();
    file = Bytes.copyOf(elf.bytes());
  }

  /** For changes in place, at the positions of the original. */
  Bytes file() {
    return file;
  }

  /** What follows the section's old content. */
  Bytes additionTo(int section) {
    return additions.computeIfAbsent(section, index -> new Bytes(elf.bytes().order()));
  }

  /** Returns the name's offset in that string table. */
  long addName(int stringTable, String name) {
    return elf.section(stringTable).size() + additionTo(stringTable).addName(name);
  }

  void setInfo(Section section, int info) {
    file.put32(linkField(section.position()) + 4, info);
  }

  ByteBuffer finish() {
    if (additions.isEmpty()) {
      return file.toBuffer();
    }
    Insertions insertions = new Insertions();
    additions.forEach(
        (index, addition) -> {
          Section section = elf.section(index);
          file.putWord(sizeField(section.position()), section.size() + addition.size(), wide);
          insertions.add(section.offset() + elf.content(section).size(), addition.align(ALIGNMENT));
        });
    for (int index = 1; index < elf.sectionCount(); index++) {
      Section section = elf.section(index);
      file.putWord(offsetField(section.position()), insertions.moved(section.offset()), wide);
    }
    setSectionTableOffset(insertions.moved(elf.sectionTableOffset()));
    return insertions.applyTo(file.view()).toBuffer();
  }

  /** Instead of any other change: adds an empty symbol table, with new section names and table. */
  ElfLayout withSymbolTable() {
    int oldCount = elf.sectionCount();
    int strings = Math.max(1, oldCount);
    int stringsStart = file.size();
    if (oldCount > 0 && elf.sectionNamesIndex() != 0) {
      file.add(elf.content(elf.section(elf.sectionNamesIndex())));
    }
    file.grow(1);
    int stringsName = file.addName(".strtab") - stringsStart;
    int symbolsName = file.addName(".symtab") - stringsStart;
    int stringsSize = file.size() - stringsStart;
    int symbolsStart = file.align(ALIGNMENT).grow(elf.symbolSize());

    int table = file.align(ALIGNMENT).size();
    file.add(elf.bytes().table(elf.sectionTableOffset(), oldCount, elf.sectionHeaderSize()));
    file.grow(oldCount == 0 ? elf.sectionHeaderSize() : 0);
    addHeader(stringsName, ElfLayout.SHT_STRTAB, stringsStart, stringsSize, 1);
    long link = addHeader(symbolsName, ElfLayout.SHT_SYMTAB, symbolsStart, elf.symbolSize(), 8);
    file.put32(link, strings);
    file.put32(link + 4, 1);
    file.putWord(link + (wide ? 16 : 12), elf.symbolSize(), wide);

    setSectionTableOffset(table);
    boolean extended = strings + 2 >= ElfLayout.SHN_LORESERVE;
    int counts = wide ? 58 : 46;
    file.put16(counts, elf.sectionHeaderSize());
    file.put16(counts + 2, extended ? 0 : strings + 2);
    file.put16(counts + 4, extended ? ElfLayout.SHN_XINDEX : strings);
    file.putWord(sizeField(table), extended ? strings + 2 : 0, wide);
    file.put32(linkField(table), extended ? strings : 0);
    return new ElfLayout(file.view());
  }

  /** Returns the position of the header's link field. */
  private long addHeader(int name, int type, int offset, int size, int alignment) {
    int header = file.grow(elf.sectionHeaderSize());
    file.put32(header, name);
    file.put32(header + 4L, type);
    file.putWord(offsetField(header), offset, wide);
    file.putWord(sizeField(header), size, wide);
    file.putWord(linkField(header) + 8, alignment, wide);
    return linkField(header);
  }

  private void setSectionTableOffset(long offset) {
    file.putWord(wide ? 40 : 32, offset, wide);
  }

  private long offsetField(long header) {
    return header + (wide ? 24 : 16);
  }

  private long sizeField(long header) {
    return header + (wide ? 32 : 20);
  }

  private long linkField(long header) {
    return header + (wide ? 40 : 24);
  }
}
