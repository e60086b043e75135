package io.github.staticlib.contents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that the compiler read, as it told Ninja or make. An include path does not tell. */
final class IncludedFiles {
  private static final Pattern TARGET_FOLDER =
      Pattern.compile("CMakeFiles[/\\\\]([^/\\\\]+)\\.dir");
  private static final Pattern DEPFILE_WORD = Pattern.compile("(?:\\\\ |[^\\s])++");
  private static final int NINJA_HEADER_SIZE = 16;
  private static final int NINJA_VERSION = 4;

  private final Path tree;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** For each target and object, the numbers of the names of what was read. */
  private final Map<String, Map<String, IntBuffer>> objects = new HashMap<>();

  IncludedFiles(Path tree) throws IOException {
    this.tree = tree;
    if (Files.isRegularFile(tree.resolve(".ninja_deps"))) {
      readNinjaLog(Files.readAllBytes(tree.resolve(".ninja_deps")));
    }
  }

  /** The target in whose folder an object lies. */
  static Optional<String> targetOf(String object) {
    Matcher folder = TARGET_FOLDER.matcher(object);
    return folder.find() ? Optional.of(folder.group(1)) : Optional.empty();
  }

  /** Empty if the generator keeps no record that is known here. */
  Set<Path> of(BuildTarget target, Path buildDirectory) throws IOException {
    if (!objects.containsKey(target.name())) {
      for (Path file :
          FileTrees.files(buildDirectory.resolve("CMakeFiles/" + target.name() + ".dir"))) {
        if (file.toString().matches(".*\\.(o|obj)\\.d")) {
          readDepfile(target.name(), file);
        }
      }
    }
    Set<Path> sources = new HashSet<>(target.compiledSources());
    Set<String> sourceNames =
        sources.stream().map(each -> each.getFileName().toString()).collect(toSet());
    BitSet read = new BitSet();
    objects
        .getOrDefault(target.name(), Map.of())
        .forEach(
            (object, inputs) -> {
              // Records outlive their sources. Most compilers name the source first.
              String source =
                  object.replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.(o|obj)(\\.d)?$", "");
              boolean moved =
                  inputs.limit() > 0
                      && path(inputs.get(0))
                          .filter(first -> first.endsWith(source) && !sources.contains(first))
                          .isPresent();
              if (sourceNames.contains(source) && !moved) {
                for (int i = 0; i < inputs.limit(); i++) {
                  read.set(inputs.get(i));
                }
              }
            });
    return read.stream().boxed().flatMap(number -> path(number).stream()).collect(toSet());
  }

  private Optional<Path> path(int number) {
    return PathText.resolve(tree, names.get(number)).map(Path::normalize);
  }

  /**
   * Each record starts with its size. With the top bit set, it holds an object's number, a time and
   * the numbers of its inputs. Otherwise it holds the next name, and a check word. As in Ninja, a
   * damaged record ends the file.
   */
  private void readNinjaLog(byte[] bytes) {
    ByteBuffer log = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.length < NINJA_HEADER_SIZE || log.getInt(NINJA_HEADER_SIZE - 4) != NINJA_VERSION) {
      return;
    }
    for (int at = NINJA_HEADER_SIZE + 4, size; at < bytes.length; at += size + 4) {
      boolean isName = log.getInt(at - 4) >= 0;
      size = log.getInt(at - 4) & Integer.MAX_VALUE;
      if (size > bytes.length - at || size < (isName ? 4 : 12)) {
        return;
      }
      if (isName) {
        names.add(new String(bytes, at, size - 4, UTF_8).replace("\0", ""));
        continue;
      }
      IntBuffer words = log.slice(at, size).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
      for (int i = 0; i < words.limit(); i += i == 0 ? 3 : 1) {
        if (words.get(i) < 0 || words.get(i) >= names.size()) {
          return;
        }
      }
      String object = names.get(words.get(0));
      targetOf(object).ifPresent(target -> add(target, object, words.position(3).slice()));
    }
  }

  private void readDepfile(String target, Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8);
    // For Microsoft's compiler, CMake writes a plain list instead of a rule.
    int colon = text.indexOf(": ");
    List<String> words =
        colon < 0
            ? text.lines().toList()
            : DEPFILE_WORD
                .matcher(text.substring(colon + 1))
                .results()
                .map(
                    word -> word.group().replace("\\ ", " ").replace("\\#", "#").replace("$$", "$"))
                .filter(word -> !word.equals("\\"))
                .toList();
    add(target, file.toString(), IntBuffer.wrap(words.stream().mapToInt(this::number).toArray()));
  }

  private int number(String name) {
    return numbers.computeIfAbsent(
        name,
        added -> {
          names.add(added);
          return names.size() - 1;
        });
  }

  private void add(String target, String object, IntBuffer inputs) {
    objects.computeIfAbsent(target, name -> new HashMap<>()).put(object, inputs);
  }
}
