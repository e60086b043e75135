package io.github.staticlib.objectfile.macho;

import static java.util.stream.Collectors.toCollection;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.ObjectFormat;
import io.github.staticlib.objectfile.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads what a dylib or bundle exports from its symbol table, where stripping leaves that. */
public final class MachOImage {
  private MachOImage() {}

  public static LinkedImage read(ByteView bytes) {
    List<MachOLayout> slices = slices(bytes);
    Set<String> exports = exports(slices.get(0));
    slices.stream().skip(1).forEach(slice -> exports.retainAll(exports(slice)));
    return new LinkedImage(
        ObjectFormat.MACH_O,
        slices.stream()
            .flatMap(slice -> Stream.ofNullable(slice.cpu().name()))
            .distinct()
            .sorted()
            .toList(),
        exports,
        List.of(),
        Map.of(),
        false);
  }

  /** One for each processor. */
  static List<MachOLayout> slices(ByteView bytes) {
    if (FatFile.matches(bytes)) {
      return FatFile.slices(bytes, bytes.size()).stream()
          .map(slice -> new MachOLayout(bytes.slice(slice.offset(), slice.size())))
          .toList();
    }
    if (!MachOLayout.matches(bytes)) {
      throw new MalformedObjectException("it is neither ELF nor Mach-O nor a DLL");
    }
    return List.of(new MachOLayout(bytes));
  }

  private static Set<String> exports(MachOLayout machO) {
    return MachOReader.read(machO).symbols().stream()
        .filter(
            symbol -> symbol.defined() && !symbol.hidden() && symbol.kind() != Symbol.Kind.COMMON)
        .map(Symbol::name)
        .collect(toCollection(HashSet::new));
  }
}
