package io.github.staticlib.install;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.PathText;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.ScriptCommand;
import io.github.staticlib.support.ScriptCommand.Argument;
import io.github.staticlib.support.TextEdits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Copies the project's {@code cmake_install.cmake} files, without the files of targets that do not
 * ship. Each rule in them is a statement of its own, and says its number before it runs.
 */
final class ScriptCopies {
  /** Starts the line that a statement prints. */
  static final String MARK = "staticlib-statement ";

  /** CMake's opening lines, which set what the caller has not. */
  private static final Pattern DEFAULT =
      Pattern.compile(
          "if\\(NOT (DEFINED CMAKE_\\w+|CMAKE_INSTALL_COMPONENT)\\)|string\\(REGEX REPLACE \"/\\$\"");

  private static final Pattern MANIFEST = Pattern.compile("CMAKE_INSTALL_MANIFEST(_CONTENT)?\\b");

  /** A rule, or a piece of install code, of the directory with this build folder. */
  record Statement(Path buildFolder, boolean code) {}

  /**
   * What is left out.
   *
   * @param files those that targets build
   * @param runtimeDependencies the searches for the libraries that programs load
   */
  record Filter(Set<Path> files, boolean code, boolean runtimeDependencies) {}

  private final Installation installation;
  private final Filter filter;
  private final Redirection redirection;
  private final Path folder;
  private final List<Statement> statements = new ArrayList<>();
  private final Map<String, Path> included = new TreeMap<>();

  /** The files that the rules copy. Install code can look like a rule, but has other files. */
  private final Set<Path> known = new HashSet<>();

  private int count;

  ScriptCopies(Installation installation, Filter filter, Redirection redirection, Path folder) {
    this.installation = installation;
    this.filter = filter;
    this.redirection = redirection;
    this.folder = folder;
    installation.rules().forEach(rule -> known.add(rule.source()));
    installation.exports().forEach(export -> known.add(export.file()));
  }

  Statement statement(int number) {
    return statements.get(number);
  }

  /** The copies of the scripts that install code includes, by the name that it gives. */
  Map<String, Path> included() {
    return included;
  }

  /** Returns the copy of the top script. The statements with these numbers are left out too. */
  Path copyAll(Path tree, Set<Integer> skipped) throws IOException {
    statements.clear();
    return copyDirectory(tree, skipped);
  }

  /** Tells whether that is a script without a copy so far. */
  boolean copyIncluded(String name, Path base) throws IOException {
    Optional<Path> file = PathText.resolve(base, name).filter(Files::isRegularFile);
    if (file.isEmpty() || included.containsKey(name)) {
      return false;
    }
    Path copy = nextFile();
    included.put(name, copy);
    String script = read(file.get());
    TextEdits edits = new TextEdits(script);
    editCode(ScriptCommand.parse(script), script, requireNonNull(file.get().getParent()), edits);
    AtomicFiles.writeIfChanged(copy, edits.apply());
    return true;
  }

  private Path copyDirectory(Path buildFolder, Set<Integer> skipped) throws IOException {
    String script = read(buildFolder.resolve("cmake_install.cmake"));
    TextEdits edits = new TextEdits(script);
    boolean hasCode =
        installation.code().stream().anyMatch(each -> each.buildFolder().equals(buildFolder));
    for (List<ScriptCommand> commands : split(ScriptCommand.parse(script))) {
      int start = commands.get(0).start();
      int end = commands.get(commands.size() - 1).end();
      String text = script.substring(start, end);
      if (MANIFEST.matcher(text).find()
          || (filter.runtimeDependencies() && text.contains("_CMAKE_DEPS"))) {
        edits.replace(start, end, "");
      } else if (text.startsWith("if(NOT CMAKE_INSTALL_LOCAL_ONLY)")) {
        includeCopies(commands, skipped, edits);
      } else if (!DEFAULT.matcher(text).lookingAt()) {
        boolean code =
            hasCode
                && commands.stream()
                    .noneMatch(
                        each ->
                            isRule(each, script)
                                && !Collections.disjoint(sources(each).values(), known));
        int number = statements.size();
        statements.add(new Statement(buildFolder, code));
        if (skipped.contains(number) || (code && filter.code())) {
          edits.replace(start, end, "");
          continue;
        }
        edits.insert(start, "message(\"" + MARK + number + "\")\n");
        if (code) {
          editCode(commands, script, buildFolder, edits);
        } else {
          commands.forEach(command -> editRule(command, script, buildFolder, edits));
        }
      }
    }
    Path copy = nextFile();
    AtomicFiles.writeIfChanged(copy, edits.apply());
    return copy;
  }

  private void includeCopies(List<ScriptCommand> commands, Set<Integer> skipped, TextEdits edits)
      throws IOException {
    for (ScriptCommand command : commands) {
      if (command.name().equals("include")) {
        Path child = requireNonNull(Path.of(value(command.word(0))).normalize().getParent());
        edits.replace(
            command.arguments().get(0), CMakeText.quote(slashed(copyDirectory(child, skipped))));
      }
    }
  }

  private void editCode(List<ScriptCommand> commands, String script, Path here, TextEdits edits)
      throws IOException {
    for (ScriptCommand command : commands) {
      redirection.apply(command, script, here, false, edits);
      // Any other name is known only when the script runs, which then takes another run.
      if (command.name().equals("include") && command.word(0).matches("([A-Za-z]:)?/[^$]*")) {
        copyIncluded(value(command.word(0)), here);
      }
    }
  }

  private void editRule(ScriptCommand command, String script, Path here, TextEdits edits) {
    if (isRule(command, script)) {
      // What is missing is reported afterwards, as install code may still make it.
      edits.insert(command.arguments().get(4).end(), " OPTIONAL");
      sources(command)
          .forEach(
              (argument, file) -> {
                if (filter.files().contains(file)) {
                  edits.replace(argument, "");
                }
              });
    }
    redirection.apply(command, script, here, true, edits);
  }

  /** The arguments of a rule's copy, as the files that they would be. */
  private static Map<Argument, Path> sources(ScriptCommand copy) {
    int last = copy.arguments().size() - 1;
    String base = copy.word(last - 1).equals("FILES_FROM_DIR") ? copy.word(last) + "/" : "";
    Map<Argument, Path> files = new HashMap<>();
    for (Argument argument : copy.arguments().subList(5, last + 1)) {
      PathText.parse(value(base + argument.text()))
          .ifPresent(file -> files.put(argument, file.normalize()));
    }
    return files;
  }

  /** Whether it is spelt exactly as CMake spells the copy of an install rule. */
  private static boolean isRule(ScriptCommand command, String script) {
    return script.startsWith("  file(INSTALL DESTINATION \"", command.start() - 2)
        && command.word(3).equals("TYPE")
        && command.arguments().size() > 5;
  }

  /** Groups the commands into the statements of the top level. */
  private static List<List<ScriptCommand>> split(List<ScriptCommand> commands) {
    List<List<ScriptCommand>> groups = new ArrayList<>();
    int depth = 0;
    for (ScriptCommand command : commands) {
      if (depth <= 0) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(command);
      if (command.name().matches("(end)?(if|foreach|while|function|macro|block)")) {
        depth += command.name().startsWith("end") ? -1 : 1;
      }
    }
    return groups;
  }

  private Path nextFile() {
    return folder.resolve(count++ + ".cmake");
  }

  private static String value(String text) {
    return ScriptCommand.expand(text, variable -> "");
  }

  private static String read(Path script) throws IOException {
    return Files.isRegularFile(script) ? new String(Files.readAllBytes(script), UTF_8) : "";
  }
}
