package io.github.staticlib.objectfile.macho;

import static io.github.staticlib.objectfile.Alignment.roundUp;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.Bytes;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.SymbolEdits;
import io.github.staticlib.objectfile.macho.MachOLayout.Command;
import io.github.staticlib.objectfile.macho.MachOLayout.SymbolTable;
import io.github.staticlib.objectfile.macho.MachOSections.Section;
import java.util.List;
import java.util.Set;

/**
 * Adds a section with one word for each new symbol: the place of a marker, or a pointer to a
 * reference. Apple's linker follows relocations, and would ignore a reference that has none.
 */
final class MachOMarkerSection {
  /**
   * The object with the section, whose relocations expect the new symbols after the old ones.
   *
   * @param number of the section, as symbols refer to it
   */
  record Added(MachOLayout machO, int number, long address) {}

  private static final int SYMTAB_SIZE = 24;
  private static final int DYSYMTAB_SIZE = 80;
  private static final int S_ATTR_NO_DEAD_STRIP = 0x10000000;
  private static final int READ_WRITE_EXECUTE = 7;

  /** Commands of the form {@code linkedit_data_command}, such as LC_DATA_IN_CODE. */
  private static final Set<Integer> LINK_DATA = Set.of(0x1d, 0x1e, 0x26, 0x29, 0x2b, 0x2e, 0x36);

  private final MachOLayout machO;
  private final ByteView bytes;
  private final Bytes file;
  private final boolean wide;
  private final int word;
  private final long commandsEnd;
  private final Insertions insertions = new Insertions();

  private MachOMarkerSection(MachOLayout machO) {
    this.machO = machO;
    bytes = machO.bytes();
    file = Bytes.copyOf(bytes);
    wide = machO.is64Bit();
    word = MachOSections.wordSize(machO);
    commandsEnd = machO.headerSize() + bytes.u32(20);
  }

  static Added add(MachOLayout original, SymbolEdits edits) {
    MachOLayout machO = original;
    int segmentType = MachOSections.segmentType(machO);
    if (machO.commands(segmentType).isEmpty()) {
      int size = MachOSections.segmentHeaderSize(machO);
      machO = new MachOMarkerSection(machO).withCommand(segmentType, size);
    }
    if (machO.symbolTable().isEmpty()) {
      machO = new MachOMarkerSection(machO).withCommand(MachOLayout.LC_SYMTAB, SYMTAB_SIZE);
      machO = new MachOMarkerSection(machO).withCommand(MachOLayout.LC_DYSYMTAB, DYSYMTAB_SIZE);
    }
    return new MachOMarkerSection(machO)
        .withSection(edits.addDefined().size(), edits.addUndefined().size());
  }

  private MachOLayout withCommand(int type, int size) {
    Bytes command = new Bytes(bytes.order());
    command.put32(command.grow(size), type);
    command.put32(4, size);
    insertions.add(commandsEnd, command);
    file.put32(16, bytes.u32(16) + 1);
    moveOffsets(size);
    return finish();
  }

  private Added withSection(int markers, int references) {
    int number = MachOSections.of(machO).size() + 1;
    if (number > MachOSections.MOST) {
      throw new MalformedObjectException("it has no room for one more section");
    }
    List<Command> segments = machO.commands(MachOSections.segmentType(machO));
    Command segment = segments.get(segments.size() - 1);
    long memoryFields = segment.position() + 24;
    long fileFields = memoryFields + 2L * word;
    long memoryStart = bytes.word(memoryFields, wide);
    long address = roundUp(memoryStart + bytes.word(memoryFields + word, wide), word);
    long fileStart = Math.max(commandsEnd, bytes.word(fileFields, wide));
    long fileEnd = fileStart + bytes.word(fileFields + word, wide);
    int headerSize = MachOSections.sectionHeaderSize(machO);
    long size = (long) (markers + references) * word;
    long padding = roundUp(fileEnd, word) - fileEnd;
    long offset = fileEnd + headerSize + padding;

    Bytes content = new Bytes(bytes.order());
    content.grow(padding + size);
    int firstSymbol = machO.symbolTable().map(SymbolTable::count).orElse(0);
    for (int slot = markers; slot < markers + references; slot++) {
      MachORelocations.addPointer(content, slot * word, firstSymbol + slot, wide);
    }
    insertions.add(segment.position() + segment.size(), header(address, size, offset, references));
    insertions.add(fileEnd, content.align(word));
    moveOffsets(headerSize);

    long sectionCount = segment.position() + MachOSections.segmentHeaderSize(machO) - 8;
    file.put32(segment.position() + 4, (long) segment.size() + headerSize);
    file.putWord(memoryFields + word, address + size - memoryStart, wide);
    file.putWord(fileFields, fileStart + headerSize, wide);
    file.putWord(fileFields + word, fileEnd + padding + size - fileStart, wide);
    file.put32(sectionCount - 8, READ_WRITE_EXECUTE);
    file.put32(sectionCount - 4, READ_WRITE_EXECUTE);
    file.put32(sectionCount, bytes.u32(sectionCount) + 1);
    return new Added(finish(), number, address);
  }

  private Bytes header(long address, long size, long offset, int relocations) {
    Bytes header = new Bytes(bytes.order());
    header.putText(header.grow(MachOSections.sectionHeaderSize(machO)), "__staticlib");
    header.putText(16, "__DATA");
    header.putWord(32, address, wide);
    header.putWord(32L + word, size, wide);
    long fields = 32 + 2L * word;
    header.put32(fields, offset);
    header.put32(fields + 4, Integer.numberOfTrailingZeros(word));
    header.put32(fields + 8, relocations == 0 ? 0 : offset + size);
    header.put32(fields + 12, relocations);
    header.put32(fields + 16, S_ATTR_NO_DEAD_STRIP);
    return header;
  }

  /** The old sections lie before any new content, so only the longer commands move them. */
  private void moveOffsets(int commandGrowth) {
    file.put32(20, bytes.u32(20) + commandGrowth);
    for (Section section : MachOSections.of(machO)) {
      long offset = bytes.u32(section.offsetField());
      file.put32(section.offsetField(), offset == 0 ? 0 : offset + commandGrowth);
      move(section.offsetField() + 8);
    }
    for (Command command : machO.commands()) {
      long at = command.position();
      if (command.type() == MachOSections.segmentType(machO)) {
        long field = at + 24 + 2L * word;
        long offset = bytes.word(field, wide);
        file.putWord(field, offset == 0 ? 0 : offset + commandGrowth, wide);
      } else if (command.type() == MachOLayout.LC_SYMTAB) {
        move(at + 8);
        move(at + 16);
      } else if (command.type() == MachOLayout.LC_DYSYMTAB) {
        for (int field = 32; field < DYSYMTAB_SIZE; field += 8) {
          move(at + field);
        }
      } else if (LINK_DATA.contains(command.type())) {
        move(at + 8);
      }
    }
  }

  private void move(long offsetField) {
    file.put32(offsetField, insertions.moved(bytes.u32(offsetField)));
  }

  private MachOLayout finish() {
    return new MachOLayout(insertions.applyTo(file.view()).view());
  }
}
