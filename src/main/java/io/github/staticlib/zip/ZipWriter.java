package io.github.staticlib.zip;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/** Writes a zip whose bytes depend only on the entries, the level and the timestamp. */
public final class ZipWriter {
  /** The quickest level that still compresses native code well. */
  public static final int DEFAULT_LEVEL = 2;

  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(5);

  private ZipWriter() {}

  /**
   * Writes the files, by their names with forward slashes, and entries for their folders.
   *
   * @param level from 0, which only stores, to 9
   * @param timestamp its offset decides the clock time that readers without time zones show
   */
  public static void write(
      Path zip, SortedMap<String, ZipSource> entries, int level, OffsetDateTime timestamp, Log log)
      throws IOException {
    write(zip, entries, level, timestamp, log, Runtime.getRuntime().availableProcessors());
  }

  static void write(
      Path zip,
      SortedMap<String, ZipSource> entries,
      int level,
      OffsetDateTime timestamp,
      Log log,
      int processors)
      throws IOException {
    List<Block> blocks = cut(entries);
    long total = totalLength(blocks);
    int threads = total > Block.SIZE ? processors : 1;
    AtomicFiles.write(
        zip,
        temporary -> {
          try (FileOutputStream file = new FileOutputStream(temporary.toFile());
              BlockPipeline pipeline = new BlockPipeline(blocks, level, threads)) {
            ZipOutput output = new ZipOutput(file, timestamp);
            long done = 0;
            long lastReport = System.nanoTime();
            for (Block block : blocks) {
              output.add(pipeline.next());
              done += block.length();
              if (System.nanoTime() - lastReport > PROGRESS_INTERVAL.toNanos()) {
                lastReport = System.nanoTime();
                log.info(progress(zip, done, total));
              }
            }
            output.finish();
          }
        });
  }

  private static String progress(Path zip, long done, long total) {
    return "Zipping %s: %s of %s MB"
        .formatted(zip.getFileName(), done / 1000_000, total / 1000_000);
  }

  private static List<Block> cut(SortedMap<String, ZipSource> entries) throws IOException {
    List<Block> blocks = new ArrayList<>();
    Set<String> folders = new HashSet<>();
    for (Map.Entry<String, ZipSource> entry : entries.entrySet()) {
      String name = entry.getKey();
      if (!EntryNames.isSafe(name)) {
        throw new BuildFailure("Cannot put '" + name + "' in a zip.", EntryNames.RULE);
      }
      for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
        String folder = name.substring(0, slash);
        if (entries.containsKey(folder)) {
          throw new BuildFailure(
              "Cannot zip " + name + ": " + folder + " is a file too. Rename one of them.");
        }
        if (folders.add(folder)) {
          blocks.addAll(Block.cut(folder + "/", ZipSource.of(new byte[0]), 0));
        }
      }
      blocks.addAll(Block.cut(name, entry.getValue(), entry.getValue().size()));
    }
    return blocks;
  }

  private static long totalLength(List<Block> blocks) {
    long total = 0;
    for (Block block : blocks) {
      total += block.length();
    }
    return total;
  }
}
