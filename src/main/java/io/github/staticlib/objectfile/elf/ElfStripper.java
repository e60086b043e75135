package io.github.staticlib.objectfile.elf;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.Bytes;
import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.objectfile.StringTable;
import io.github.staticlib.objectfile.elf.ElfLayout.Section;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * Takes the debug information and the symbol table out of a linked library, and leaves every loaded
 * byte where it is. The host's strip knows only its own processor, and Zig brings none.
 */
public final class ElfStripper {
  private static final int SHT_NOBITS = 8;
  private static final Pattern FOR_DEBUGGERS =
      Pattern.compile("\\.(z?debug.*|stab.*|gdb_index|gnu_debuglink|symtab.*|strtab|rela?\\..*)");

  private final ElfLayout elf;
  private final boolean wide;
  private final StringTable oldNames;
  private final List<Section> sections;
  private final Bytes headers;
  private final Bytes names;

  public ElfStripper(ElfLayout elf) {
    this.elf = elf;
    wide = elf.is64Bit();
    oldNames = elf.sectionNames();
    sections = IntStream.range(0, elf.sectionCount()).mapToObj(elf::section).toList();
    headers = new Bytes(elf.bytes().order());
    names = new Bytes(elf.bytes().order());
  }

  public boolean hasWork() {
    return sections.stream()
        .anyMatch(
            section ->
                section.type() == ElfLayout.SHT_SYMTAB
                    || oldNames.startsWith(section.name(), ".debug_"));
  }

  /** Call it once. A debugger will look for the original under {@code debugFileName}. */
  public ByteBuffer strip(String debugFileName) {
    Bytes file = Bytes.copyOf(elf.bytes().slice(0, loadedSize()));
    int lastLoaded =
        sections.stream().filter(ElfStripper::isLoaded).mapToInt(Section::index).max().orElse(0);
    names.addName("");
    for (Section section : sections) {
      String name = oldNames.at(section.name());
      if (isLoaded(section)) {
        copyHeader(section, name);
      } else if (section.index() > 0
          && section.index() != elf.sectionNamesIndex()
          && !FOR_DEBUGGERS.matcher(name).matches()) {
        int header = copyHeader(section, name);
        headers.put32(header + (wide ? 40L : 24L), 0);
        if (section.type() != SHT_NOBITS) {
          append(file, header, elf.content(section));
        }
      } else if (section.index() <= lastLoaded) {
        // Dynamic symbols know the loaded sections by their numbers.
        headers.grow(elf.sectionHeaderSize());
      }
    }
    append(file, newHeader(".gnu_debuglink", ElfLayout.SHT_PROGBITS), debugLink(debugFileName));
    int namesHeader = newHeader(".shstrtab", ElfLayout.SHT_STRTAB);
    append(file, namesHeader, names.view());

    int count = headers.size() / elf.sectionHeaderSize();
    file.align(8).putWord(wide ? 40 : 32, file.size(), wide);
    file.put16(wide ? 60 : 48, count);
    file.put16(wide ? 62 : 50, count - 1);
    return file.add(headers.view()).toBuffer();
  }

  private long loadedSize() {
    long end = wide ? 64 : 52;
    for (ElfSegment segment : ElfSegment.all(elf.bytes())) {
      if (segment.size() > 0) {
        end = Math.max(end, segment.offset() + segment.size());
      }
    }
    return end;
  }

  private static boolean isLoaded(Section section) {
    return (section.flags() & ElfLayout.SHF_ALLOC) != 0;
  }

  private int copyHeader(Section section, String name) {
    int at = headers.size();
    headers.add(elf.bytes().slice(section.position(), elf.sectionHeaderSize()));
    headers.put32(at, names.addName(name));
    return at;
  }

  private int newHeader(String name, int type) {
    int at = headers.grow(elf.sectionHeaderSize());
    headers.put32(at, names.addName(name));
    headers.put32(at + 4L, type);
    headers.putWord(at + (wide ? 48L : 32L), 1, wide);
    return at;
  }

  private void append(Bytes file, long header, ByteView content) {
    headers.putWord(header + (wide ? 24 : 16), file.align(8).size(), wide);
    headers.putWord(header + (wide ? 32 : 20), content.size(), wide);
    file.add(content);
  }

  /** The name, and the checksum of the file that has it. */
  private ByteView debugLink(String fileName) {
    CRC32 checksum = new CRC32();
    checksum.update(elf.bytes().buffer());
    Bytes link = new Bytes(elf.bytes().order());
    link.addName(RawNames.encode(fileName));
    link.put32(link.align(4).grow(4), checksum.getValue());
    return link.view();
  }
}
