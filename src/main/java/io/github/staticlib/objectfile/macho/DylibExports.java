package io.github.staticlib.objectfile.macho;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.StringTable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Predicate;

/** Does to a linked dylib what the linker's export list would have done. No byte changes place. */
public final class DylibExports {
  private static final int MH_WEAK_DEFINES = 0x8000;
  private static final int MH_BINDS_TO_WEAK = 0x10000;

  private final MachOLayout layout;

  private DylibExports(MachOLayout layout) {
    this.layout = layout;
  }

  /** Edits the bytes of a dylib for one processor. Names have their leading underscore. */
  public static void keepOnly(Predicate<String> exported, ByteBuffer file) {
    DylibExports dylib = new DylibExports(new MachOLayout(ByteView.of(file)));
    if (dylib.pruneTrie(exported)) {
      dylib.dropWeakBindings();
      dylib.makeLocal(exported.negate());
      AdHocSignature.renew(file);
    }
  }

  /** Tells whether there was anything to remove. */
  private boolean pruneTrie(Predicate<String> exported) {
    ByteView info = layout.requiredCommand(MachOLayout.LC_DYLD_INFO_ONLY);
    ByteView trie = layout.bytes().slice(info.u32(40), info.u32(44));
    SortedMap<String, byte[]> exports = ExportTrie.read(trie);
    if (!exports.keySet().removeIf(exported.negate())) {
      return false;
    }
    byte[] pruned = ExportTrie.write(exports);
    // Throws if the smaller tree should ever need more room.
    trie.slice(0, pruned.length).buffer().put(pruned);
    trie.from(pruned.length).buffer().put(new byte[trie.size() - pruned.length]);
    return true;
  }

  /**
   * These let another library's copy of an inline function or template replace this one's. Each of
   * the pointers is set without them too, to the library's own copy or to an import.
   */
  private void dropWeakBindings() {
    layout.requiredCommand(MachOLayout.LC_DYLD_INFO_ONLY).slice(24, 8).buffer().putLong(0);
    int flags = layout.bytes().i32(24);
    layout.bytes().buffer().putInt(24, flags & ~(MH_WEAK_DEFINES | MH_BINDS_TO_WEAK));
  }

  /** The symbol table holds local, exported and undefined symbols, each kind in one run. */
  private void makeLocal(Predicate<String> hidden) {
    MachOLayout.SymbolTable table =
        layout.symbolTable().orElseThrow(() -> new MalformedObjectException("it has no symbols"));
    ByteView runs = layout.requiredCommand(MachOLayout.LC_DYSYMTAB);
    int first = runs.i32(16);
    int size = layout.symbolSize();
    ByteView entries =
        layout.bytes().table(table.offset() + (long) first * size, runs.u32(20), size);
    StringTable names = layout.strings(table);
    List<Integer> order = new ArrayList<>();
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < entries.size() / size; i++) {
      (hidden.test(names.at(entries.u32((long) i * size))) ? order : kept).add(i);
    }
    int locals = order.size();
    order.addAll(kept);

    byte[] before = entries.bytes(0, entries.size());
    ByteBuffer after = entries.buffer();
    int[] newPlace = new int[order.size()];
    for (int place = 0; place < order.size(); place++) {
      int old = order.get(place);
      byte[] entry = Arrays.copyOfRange(before, old * size, (old + 1) * size);
      if (place < locals) {
        entry[4] = (byte) ((entry[4] & ~MachOLayout.N_EXT) | MachOLayout.N_PEXT);
      }
      after.put(entry);
      newPlace[old] = place;
    }
    runs.buffer()
        .putInt(12, runs.i32(12) + locals)
        .putInt(16, first + locals)
        .putInt(20, kept.size());

    ByteBuffer indirect = layout.bytes().table(runs.u32(56), runs.u32(60), 4).buffer();
    for (int at = 0; at < indirect.limit(); at += 4) {
      long old = (long) indirect.getInt(at) - first;
      if (old >= 0 && old < newPlace.length) {
        indirect.putInt(at, first + newPlace[(int) old]);
      }
    }
  }
}
