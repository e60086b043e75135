package io.github.staticlib.cmake.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** RebuildTest reads what Ninja and the compiler really write. */
class DependencyRecordsTest {
  @TempDir Path tree;

  @Test
  void aDepfileHasEscapesAndIsRelativeToTheTargetsFolder() throws IOException {
    Path folder = Files.createDirectories(tree.resolve("sub/CMakeFiles/a.dir"));
    Path file =
        Files.writeString(
            folder.resolve("a.c.o.d"), "a.c.o: ../a\\ b.c \\\r\n c\\#$$.h \\\n d.h\n\nd.h:\n");
    assertThat(new DependencyRecords().read(file))
        .isEqualTo(
            Map.of(
                folder.resolve("a.c.o"),
                List.of(
                    tree.resolve("a b.c"), tree.resolve("sub/c#$.h"), tree.resolve("sub/d.h"))));
  }

  @Test
  void aPlainListHasOnePathOnEachLine() throws IOException {
    Path file = Files.writeString(tree.resolve("a.c.obj.d"), "a.c\r\nProgram Files/b.h\r\n");
    assertThat(new DependencyRecords().read(file))
        .containsExactly(
            Map.entry(
                tree.resolve("a.c.obj"),
                List.of(tree.resolve("a.c"), tree.resolve("Program Files/b.h"))));
  }

  @Test
  void theLastCompleteRecordOfAnOutputCounts() throws IOException {
    byte[] log = ninjaLog();
    Path object = tree.resolve("a.o");
    assertThat(read(log)).isEqualTo(Map.of(object, List.of(tree.resolve("new.h"))));
    assertThat(read(Arrays.copyOf(log, log.length - 1)))
        .isEqualTo(Map.of(object, List.of(tree.resolve("old.h"))));
  }

  @Test
  void aDamagedLogIsReadAsFarAsItGoes() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      byte[] log = ninjaLog();
      log[random.nextInt(log.length)] = (byte) random.nextInt();
      assertThat(read(Arrays.copyOf(log, random.nextInt(log.length + 1))))
          .hasSizeLessThanOrEqualTo(2);
    }
  }

  private Map<Path, List<Path>> read(byte[] log) throws IOException {
    return new DependencyRecords().read(Files.write(tree.resolve(".ninja_deps"), log));
  }

  private static byte[] ninjaLog() {
    ByteBuffer log = ByteBuffer.allocate(200).order(ByteOrder.nativeOrder());
    log.put("# ninjadeps\n".getBytes(UTF_8)).putInt(4);
    int id = 0;
    for (String path : List.of("a.o\0", "old.h\0\0\0", "new.h\0\0\0")) {
      log.putInt(path.length() + 4).put(path.getBytes(UTF_8)).putInt(~id++);
    }
    for (int input = 1; input <= 2; input++) {
      log.putInt(Integer.MIN_VALUE | 16).putInt(0).putLong(1).putInt(input);
    }
    return Arrays.copyOf(log.array(), log.position());
  }
}
