package io.github.staticlib.cmake.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import io.github.staticlib.host.PathText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads which files the compiler has read for each output, as Ninja and Make keep it. */
public final class DependencyRecords {
  private static final String NINJA_HEADER = "# ninjadeps\n";
  private static final int NINJA_VERSION = 4;

  /** Make leaves a custom command's DEPFILE under the name that the project gave it. */
  private static final Pattern DEPFILE = Pattern.compile(".*\\.(d|dep\\w*)|depend\\.make");

  private static final Pattern RULE = Pattern.compile(":(\\s|$)|^#");
  private static final Pattern MAKE_WORD = Pattern.compile("(?:[^\\s\\\\]++|\\\\[^\r\n])++");
  private static final Pattern MAKE_ESCAPE = Pattern.compile("\\\\([ #:])|\\$(\\$)");

  private final Map<Path, Path> known = new HashMap<>();

  /** Empty if the file is no record. One that names no single output stands for its outputs. */
  public Map<Path, List<Path>> read(Path file) throws IOException {
    String name = file.getFileName().toString();
    if (name.equals(".ninja_deps")) {
      return ninja(Files.readAllBytes(file), requireNonNull(file.getParent()));
    }
    if (!DEPFILE.matcher(name).matches() || !Files.isRegularFile(file)) {
      return Map.of();
    }
    List<Path> inputs = new ArrayList<>();
    Path folder = workingFolder(file);
    for (String word : words(new String(Files.readAllBytes(file), UTF_8))) {
      path(folder, word).ifPresent(inputs::add);
    }
    return Map.of(file.resolveSibling(name.replaceFirst("\\.d$", "")), inputs);
  }

  /** For Microsoft's compiler, CMake writes one plain path on each line instead of a rule. */
  private static List<String> words(String text) {
    if (!RULE.matcher(text).find()) {
      return text.lines().toList();
    }
    return MAKE_WORD
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(word -> !word.endsWith(":"))
        .map(word -> MAKE_ESCAPE.matcher(word).replaceAll("$1$2"))
        .toList();
  }

  /** Where Make runs the compiler for a file of a target. */
  private static Path workingFolder(Path file) {
    for (Path folder = file; folder != null; folder = folder.getParent()) {
      if (folder.endsWith("CMakeFiles")) {
        return requireNonNull(folder.getParent());
      }
    }
    return requireNonNull(file.getParent());
  }

  /** One spelling for each file: without {@code ..}, and on Windows in its real case. */
  static Path spelled(Path file) {
    try {
      return file.toRealPath(NOFOLLOW_LINKS);
    } catch (IOException missing) {
      return file.normalize();
    }
  }

  /**
   * A record is a path, or an output's number, its time, and its inputs' numbers. The last record
   * of an output counts. Like Ninja, this stops at one that a killed build has left incomplete.
   */
  private Map<Path, List<Path>> ninja(byte[] content, Path folder) {
    Map<Path, List<Path>> records = new HashMap<>();
    List<Optional<Path>> paths = new ArrayList<>();
    ByteBuffer log = ByteBuffer.wrap(content).order(ByteOrder.nativeOrder());
    try {
      int at = NINJA_HEADER.length();
      if (log.getInt(at) != NINJA_VERSION) {
        return records;
      }
      for (at += Integer.BYTES; at < content.length; ) {
        int head = log.getInt(at);
        int size = head & Integer.MAX_VALUE;
        ByteBuffer record = log.slice(at + Integer.BYTES, size).order(log.order());
        if (head < 0) {
          List<Path> inputs = new ArrayList<>();
          for (int next = Integer.BYTES + Long.BYTES; next < size; next += Integer.BYTES) {
            paths.get(record.getInt(next)).ifPresent(inputs::add);
          }
          paths.get(record.getInt(0)).ifPresent(output -> records.put(output, inputs));
        } else {
          String padded = new String(content, at + Integer.BYTES, size - Integer.BYTES, UTF_8);
          paths.add(path(folder, padded.replace("\0", "")));
        }
        at += Integer.BYTES + size;
      }
    } catch (IndexOutOfBoundsException incomplete) {
      // An object without a record is not kept.
    }
    return records;
  }

  private Optional<Path> path(Path folder, String text) {
    return PathText.resolve(folder, text)
        .map(path -> known.computeIfAbsent(path, DependencyRecords::spelled));
  }
}
