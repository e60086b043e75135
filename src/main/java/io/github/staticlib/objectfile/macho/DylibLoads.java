package io.github.staticlib.objectfile.macho;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.MalformedObjectException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Finds and removes the load commands by which a dylib names a library a second time. */
public final class DylibLoads {
  private static final int SET_ORDINAL = 0x10;
  private static final int SET_LARGE_ORDINAL = 0x20;
  private static final int SET_SYMBOL = 0x40;

  /** How many numbers follow each binding opcode, by its upper four bits. */
  private static final int[] OPERANDS = {0, 0, 1, 0, 0, 0, 1, 1, 1, 0, 1, 0, 2};

  private DylibLoads() {}

  /** The libraries that some slice names more than once. */
  public static List<String> repeated(ByteView file) {
    Set<String> repeated = new LinkedHashSet<>();
    for (MachOLayout slice : MachOImage.slices(file)) {
      Set<String> seen = new HashSet<>();
      for (MachOLayout.Command command : slice.commands()) {
        if (MachODylib.LOADS.contains(command.type()) && !seen.add(name(slice, command))) {
          repeated.add(name(slice, command));
        }
      }
    }
    return List.copyOf(repeated);
  }

  /** Edits the bytes of a dylib for one processor, as Zig links it. Only load commands move. */
  public static void removeRepeated(ByteBuffer file) {
    MachOLayout layout = new MachOLayout(ByteView.of(file));
    ByteView area = layout.bytes().slice(layout.headerSize(), layout.bytes().u32(20));
    ByteBuffer kept = ByteBuffer.allocate(area.size());
    List<String> names = new ArrayList<>();
    // The new ordinal for each old one. Zero is the dylib itself.
    List<Integer> ordinals = new ArrayList<>(List.of(0));
    for (MachOLayout.Command command : layout.commands()) {
      if (MachODylib.LOADS.contains(command.type())) {
        int earlier = names.indexOf(name(layout, command));
        ordinals.add((earlier < 0 ? names.size() : earlier) + 1);
        if (earlier >= 0) {
          continue;
        }
        names.add(name(layout, command));
      }
      kept.put(layout.content(command).buffer());
    }
    int removed = ordinals.size() - 1 - names.size();
    if (removed > 0) {
      renumber(layout, old -> old < ordinals.size() ? ordinals.get(old) : old);
      layout
          .bytes()
          .buffer()
          .putInt(16, layout.commands().size() - removed)
          .putInt(20, kept.position());
      area.buffer().put(kept.array());
      AdHocSignature.renew(file);
    }
  }

  private static void renumber(MachOLayout layout, IntUnaryOperator newOrdinal) {
    ByteView info = layout.requiredCommand(MachOLayout.LC_DYLD_INFO_ONLY);
    // The bindings at load time, and the lazy ones. Weak ones name no library.
    for (int field : new int[] {16, 32}) {
      renumber(layout.bytes().slice(info.u32(field), info.u32(field + 4L)), newOrdinal);
    }
    for (MachOLayout.SymbolTable table : layout.symbolTable().stream().toList()) {
      for (int index = 0; index < table.count(); index++) {
        MachOLayout.Entry symbol = layout.symbol(table, index);
        if (symbol.isGlobal() && (symbol.type() & MachOLayout.N_TYPE) == MachOLayout.N_UNDF) {
          int flags = (newOrdinal.applyAsInt(symbol.flags() >> 8) << 8) | (symbol.flags() & 0xff);
          layout.bytes().slice(symbol.position() + 6, 2).buffer().putShort((short) flags);
        }
      }
    }
  }

  private static void renumber(ByteView opcodes, IntUnaryOperator newOrdinal) {
    for (int at = 0; at < opcodes.size(); ) {
      int opcode = opcodes.u8(at) & 0xf0;
      if (opcode >> 4 >= OPERANDS.length
          || (opcode == SET_LARGE_ORDINAL && opcodes.u8(at + 1L) > 0x7f)) {
        throw new MalformedObjectException("it binds its symbols in an unknown way");
      } else if (opcode == SET_ORDINAL) {
        opcodes.buffer().put(at, (byte) (opcode | newOrdinal.applyAsInt(opcodes.u8(at) & 0xf)));
      } else if (opcode == SET_LARGE_ORDINAL) {
        opcodes.buffer().put(at + 1, (byte) newOrdinal.applyAsInt(opcodes.u8(at + 1L)));
      }
      at++;
      if (opcode == SET_SYMBOL) {
        at += opcodes.terminatedText(at).length() + 1;
      }
      for (int left = OPERANDS[opcode >> 4]; left > 0; at++) {
        if (opcodes.u8(at) < 0x80) {
          left--;
        }
      }
    }
  }

  private static String name(MachOLayout layout, MachOLayout.Command command) {
    return MachODylib.pathIn(layout.content(command));
  }
}
