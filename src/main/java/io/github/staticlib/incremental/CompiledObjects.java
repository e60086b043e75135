package io.github.staticlib.incremental;

import io.github.staticlib.cmake.tree.ObjectInputs;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.MappedFile;
import io.github.staticlib.objectfile.ObjectFiles;
import io.github.staticlib.support.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Deletes the objects of which it is not known that a clean build would make the same. */
final class CompiledObjects {
  /** Searching for more would take longer than compiling. */
  private static final int MOST_NAMES = 100;

  @FunctionalInterface
  interface Test {
    boolean holdsFor(Path file) throws IOException;
  }

  private final ObjectInputs inputs;
  private final List<Path> objects;

  /** Takes the objects and the dependency records that are among {@code files}. */
  CompiledObjects(Path tree, List<Path> files) throws IOException {
    inputs = new ObjectInputs(tree, files);
    objects = new ArrayList<>(files);
    objects.retainAll(inputs.objects());
  }

  ObjectInputs inputs() {
    return inputs;
  }

  List<Path> files() {
    return objects;
  }

  /** A digest of each object's command, of which Make compares only a part. */
  Map<String, String> commands() {
    Map<String, String> digests = new TreeMap<>();
    inputs.objects().forEach(each -> digests.put(each.toString(), Sha256.of(inputs.command(each))));
    return digests;
  }

  void deleteIfChanged(Map<String, String> oldCommands, Test changed) throws IOException {
    deleteIf(
        object ->
            !inputs.hasRecord(object)
                || !Sha256.of(inputs.command(object)).equals(oldCommands.get(object.toString())));
    deleteIfAnyInput(changed);
  }

  /**
   * A file that no record names can still satisfy {@code __has_include}, or hide another. But then
   * its name stands in the command or in a file that was read. Tells whether any was deleted.
   */
  boolean deleteIfTheyMention(Collection<Path> files) throws IOException {
    List<String> names =
        files.stream()
            .map(file -> String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))
            .filter(name -> !name.equals("cmakelists.txt") && !name.endsWith(".cmake"))
            .distinct()
            .toList();
    int before = objects.size();
    if (!names.isEmpty()) {
      boolean all = names.size() > MOST_NAMES || files.stream().anyMatch(Files::isDirectory);
      deleteIf(object -> all || mentions(inputs.command(object), names));
      deleteIfAnyInput(file -> mentions(ObjectInputs.text(file), names));
    }
    return objects.size() < before;
  }

  /** Make takes what a killed compiler has left for a finished object. */
  void deleteIncomplete() throws IOException {
    deleteIf(
        object -> {
          try (MappedFile file = new MappedFile(object)) {
            return ObjectFiles.read(file.borrow(0, file.size())).isEmpty();
          } catch (MalformedObjectException damaged) {
            return true;
          }
        });
  }

  private void deleteIfAnyInput(Test test) throws IOException {
    Map<Path, Boolean> answers = new HashMap<>();
    deleteIf(
        object -> {
          List<Path> files = inputs.tracked(object);
          files.addAll(inputs.untracked(object));
          for (Path file : files) {
            if (!answers.containsKey(file)) {
              answers.put(file, test.holdsFor(file));
            }
          }
          return files.stream().anyMatch(file -> answers.getOrDefault(file, true));
        });
  }

  private void deleteIf(Test test) throws IOException {
    for (int i = objects.size() - 1; i >= 0; i--) {
      if (test.holdsFor(objects.get(i))) {
        FileTrees.delete(objects.remove(i));
      }
    }
  }

  private static boolean mentions(String text, List<String> names) {
    return names.stream().anyMatch(text.toLowerCase(Locale.ROOT)::contains);
  }
}
