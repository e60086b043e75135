package io.github.staticlib.objectfile.macho;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.StringTable;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where things are in a Mach-O file for one processor. */
public final class MachOLayout {
  public static final int MH_OBJECT = 1;
  public static final int MH_DYLIB = 6;
  public static final int MH_BUNDLE = 8;
  public static final int MH_DYLIB_STUB = 9;
  public static final int LC_SYMTAB = 2;
  static final int LC_DYSYMTAB = 0xb;
  static final int LC_DYLD_INFO_ONLY = 0x80000022;
  public static final int N_STAB = 0xe0;
  public static final int N_PEXT = 0x10;
  public static final int N_TYPE = 0x0e;
  public static final int N_EXT = 0x01;
  public static final int N_UNDF = 0x0;
  public static final int N_ABS = 0x2;
  public static final int N_WEAK_REF = 0x40;
  public static final int N_WEAK_DEF = 0x80;

  private static final int MAGIC_32 = 0xfeedface;
  private static final int MAGIC_64 = 0xfeedfacf;

  /** A load command, at its position in the file. */
  public record Command(int type, long position, int size) {}

  /** The fields of {@code LC_SYMTAB}. */
  public record SymbolTable(
      Command command, long offset, int count, long stringsOffset, long stringsSize) {}

  /** An {@code nlist} entry, at its position in the file. */
  public record Entry(long position, long name, int type, int section, int flags, long value) {
    public boolean isGlobal() {
      return (type & N_STAB) == 0 && (type & N_EXT) != 0;
    }
  }

  private final ByteView bytes;
  private final boolean wide;
  private final List<Command> commands = new ArrayList<>();

  public MachOLayout(ByteView file) {
    bytes = ordered(file);
    wide = bytes.i32(0) == MAGIC_64;
    ByteView area = bytes.slice(headerSize(), bytes.u32(20));
    int at = 0;
    for (long left = bytes.u32(16); left > 0; left--) {
      int size = area.slice(at, area.u32(at + 4L)).size();
      if (size < 8) {
        throw new MalformedObjectException("it has a load command of " + size + " bytes");
      }
      commands.add(new Command(area.i32(at), (long) headerSize() + at, size));
      at += size;
    }
  }

  public static boolean matches(ByteView bytes) {
    return bytes.contains(0, 4)
        && (isMagic(bytes.i32(0)) || isMagic(Integer.reverseBytes(bytes.i32(0))));
  }

  public static int fileType(ByteView bytes) {
    return ordered(bytes).i32(12);
  }

  private static boolean isMagic(int value) {
    return value == MAGIC_32 || value == MAGIC_64;
  }

  private static ByteView ordered(ByteView bytes) {
    return bytes.withOrder(bytes.u8(0) == 0xfe ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** The whole file, in its byte order. */
  public ByteView bytes() {
    return bytes;
  }

  public boolean is64Bit() {
    return wide;
  }

  public int headerSize() {
    return wide ? 32 : 28;
  }

  public MachOCpu cpu() {
    return new MachOCpu(bytes.i32(4), bytes.i32(8));
  }

  public List<Command> commands() {
    return List.copyOf(commands);
  }

  List<Command> commands(int type) {
    return commands.stream().filter(command -> command.type() == type).toList();
  }

  /** The content of the first load command of a type that the file must have. */
  ByteView requiredCommand(int type) {
    List<Command> found = commands(type);
    if (found.isEmpty()) {
      throw new MalformedObjectException(
          "it lacks the load command 0x" + Integer.toHexString(type));
    }
    return content(found.get(0));
  }

  public ByteView content(Command command) {
    return bytes.slice(command.position(), command.size());
  }

  public Optional<SymbolTable> symbolTable() {
    for (Command command : commands) {
      if (command.type() == LC_SYMTAB) {
        ByteView fields = content(command);
        int count = bytes.table(fields.u32(8), fields.u32(12), symbolSize()).size() / symbolSize();
        return Optional.of(
            new SymbolTable(command, fields.u32(8), count, fields.u32(16), fields.u32(20)));
      }
    }
    return Optional.empty();
  }

  public int symbolSize() {
    return wide ? 16 : 12;
  }

  public Entry symbol(SymbolTable table, int index) {
    long at = table.offset() + (long) index * symbolSize();
    return new Entry(
        at,
        bytes.u32(at),
        bytes.u8(at + 4),
        bytes.u8(at + 5),
        bytes.u16(at + 6),
        bytes.word(at + 8, wide));
  }

  public StringTable strings(SymbolTable table) {
    return new StringTable(bytes.slice(table.stringsOffset(), table.stringsSize()));
  }
}
