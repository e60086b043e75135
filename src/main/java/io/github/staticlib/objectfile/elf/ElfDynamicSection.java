package io.github.staticlib.objectfile.elf;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.LoadedImage;
import io.github.staticlib.objectfile.SharedLibrary;
import java.util.ArrayList;
import java.util.List;

/** Reads an ELF shared library through its program headers, which stripping leaves in place. */
public final class ElfDynamicSection {

  private static final long DT_NULL = 0;
  private static final long DT_NEEDED = 1;
  private static final long DT_STRTAB = 5;
  private static final long DT_SONAME = 14;
  static final long DT_RPATH = 15;
  static final long DT_RUNPATH = 29;

  private final boolean wide;
  private final LoadedImage image;
  private ByteView entries;

  ElfDynamicSection(ByteView bytes) {
    wide = bytes.u8(4) == 2;
    image = new LoadedImage(bytes);
    entries = bytes.slice(0, 0);
    for (ElfSegment segment : ElfSegment.all(bytes)) {
      if (segment.type() == ElfSegment.LOAD) {
        image.addSegment(segment.address(), segment.size(), segment.offset());
      } else if (segment.type() == ElfSegment.DYNAMIC) {
        entries = bytes.slice(segment.offset(), segment.size());
      }
    }
  }

  public static SharedLibrary read(ByteView file) {
    ElfDynamicSection dynamic = new ElfDynamicSection(ElfLayout.ordered(file));
    List<String> sonames = dynamic.names(DT_SONAME);
    List<String> rpaths = new ArrayList<>();
    for (long tag : List.of(DT_RUNPATH, DT_RPATH)) {
      for (String folders : dynamic.names(tag)) {
        rpaths.addAll(List.of(folders.split(":", -1)));
      }
    }
    rpaths.removeIf(String::isEmpty);
    return new SharedLibrary(
        sonames.isEmpty() ? null : sonames.get(0), dynamic.names(DT_NEEDED), rpaths);
  }

  private List<String> names(long tag) {
    List<Long> strings = values(DT_STRTAB);
    return strings.isEmpty()
        ? List.of()
        : values(tag).stream().map(offset -> image.nameAt(strings.get(0) + offset)).toList();
  }

  List<Long> values(long tag) {
    List<Long> values = new ArrayList<>();
    int word = wide ? 8 : 4;
    for (long at = 0; at < entries.size() && entries.word(at, wide) != DT_NULL; at += 2L * word) {
      if (entries.word(at, wide) == tag) {
        values.add(entries.word(at + word, wide));
      }
    }
    return values;
  }
}
