package io.github.staticlib.objectfile.elf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.elf.ElfLayout.Section;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Works out how to change in place where a library searches, as {@code cmake --install} does. */
public final class ElfRpath {
  private static final int SHT_DYNAMIC = 6;
  private static final long DT_SYMBOLIC = 16;
  private static final long DT_FLAGS = 30;
  private static final long DF_SYMBOLIC = 2;

  /** DT_RELACOUNT and DT_RELCOUNT, which only save the loader a little time. */
  private static final List<Long> DISPENSABLE = List.of(0x6ffffff9L, 0x6ffffffaL);

  private ElfRpath() {}

  /** Bytes to write over the file's. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Patch(long offset, byte[] content) {}

  /** Nothing for a library without an RPATH. */
  public static List<Patch> replace(ElfLayout elf, String rpath) {
    Optional<Section> symbols = elf.findSection(ElfImage.SHT_DYNSYM);
    if (symbols.isEmpty()) {
      return List.of();
    }
    ElfDynamicSection dynamic = new ElfDynamicSection(elf.bytes());
    Section strings = elf.section(symbols.get().link());
    ByteView text = elf.content(strings);
    byte[] replacement = rpath.getBytes(UTF_8);
    return Stream.of(ElfDynamicSection.DT_RUNPATH, ElfDynamicSection.DT_RPATH)
        .flatMap(tag -> dynamic.values(tag).stream())
        .distinct()
        .map(
            start -> {
              long end = start + text.terminatedText(start).length();
              // Linkers let a name share the end of a longer one: the function "core" with
              // "/b/core".
              long shared =
                  names(elf, symbols.get())
                      .filter(at -> at > start && at < end)
                      .min()
                      .orElse(end + 1);
              if (replacement.length >= shared - start) {
                throw new MalformedObjectException("its RPATH has no room for " + rpath);
              }
              return new Patch(
                  strings.offset() + start, Arrays.copyOf(replacement, (int) (shared - start)));
            })
        .toList();
  }

  /** Makes a RUNPATH an RPATH, after which the loader goes on to search the program's own. */
  public static List<Patch> searchTheProgramsToo(ElfLayout elf) {
    return entries(elf, ElfDynamicSection.DT_RUNPATH).stream()
        .map(at -> word(elf, at, ElfDynamicSection.DT_RPATH))
        .toList();
  }

  /** Has glibc look for each symbol in the library itself first, as {@code -Bsymbolic} does. */
  public static List<Patch> searchItselfFirst(ElfLayout elf) {
    List<Long> flags = entries(elf, DT_FLAGS);
    if (!flags.isEmpty()) {
      long value = flags.get(0) + (elf.is64Bit() ? 8 : 4);
      return List.of(word(elf, value, elf.bytes().word(value, elf.is64Bit()) | DF_SYMBOLIC));
    }
    // GNU ld leaves spare entries at the end. The last must stay.
    List<Long> ends = entries(elf, 0);
    return (ends.size() > 1
            ? ends.stream()
            : DISPENSABLE.stream().flatMap(tag -> entries(elf, tag).stream()))
        .limit(1)
        .map(at -> word(elf, at, DT_SYMBOLIC))
        .toList();
  }

  /** The positions in the file of the dynamic section's entries with this tag. */
  private static List<Long> entries(ElfLayout elf, long tag) {
    int size = elf.is64Bit() ? 16 : 8;
    return elf.findSection(SHT_DYNAMIC).stream()
        .flatMap(
            section ->
                LongStream.range(0, elf.content(section).size() / size)
                    .mapToObj(i -> section.offset() + i * size))
        .filter(at -> elf.bytes().word(at, elf.is64Bit()) == tag)
        .toList();
  }

  private static Patch word(ElfLayout elf, long position, long value) {
    ByteBuffer word = ByteBuffer.allocate(elf.is64Bit() ? 8 : 4).order(elf.bytes().order());
    return new Patch(
        position, (elf.is64Bit() ? word.putLong(value) : word.putInt((int) value)).array());
  }

  private static LongStream names(ElfLayout elf, Section symbols) {
    return IntStream.range(0, elf.symbolCount(symbols))
        .mapToLong(index -> elf.symbol(symbols, index).name());
  }
}
