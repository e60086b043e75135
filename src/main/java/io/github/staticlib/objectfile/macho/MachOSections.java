package io.github.staticlib.objectfile.macho;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.macho.MachOLayout.Command;
import java.util.ArrayList;
import java.util.List;

/** Where the segments and sections of a Mach-O object are. */
public final class MachOSections {
  /** A symbol has one byte for the number of its section. */
  static final int MOST = 255;

  /**
   * A section header.
   *
   * @param offsetField position of its file offset; alignment, relocations and flags follow
   */
  record Section(String segment, String name, long offsetField, long size) {}

  private MachOSections() {}

  static int segmentType(MachOLayout machO) {
    return machO.is64Bit() ? 0x19 : 0x1;
  }

  static int segmentHeaderSize(MachOLayout machO) {
    return machO.is64Bit() ? 72 : 56;
  }

  static int sectionHeaderSize(MachOLayout machO) {
    return machO.is64Bit() ? 80 : 68;
  }

  static int wordSize(MachOLayout machO) {
    return machO.is64Bit() ? 8 : 4;
  }

  /** Without their segments. */
  public static List<String> names(MachOLayout machO) {
    return of(machO).stream().map(Section::name).toList();
  }

  static List<Section> of(MachOLayout machO) {
    ByteView bytes = machO.bytes();
    int first = segmentHeaderSize(machO);
    int size = sectionHeaderSize(machO);
    int word = wordSize(machO);
    List<Section> sections = new ArrayList<>();
    for (Command segment : machO.commands(segmentType(machO))) {
      ByteView content = machO.content(segment);
      int length = content.table(first, content.u32(first - 8L), size).size();
      for (int offset = 0; offset < length; offset += size) {
        long at = segment.position() + first + offset;
        sections.add(
            new Section(
                bytes.paddedText(at + 16, 16),
                bytes.paddedText(at, 16),
                at + 32 + 2L * word,
                bytes.word(at + 32 + word, machO.is64Bit())));
      }
    }
    if (sections.size() > MOST) {
      throw new MalformedObjectException("it has more than " + MOST + " sections");
    }
    return sections;
  }
}
