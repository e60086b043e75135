package io.github.staticlib.objectfile.elf;

import io.github.staticlib.objectfile.Alignment;
import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.elf.ElfLayout.Entry;
import io.github.staticlib.objectfile.elf.ElfLayout.Section;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What an ELF library asks of the system's loader, beside other libraries.
 *
 * @param alignment the largest page size for which its segments are laid out
 * @param threadLocalSize in bytes
 * @param staticThreadLocals whether it reaches its own at a fixed distance from the thread pointer
 * @param staticImports the thread-local variables of other libraries that it reaches so
 */
public record ElfLoading(
    long alignment, long threadLocalSize, boolean staticThreadLocals, Set<String> staticImports) {
  private static final int SHT_REL = 9;
  private static final int NT_GNU_BUILD_ID = 3;

  /**
   * The relocations of the initial-exec model. DF_STATIC_TLS would do, but not all linkers set it.
   */
  private static final Map<String, Set<Long>> THREAD_POINTER_OFFSETS =
      Map.of(
          "x86_64", Set.of(18L),
          "x86_32", Set.of(14L, 37L),
          "aarch_64", Set.of(1030L),
          "arm_32", Set.of(19L),
          "ppc_64", Set.of(73L),
          "ppcle_64", Set.of(73L),
          "s390_64", Set.of(56L),
          "riscv64", Set.of(11L),
          "loongarch_64", Set.of(11L));

  public static ElfLoading read(ElfLayout elf) {
    long alignment = Long.MAX_VALUE;
    long threadLocalSize = 0;
    for (ElfSegment segment : ElfSegment.all(elf.bytes())) {
      if (segment.type() == ElfSegment.LOAD) {
        alignment = Math.min(alignment, segment.alignment());
      } else if (segment.type() == ElfSegment.TLS) {
        threadLocalSize = segment.sizeInMemory();
      }
    }
    boolean own = false;
    Set<String> imports = new HashSet<>();
    Optional<Section> table = elf.findSection(ElfImage.SHT_DYNSYM);
    for (int index : table.isPresent() ? staticSymbols(elf, table.get()) : List.<Integer>of()) {
      Entry symbol = elf.symbol(table.get(), index);
      if (index == 0 || symbol.section() != ElfLayout.SHN_UNDEF) {
        own = true;
      } else {
        imports.add(elf.strings(table.get().link()).at(symbol.name()));
      }
    }
    return new ElfLoading(alignment, threadLocalSize, own, imports);
  }

  private static List<Integer> staticSymbols(ElfLayout elf, Section table) {
    Set<Long> types = THREAD_POINTER_OFFSETS.getOrDefault(String.valueOf(elf.cpu()), Set.of());
    int word = elf.is64Bit() ? 8 : 4;
    int typeBits = elf.is64Bit() ? 32 : 8;
    List<Integer> symbols = new ArrayList<>();
    for (int index = 1; index < elf.sectionCount(); index++) {
      Section section = elf.section(index);
      if ((section.type() == ElfLayout.SHT_RELA || section.type() == SHT_REL)
          && section.link() == table.index()) {
        ByteView relocations = elf.content(section);
        for (long at = word;
            at < relocations.size();
            at += (section.type() == ElfLayout.SHT_RELA ? 3L : 2L) * word) {
          long info = relocations.word(at, elf.is64Bit());
          if (types.contains(info & ((1L << typeBits) - 1))) {
            symbols.add((int) (info >>> typeBits));
          }
        }
      }
    }
    return symbols;
  }

  /** In hexadecimal. Empty for a file that has none, or is not ELF. */
  public static Optional<String> buildId(ByteView file) {
    if (!ElfLayout.matches(file)) {
      return Optional.empty();
    }
    ByteView bytes = ElfLayout.ordered(file);
    for (ElfSegment segment : ElfSegment.all(bytes)) {
      int step = segment.alignment() == 8 ? 8 : 4;
      ByteView notes =
          bytes.slice(segment.offset(), segment.type() == ElfSegment.NOTE ? segment.size() : 0);
      for (long at = 0; at < notes.size(); ) {
        long content = Alignment.roundUp(at + 12 + notes.u32(at), step);
        long size = notes.u32(at + 4);
        if (notes.i32(at + 8) == NT_GNU_BUILD_ID && notes.hasAt(at + 12, "GNU\0") && size > 1) {
          return Optional.of(HexFormat.of().formatHex(notes.bytes(content, size)));
        }
        at = Alignment.roundUp(content + size, step);
      }
    }
    return Optional.empty();
  }
}
