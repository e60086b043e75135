package io.github.staticlib.archive;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Microsoft's form: GNU's, with a second, sorted index and NUL-terminated long names. */
final class CoffArchiveLayout extends GnuLayout {
  /** The second linker member numbers members in 16 bits, from 1. */
  static final int MAX_MEMBERS = 0xffff;

  CoffArchiveLayout(List<Entry> entries) {
    super(withEachSymbolOnce(entries), false, "\0");
  }

  /** A binary search would find any of several definitions, and it has to be the first. */
  private static List<Entry> withEachSymbolOnce(List<Entry> entries) {
    Set<String> seen = new HashSet<>();
    List<Entry> result = new ArrayList<>();
    for (Entry entry : entries) {
      List<String> symbols = new ArrayList<>();
      for (String symbol : entry.symbols()) {
        if (seen.add(symbol)) {
          symbols.add(symbol);
        }
      }
      result.add(new Entry(entry.name(), entry.content(), symbols));
    }
    return result;
  }

  @Override
  long indexesSize() {
    return super.indexesSize() + ArchiveReader.HEADER_SIZE + sortedIndexSize();
  }

  @Override
  void writeIndexes(DataOutputStream out, long[] positions) throws IOException {
    super.writeIndexes(out, positions);
    out.write(fixedHeader("/", "0", sortedIndexSize()));
    out.writeInt(Integer.reverseBytes(entries().size()));
    Map<String, Integer> memberNumbers = new HashMap<>();
    for (int i = 0; i < entries().size(); i++) {
      out.writeInt(Integer.reverseBytes((int) positions[i]));
      for (String symbol : entries().get(i).symbols()) {
        memberNumbers.put(symbol, i + 1);
      }
    }
    List<Map.Entry<String, Integer>> sorted = new ArrayList<>(memberNumbers.entrySet());
    sorted.sort(Map.Entry.comparingByKey());
    out.writeInt(Integer.reverseBytes(sorted.size()));
    for (Map.Entry<String, Integer> symbol : sorted) {
      out.writeShort(Short.reverseBytes(symbol.getValue().shortValue()));
    }
    long size = symbols().size();
    new IndexNames(sorted.stream().map(Map.Entry::getKey).toList(), size)
        .write(out, roundUp(size, 2));
  }

  private long sortedIndexSize() {
    return 4 + 4L * entries().size() + 4 + 2L * symbols().count() + roundUp(symbols().size(), 2);
  }
}
