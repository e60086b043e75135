package io.github.staticlib.cmake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.cmake.model.Toolchain;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files through which checks.cmake and the plugin talk about a tree's configure checks. */
public record CheckFiles(Path tree) {
  private static final List<String> SEARCH_PATHS =
      List.of("CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH", "INCLUDE", "LIB");

  private static final Pattern ASKS_FOR_ORIGINAL = Pattern.compile("COMMAND\\s+\"?_try_compile\\b");

  /** Where the script looks for answers. */
  public Path memory() {
    return tree.resolveSibling(tree.getFileName() + "-checks");
  }

  /** Where it leaves new ones. */
  public Path answers() {
    return tree.resolveSibling(tree.getFileName() + "-new-checks");
  }

  /** The include folders of the checks that are not remembered. */
  public List<Path> includeFolders() throws IOException {
    return Files.isRegularFile(unremembered())
        ? absolute(new String(Files.readAllBytes(unremembered()), UTF_8).lines()).stream()
            .filter(Files::isDirectory)
            .toList()
        : List.of();
  }

  /** The scripts that checks may run: a toolchain file, and whatever that includes. */
  public List<Path> scripts(List<Path> inputs) {
    boolean all = Files.exists(Report.folder(tree).resolve("checks-run-scripts"));
    return inputs.stream()
        .filter(file -> !file.endsWith("CMakeLists.txt") && !file.toString().endsWith(".in"))
        .filter(file -> all || file.toString().matches(".*[/\\\\](Platform|Compiler)[/\\\\].*"))
        .toList();
  }

  /**
   * A project may replace {@code try_compile} only if nobody else has, which it tells by the name
   * {@code _try_compile}. If so, this keeps checks.cmake out of later runs, and asks for one.
   */
  public boolean makeWayForProject(List<Path> inputs) throws IOException {
    Path marker = Configurer.scripts(tree).resolve("leave-checks-alone");
    if (Files.isRegularFile(unremembered()) && !Files.exists(marker)) {
      for (Path input : inputs) {
        String text = Files.isRegularFile(input) ? Files.readString(input, ISO_8859_1) : "";
        if (text.contains("_try_compile") && ASKS_FOR_ORIGINAL.matcher(text).find()) {
          AtomicFiles.writeIfChanged(marker, "");
          return true;
        }
      }
    }
    return false;
  }

  /** The folders that the compiler and the linker search by default, or would if they existed. */
  public static List<Path> systemFolders(ConfiguredProject project) {
    Toolchain toolchain = project.toolchain();
    CMake cmake = project.cmake();
    List<String> folders = new ArrayList<>();
    for (String language : List.of("C", "CXX")) {
      for (String kind : List.of("_IMPLICIT_INCLUDE_DIRECTORIES", "_IMPLICIT_LINK_DIRECTORIES")) {
        folders.addAll(List.of(toolchain.variable(language + kind).split(";", -1)));
      }
    }
    toolchain.systemIncludeDirectories().forEach(folder -> folders.add(folder.toString()));
    for (String name : SEARCH_PATHS) {
      folders.addAll(List.of(cmake.variable(name).split(cmake.host().pathSeparator(), -1)));
    }
    return absolute(folders.stream());
  }

  private static List<Path> absolute(Stream<String> texts) {
    return texts
        .flatMap(text -> PathText.parse(text).stream())
        .filter(Path::isAbsolute)
        .map(Path::normalize)
        .distinct()
        .toList();
  }

  private Path unremembered() {
    return Report.folder(tree).resolve("checks-unremembered");
  }
}
