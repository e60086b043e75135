package io.github.staticlib.cmake;

import io.github.staticlib.host.Command;
import io.github.staticlib.host.Diagnostics;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.ProcessRunner;
import io.github.staticlib.host.ToolFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A CMake installation, and the conditions under which it and other tools run. */
public record CMake(
    Path executable,
    Map<String, String> environment,
    int jobs,
    @Nullable Duration timeout,
    Host host,
    Log log) {

  CMake withEnvironment(Map<String, String> defaults) {
    Map<String, String> all = new TreeMap<>(defaults);
    all.putAll(environment);
    return new CMake(executable, all, jobs, timeout, host, log);
  }

  public CMake overriding(Map<String, String> values) {
    return new CMake(executable, values, jobs, timeout, host, log).withEnvironment(environment);
  }

  /** The variable as the tools will see it, or the empty string. */
  public String variable(String name) {
    return host.variable(name, environment);
  }

  /** Runs CMake. {@code failure} opens the message if that goes wrong. */
  void run(String failure, Path directory, List<String> arguments, Consumer<String> output)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    command.addAll(arguments);
    runTool(failure, directory, command, output);
  }

  /** Builds the given targets, or the default ones if there are none. */
  void build(
      String failure,
      Path tree,
      String configuration,
      List<String> targets,
      Consumer<String> output)
      throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--build",
                tree.toString(),
                "--config",
                configuration,
                "--parallel",
                Integer.toString(jobs)));
    if (!targets.isEmpty()) {
      arguments.add("--target");
      arguments.addAll(targets);
    }
    run(failure, tree, arguments, output);
  }

  void runTool(String failure, Path directory, List<String> command, Consumer<String> output)
      throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    if (exitCode(directory, command, output.andThen(diagnostics)) != 0) {
      List<String> errors = diagnostics.summary();
      throw new ToolFailure(failure, errors, Remedies.of(errors));
    }
  }

  public int exitCode(Path directory, List<String> command, Consumer<String> output)
      throws IOException {
    log.debug("Running " + command + " in " + directory);
    return ProcessRunner.run(new Command(command, directory, environment, timeout, null), output);
  }
}
