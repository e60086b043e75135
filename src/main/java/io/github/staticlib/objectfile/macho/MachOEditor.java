package io.github.staticlib.objectfile.macho;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.Bytes;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.StringTable;
import io.github.staticlib.objectfile.SymbolEdits;
import io.github.staticlib.objectfile.macho.MachOLayout.Command;
import io.github.staticlib.objectfile.macho.MachOLayout.Entry;
import io.github.staticlib.objectfile.macho.MachOLayout.SymbolTable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Edits a Mach-O object. The format orders symbols by kind and name, so their numbers change. */
public final class MachOEditor {
  private static final int N_INDR = 0xa;
  private static final int N_SECT = 0xe;
  private static final int N_GSYM = 0x20;

  /** The ranges of LC_DYSYMTAB, in their order. */
  private enum Range {
    LOCAL,
    DEFINED,
    UNDEFINED
  }

  /** An indirect symbol stands for {@code target}, which is empty for all others. */
  private record Symbol(String name, int type, int section, int flags, long value, String target) {
    static Symbol reference(String name) {
      return new Symbol(name, MachOLayout.N_EXT, 0, 0, 0, "");
    }

    Range range() {
      if ((type & (MachOLayout.N_STAB | MachOLayout.N_EXT)) != MachOLayout.N_EXT) {
        return Range.LOCAL;
      }
      return (type & MachOLayout.N_TYPE) == MachOLayout.N_UNDF ? Range.UNDEFINED : Range.DEFINED;
    }

    /** Debugging symbols, which are local, depend on their order. */
    String sortKey() {
      return range() == Range.LOCAL ? "" : name;
    }
  }

  private final MachOLayout machO;
  private final SymbolTable table;
  private final SymbolEdits edits;
  private final List<Symbol> symbols = new ArrayList<>();
  private final List<Integer> shadowed = new ArrayList<>();

  private MachOEditor(MachOLayout machO, SymbolEdits edits) {
    this.machO = machO;
    this.edits = edits;
    table = machO.symbolTable().orElseThrow();
    StringTable names = machO.strings(table);
    for (int index = 0; index < table.count(); index++) {
      symbols.add(edit(index, names));
    }
  }

  public static ByteBuffer apply(ByteView bytes, SymbolEdits edits) {
    MachOLayout machO = new MachOLayout(bytes);
    if (!edits.addsSymbols()) {
      return machO.symbolTable().isEmpty()
          ? Bytes.copyOf(bytes).toBuffer()
          : new MachOEditor(machO, edits).write();
    }
    MachOMarkerSection.Added section = MachOMarkerSection.add(machO, edits);
    MachOEditor editor = new MachOEditor(section.machO(), edits);
    int type = N_SECT | MachOLayout.N_EXT | MachOLayout.N_PEXT;
    long address = section.address();
    for (String name : edits.addDefined()) {
      editor.symbols.add(new Symbol(name, type, section.number(), 0, address, ""));
      address += MachOSections.wordSize(machO);
    }
    edits.addUndefined().forEach(name -> editor.symbols.add(Symbol.reference(name)));
    return editor.write();
  }

  private Symbol edit(int index, StringTable names) {
    Entry entry = machO.symbol(table, index);
    String name = entry.name() == 0 ? "" : names.at(entry.name());
    String newName = entry.isGlobal() || entry.type() == N_GSYM ? edits.newName(name) : name;
    int kind = entry.type() & (MachOLayout.N_STAB | MachOLayout.N_TYPE);
    if (entry.isGlobal() && edits.undefine().contains(name)) {
      if (kind != N_SECT) {
        return Symbol.reference(newName);
      }
      // The definition stays as a local symbol: it marks where its code starts, for unwinding.
      shadowed.add(index);
      int flags = entry.flags() & ~(MachOLayout.N_WEAK_DEF | MachOLayout.N_WEAK_REF);
      return new Symbol(newName, N_SECT, entry.section(), flags, entry.value(), "");
    }
    String target = kind == N_INDR ? edits.newName(names.at(entry.value())) : "";
    return new Symbol(newName, entry.type(), entry.section(), entry.flags(), entry.value(), target);
  }

  private ByteBuffer write() {
    Map<Integer, Integer> references = new HashMap<>();
    for (int index : shadowed) {
      references.put(index, symbols.size());
      symbols.add(Symbol.reference(symbols.get(index).name()));
    }
    Comparator<Symbol> order = Comparator.comparing(Symbol::range).thenComparing(Symbol::sortKey);
    List<Integer> sorted =
        IntStream.range(0, symbols.size())
            .boxed()
            .sorted(Comparator.comparing(symbols::get, order))
            .toList();
    int[] numbers = new int[sorted.size()];
    for (int number = 0; number < numbers.length; number++) {
      numbers[sorted.get(number)] = number;
    }

    Bytes file = Bytes.copyOf(withoutTrailingTables());
    MachORelocations relocations =
        new MachORelocations(
            machO,
            file,
            old -> lookUp(numbers, old),
            old -> lookUp(numbers, references.getOrDefault(old, old)));
    relocations.renumberSections();
    for (Command command : machO.commands(MachOLayout.LC_DYSYMTAB)) {
      ByteView fields = machO.content(command);
      relocations.renumberIndirectSymbols(fields.u32(56), fields.u32(60));
      putRanges(file, command.position() + 8);
    }
    addTables(file, sorted.stream().map(symbols::get).toList());
    return file.toBuffer();
  }

  private ByteView withoutTrailingTables() {
    long end = machO.bytes().size();
    if (table.stringsOffset() + table.stringsSize() == end) {
      end = table.stringsOffset();
    }
    if (table.offset() + (long) table.count() * machO.symbolSize() == end) {
      end = table.offset();
    }
    return machO.bytes().slice(0, end);
  }

  private void putRanges(Bytes file, long firstField) {
    long start = 0;
    long field = firstField;
    for (Range range : Range.values()) {
      long count = symbols.stream().filter(symbol -> symbol.range() == range).count();
      file.put32(field, start);
      file.put32(field + 4, count);
      start += count;
      field += 8;
    }
  }

  private void addTables(Bytes file, List<Symbol> sorted) {
    int word = MachOSections.wordSize(machO);
    Bytes names = new Bytes(machO.bytes().order());
    names.addName("");
    long fields = table.command().position() + 8;
    file.put32(fields, file.align(word).size());
    file.put32(fields + 4, sorted.size());
    for (Symbol symbol : sorted) {
      long at = file.grow(machO.symbolSize());
      file.put32(at, symbol.name().isEmpty() ? 0 : names.addName(symbol.name()));
      file.put8(at + 4, symbol.type());
      file.put8(at + 5, symbol.section());
      file.put16(at + 6, symbol.flags());
      long value = symbol.target().isEmpty() ? symbol.value() : names.addName(symbol.target());
      file.putWord(at + 8, value, machO.is64Bit());
    }
    file.put32(fields + 8, file.size());
    file.put32(fields + 12, names.align(word).size());
    file.add(names.view());
  }

  private static int lookUp(int[] numbers, int old) {
    if (old < 0 || old >= numbers.length) {
      throw new MalformedObjectException("it refers to symbol " + old + " of " + numbers.length);
    }
    return numbers[old];
  }
}
