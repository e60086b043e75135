package io.github.staticlib.incremental;

import io.github.staticlib.host.FileTrees;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Keeps the answers to {@code try_compile} that checks.cmake looks up, for as long as the inputs
 * hold that its keys leave out: the tools, and the system's headers and libraries.
 */
public final class CheckMemory {
  /** Answers that nothing asks for any more pile up until there are so many files. */
  private static final int MOST_FILES = 10_000;

  /**
   * @param since when the folders were last known to agree with the answers
   */
  private record State(String key, long since, Map<String, String> stamps, Set<String> folders) {}

  private final Path folder;
  private final Path answers;
  private final Path stateFile;
  private final long start = Stamps.now();

  // Older answers may rest on tools and folders that the latest run did not use.
  private final Map<String, String> stamps = new TreeMap<>();
  private final Set<String> searched = new TreeSet<>();

  private CheckMemory(Path folder, Path answers) {
    this.answers = answers;
    this.folder = folder;
    stateFile = folder.resolve("state.json");
  }

  /** Forgets all answers unless they hold. The run will leave its new ones in {@code answers}. */
  public static CheckMemory open(Path folder, Path answers, String key) throws IOException {
    FileTrees.delete(answers);
    CheckMemory memory = new CheckMemory(folder, answers);
    State state = StateFile.read(memory.stateFile, State.class).orElse(null);
    if (state == null
        || !key.equals(state.key())
        || !holds(state)
        || FileTrees.children(folder).size() > MOST_FILES) {
      FileTrees.delete(memory.stateFile);
      FileTrees.delete(folder);
    } else {
      memory.stamps.putAll(state.stamps());
      memory.searched.addAll(state.folders());
    }
    return memory;
  }

  /**
   * Takes over the answers of a run that has succeeded. Those of a failed one may come from a
   * compiler that was interrupted.
   *
   * @param tools the compilers, and the scripts that each check runs
   * @param folders those that the compiler searches unasked
   */
  public void add(String key, List<Path> tools, List<Path> folders) throws IOException {
    // Without its state, a memory that is half filled is forgotten.
    FileTrees.delete(stateFile);
    Files.createDirectories(folder);
    for (Path answer : FileTrees.children(answers)) {
      FileTrees.move(answer, folder.resolve(answer.getFileName()));
    }
    Stamps.of(tools).forEach(stamps::putIfAbsent);
    Stamps.of(folders).forEach(stamps::putIfAbsent);
    folders.forEach(each -> searched.add(each.toString()));
    StateFile.write(stateFile, new State(key, start, stamps, searched));
  }

  private static boolean holds(State state) throws IOException {
    if (!Stamps.hold(state.stamps(), Set.of())) {
      return false;
    }
    for (String name : state.folders()) {
      if (changedBelow(Path.of(name), state.since())) {
        return false;
      }
    }
    return true;
  }

  /**
   * A package manager replaces files, which shows in their folder, and its folders are too large to
   * search in depth. Elsewhere, people also edit files in place.
   */
  private static boolean changedBelow(Path folder, long since) throws IOException {
    String name = folder.toString().replace(File.separatorChar, '/');
    boolean packaged = name.matches("/(usr/(?!local)|lib(32|64)?(/|$)).*");
    if (packaged && !name.contains("/include")) {
      return false;
    }
    for (Path child : FileTrees.children(folder)) {
      if (Stamps.changedSince(child, since)
          || (!packaged && !Files.isSymbolicLink(child) && changedBelow(child, since))) {
        return true;
      }
    }
    return false;
  }
}
