package io.github.staticlib.install;

import static io.github.staticlib.host.FileTrees.slashed;
import static io.github.staticlib.support.Warning.Kind.INSTALL;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.CMake;
import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Template;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs the project's install into a staging folder. */
public final class Installer {
  private static final String WANTS_SCRIPT = "staticlib-include ";
  private static final int MOST_LINES = 8;

  private final ConfiguredProject project;
  private final Installation installation;
  private final Path folder;
  private final StagingFolders staging;
  private final Log log;

  /** {@code folder} becomes the installer's own. */
  public Installer(ConfiguredProject project, Path folder, Log log) throws IOException {
    this.project = project;
    this.installation = project.model().installation();
    this.folder = folder;
    this.staging = new StagingFolders(folder);
    this.log = log;
  }

  /**
   * Returns what the install has written.
   *
   * @param ships whether the files of the target with this name are installed
   * @param withCode whether {@code install(CODE)} and {@code install(SCRIPT)} run
   */
  public Staging run(Predicate<String> ships, boolean programs, boolean withCode)
      throws IOException {
    FileTrees.delete(folder);
    List<String> places =
        installation.code().stream().map(Installation.Code::place).distinct().toList();
    if (installation.rules().isEmpty() && installation.exports().isEmpty() && places.isEmpty()) {
      return Staging.EMPTY;
    }
    if (!places.isEmpty()) {
      log.info(
          (withCode ? "Running the" : "Because <installCode> is false, skipping the")
              + " install(CODE) and install(SCRIPT) of "
              + (withCode ? Words.firstFew(places) : String.join(", ", places))
              + ".");
    }
    Set<Path> unshipped =
        installation.rules().stream()
            .filter(rule -> !rule.target().isEmpty() && !ships.test(rule.target()))
            .map(InstallRule::source)
            .collect(toSet());
    ScriptCopies copies =
        new ScriptCopies(
            installation,
            new ScriptCopies.Filter(unshipped, !withCode, !programs),
            new Redirection(
                installation.prefix(),
                staging.prefix(),
                List.of(slashed(project.sourceDirectory()), slashed(project.tree()))),
            folder.resolve("scripts"));
    Set<Integer> failed = new HashSet<>();
    boolean again = true;
    while (again) {
      again = attempt(copies, failed);
    }
    if (withCode && !places.isEmpty()) {
      staging.restorePrefix(installation.prefix());
    }
    return Staging.read(
        installation, staging.files(installation.prefix()), project.sourceDirectory());
  }

  /**
   * An error ends the script, and rules share variables. So it starts anew without the statement
   * that failed. Tells whether another attempt is due.
   */
  private boolean attempt(ScriptCopies copies, Set<Integer> failed) throws IOException {
    staging.clear();
    List<String> output = new ArrayList<>();
    CMake cmake = project.cmake();
    List<String> command =
        List.of(cmake.executable().toString(), "-P", slashed(script(copies, failed)));
    int exitCode = cmake.exitCode(project.tree(), command, output::add);
    output.forEach(log::debug);
    if (exitCode == 0) {
      return false;
    }
    int statement = -1;
    int at = 0;
    for (; at < output.size() && !output.get(at).contains("CMake Error"); at++) {
      String line = output.get(at);
      if (line.contains(ScriptCopies.MARK)) {
        statement =
            Integer.parseInt(line.replaceFirst(".*" + ScriptCopies.MARK + "(\\d+).*", "$1"));
      } else if (line.startsWith(WANTS_SCRIPT)
          && copies.copyIncluded(line.substring(WANTS_SCRIPT.length()), project.tree())) {
        return true;
      }
    }
    String message =
        output.stream()
            .skip(at + 1L)
            .takeWhile(line -> !line.startsWith("Call Stack") && !line.contains(ScriptCopies.MARK))
            .filter(line -> !line.isBlank())
            .limit(MOST_LINES)
            .map(line -> line.replace(staging.prefix(), "<prefix>"))
            .collect(joining("\n"));
    if (statement < 0) {
      log.warn(
          INSTALL.of(
              "The project's install does not start, so the package lacks its files:\n"
                  + message
                  + "\nIf install code is the cause, set <installCode>false</installCode>."));
      return false;
    }
    log.warn(INSTALL.of(describe(copies.statement(statement), message)));
    return failed.add(statement);
  }

  private String describe(ScriptCopies.Statement statement, String message) {
    if (!statement.code()) {
      return "An install rule failed, so the package lacks its files:\n"
          + message
          + "\nIf consumers need them, give the rule a DESTINATION inside the install prefix.";
    }
    List<String> places =
        installation.code().stream()
            .filter(code -> code.buildFolder().equals(statement.buildFolder()))
            .map(Installation.Code::place)
            .distinct()
            .toList();
    String where = (places.size() > 1 ? "one of " : "") + Words.firstFew(places);
    return "Install code failed, so the package lacks what it writes (%s):\n".formatted(where)
        + message
        + "\nIf consumers need nothing from install code, set <installCode>false</installCode>.";
  }

  private Path script(ScriptCopies copies, Set<Integer> failed) throws IOException {
    Path top = copies.copyAll(project.tree(), failed);
    StringBuilder included = new StringBuilder();
    for (Map.Entry<String, Path> copy : copies.included().entrySet()) {
      String property = CMakeText.quote("copy of " + copy.getKey());
      String value = CMakeText.quote(slashed(copy.getValue()));
      included.append("set_property(GLOBAL PROPERTY " + property + " " + value + ")\n");
    }
    Path script = folder.resolve("install.cmake");
    AtomicFiles.writeIfChanged(
        script,
        Template.fill(
            Installer.class,
            "install.cmake.in",
            Map.of(
                "prefix", CMakeText.quote(staging.prefix()),
                "destdir", CMakeText.quote(slashed(staging.destdir())),
                "configuration", CMakeText.quote(project.model().configuration()),
                "writable",
                    Stream.concat(
                            staging.all().stream(),
                            Stream.of(project.tree(), FileTrees.real(project.tree())))
                        .map(each -> CMakeText.quote(slashed(each)))
                        .collect(joining(" ")),
                "copies", included.toString(),
                "top", CMakeText.quote(slashed(top)))));
    return script;
  }
}
