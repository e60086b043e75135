package io.github.staticlib.cmake;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.cmake.model.Codemodel;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.FileApi;
import io.github.staticlib.cmake.model.Toolchain;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.Diagnostics;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.ToolFailure;
import io.github.staticlib.support.CMakeText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A small generated project that uses a package, with the toolchain that built the package. */
public final class ConsumerProject {
  private final ConfiguredProject producer;
  private final Path folder;
  private final List<String> output = new ArrayList<>();

  /** Starts from an empty folder. */
  public ConsumerProject(ConfiguredProject producer, Path folder) throws IOException {
    this.producer = producer;
    this.folder = folder;
    FileTrees.delete(folder);
  }

  public Path write(String name, String content) throws IOException {
    AtomicFiles.writeIfChanged(folder.resolve(name), content);
    return folder.resolve(name);
  }

  /**
   * Configures the project's {@code CMakeLists.txt} with these variables on top of the toolchain's.
   * {@code languages} are those that it enables.
   */
  public void configure(String failure, Collection<String> languages, Map<String, String> variables)
      throws IOException {
    Map<String, String> all = producer.toolchain().forAnotherProject();
    all.putAll(variables);
    all.put("CMAKE_BUILD_TYPE", producer.buildType());
    if (producer.toolchain().variable("GENERATOR").equals("Ninja Multi-Config")) {
      all.put("CMAKE_CONFIGURATION_TYPES", producer.buildType());
    }
    if (copyPlatformInformation(languages)) {
      all.put("CMAKE_PLATFORM_INFO_INITIALIZED", "1");
    }
    Path cache = write("cache.cmake", CMakeText.cacheEntries(all));
    String generator = producer.toolchain().variable("GENERATOR");
    List<String> arguments =
        List.of(
            "-S",
            folder.toString(),
            "-B",
            tree().toString(),
            "-G",
            generator,
            "-C",
            slashed(cache));
    producer.cmake().run(failure, folder, arguments, producer.cmake().log()::debug);
  }

  /**
   * Builds a target, for which the project has generated {@code <target>-<configuration>.path}, and
   * returns its file.
   */
  public Path build(String failure, String target) throws IOException {
    output.clear();
    try {
      producer.cmake().build(failure, tree(), producer.buildType(), List.of(target), output::add);
    } catch (ToolFailure failed) {
      output.forEach(producer.cmake().log()::info);
      throw failed;
    }
    return Path.of(Files.readString(tree().resolve(target + "-" + producer.buildType() + ".path")));
  }

  /** Builds as much of a target as compiles, and returns what was printed, errors included. */
  public List<String> attempt(String target) throws IOException {
    CMake cmake = producer.cmake();
    List<String> command =
        new ArrayList<>(List.of(cmake.executable().toString(), "--build", tree().toString()));
    command.addAll(List.of("--config", producer.buildType(), "--target", target));
    command.addAll(List.of("--parallel", Integer.toString(cmake.jobs())));
    command.addAll(Generators.keepGoing(producer.toolchain().variable("GENERATOR")));
    List<String> lines = new ArrayList<>();
    cmake.exitCode(tree(), command, lines::add);
    lines.forEach(cmake.log()::debug);
    return lines;
  }

  /** Before {@link #configure}, for {@link #model}. */
  public void askForModel() throws IOException {
    FileApi.query(tree());
  }

  public Codemodel model() throws IOException {
    return FileApi.read(tree(), producer.buildType(), producer.cmake().host());
  }

  /** What the last build printed. */
  public List<String> output() {
    return List.copyOf(output);
  }

  /** Runs a program that was built here, and tells whether this machine can. */
  public boolean run(String failure, Path program, List<Path> libraryFolders) throws IOException {
    Optional<List<String>> launcher =
        producer.toolchain().launcher(producer.platform(), producer.cmake().host());
    if (launcher.isEmpty()) {
      return false;
    }
    List<String> command = new ArrayList<>(launcher.get());
    // Windows has no RPATH, and looks beside the program.
    for (Path libraries : libraryFolders) {
      for (Path library : FileTrees.children(libraries)) {
        if (library.toString().matches("(?i).*\\.dll")) {
          AtomicFiles.copy(library, program.resolveSibling(library.getFileName()));
        }
      }
    }
    command.add(program.toString());
    CMake cmake = producer.cmake();
    Diagnostics diagnostics = new Diagnostics();
    int exitCode = cmake.exitCode(folder, command, diagnostics.andThen(cmake.log()::info));
    if (exitCode != 0) {
      throw new ToolFailure(
          failure + ", with exit code " + exitCode,
          diagnostics.summary(),
          "Fix the library or the program. To debug it, run " + program + ".");
    }
    return true;
  }

  /**
   * Spares CMake identifying the compilers again, as it does for {@code try_compile}. False if the
   * producer has replaced a compiler since, or lacks one: CMake searches for that with the
   * toolchain prefix that it learns while it identifies the others.
   */
  private boolean copyPlatformInformation(Collection<String> languages) throws IOException {
    Toolchain toolchain = producer.toolchain();
    Path information = Path.of(toolchain.variable("PLATFORM_INFO_DIR"));
    for (String language : languages) {
      Path file = information.resolve("CMake" + language + "Compiler.cmake");
      String compiler = language + "_COMPILER";
      String line = "set(CMAKE_" + compiler + " \"" + toolchain.variable(compiler) + "\")";
      if (!Files.exists(file) || !new String(Files.readAllBytes(file), UTF_8).contains(line)) {
        return false;
      }
    }
    Path copy = tree().resolve("CMakeFiles").resolve(information.getFileName());
    for (Path file : FileTrees.children(information)) {
      if (file.toString().endsWith(".cmake")) {
        AtomicFiles.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return true;
  }

  private Path tree() {
    return folder.resolve("b");
  }
}
