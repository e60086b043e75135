package io.github.staticlib.archive.read;

import io.github.staticlib.archive.Region;
import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.MappedFile;
import io.github.staticlib.objectfile.StringTable;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The symbol index of an input archive. The merge trusts the members instead, and asks the index
 * only what they cannot tell. Each method invalidates the buffer that {@link MappedFile#borrow}
 * last returned.
 */
final class InputIndex {
  private static final String BSD_NAME = "__.SYMDEF";

  private final MappedFile file;
  private final Region region;
  private final boolean bsd;
  private final boolean wide;
  private final int word;
  private @Nullable Map<Long, List<String>> byMember;

  /** GNU entries are member positions; BSD entries put the offset of a name before each. */
  private record Parts(ByteView entries, ByteView names) {}

  InputIndex(MappedFile file, Region region, String name) {
    this.file = file;
    this.region = region;
    this.bsd = name.startsWith(BSD_NAME);
    this.wide = name.contains("64");
    this.word = wide ? 8 : 4;
  }

  static boolean isIndex(String memberName) {
    return switch (memberName) {
      case "/", "/SYM64/", BSD_NAME, "__.SYMDEF SORTED", "__.SYMDEF_64", "__.SYMDEF_64 SORTED" ->
          true;
      default -> false;
    };
  }

  /** Nothing else shows that an archive was cut off between two members. */
  void checkMembersLieWithin(long archiveSize) throws IOException {
    ByteView entries = parts().entries();
    // Only a BSD index may be in another order than the members.
    long first = bsd ? 0 : Math.max(0, entries.size() - entrySize());
    for (long at = first; at < entries.size(); at += entrySize()) {
      if (memberPosition(entries, at) >= archiveSize) {
        throw new MalformedObjectException("it is truncated: its index lists members past its end");
      }
    }
  }

  List<String> symbolsOf(long memberPosition) throws IOException {
    if (byMember == null) {
      byMember = readAll();
    }
    return byMember.getOrDefault(memberPosition, List.of());
  }

  private Map<Long, List<String>> readAll() throws IOException {
    Parts parts = parts();
    StringTable names = new StringTable(parts.names());
    Map<Long, List<String>> symbols = new HashMap<>();
    long nextName = 0;
    for (long at = 0; at < parts.entries().size(); at += entrySize()) {
      String name = names.at(bsd ? parts.entries().word(at, wide) : nextName);
      nextName += name.length() + 1;
      symbols
          .computeIfAbsent(memberPosition(parts.entries(), at), position -> new ArrayList<>())
          .add(name);
    }
    return symbols;
  }

  private int entrySize() {
    return bsd ? 2 * word : word;
  }

  private long memberPosition(ByteView entries, long entry) {
    return entries.word(entry + entrySize() - word, wide);
  }

  private Parts parts() throws IOException {
    ByteView bytes = ByteView.of(file.borrow(region.offset(), region.size()));
    if (bytes.size() == 0) {
      return new Parts(bytes, bytes);
    }
    // A BSD index is in the byte order of its target.
    if (!bsd || !bytes.contains(word, bytes.word(0, wide))) {
      bytes = bytes.withOrder(ByteOrder.BIG_ENDIAN);
    }
    ByteView entries = bytes.table(word, bytes.word(0, wide), bsd ? 1 : word);
    return new Parts(entries, bytes.from((bsd ? 2L : 1L) * word + entries.size()));
  }
}
