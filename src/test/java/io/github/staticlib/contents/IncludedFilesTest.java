package io.github.staticlib.contents;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncludedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Ninja", "Unix Makefiles"})
  void onlyWhatTodaysSourcesIncludeCounts(String generator) throws IOException {
    build(generator, "old/a.c gone.c");
    assertThat(included("old/a.c", "gone.c"))
        .contains(folder.resolve("old one.h"), folder.resolve("gone.h"));

    build(generator, "a.c");
    assertThat(included("a.c"))
        .filteredOn(file -> file.startsWith(folder))
        .containsOnly(folder.resolve("a.c"), folder.resolve("with space.h"));
  }

  private void build(String generator, String sources) throws IOException {
    Tools.find(generator.equals("Ninja") ? "ninja" : "make");
    write(
        "CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.16)\nproject(p C)\nadd_library(t " + sources + ")");
    write("a.c", "#include \"with space.h\"\n");
    write("old/a.c", "#include \"../old one.h\"\n");
    write("gone.c", "#include \"gone.h\"\n");
    for (String header : List.of("with space.h", "old one.h", "gone.h")) {
      write(header, "extern int a;\n");
    }
    Tools.run(folder, "cmake", "-S.", "-Bbuild", "-G" + generator);
    Tools.run(folder, "cmake", "--build", "build");
  }

  private Set<Path> included(String... names) throws IOException {
    List<Path> sources = Arrays.stream(names).map(folder::resolve).toList();
    BuildTarget target =
        new BuildTarget(
            "t",
            "STATIC_LIBRARY",
            List.of(),
            sources,
            sources,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    return new IncludedFiles(folder.resolve("build")).of(target, folder.resolve("build"));
  }

  private void write(String name, String text) throws IOException {
    AtomicFiles.writeIfChanged(folder.resolve(name), text);
  }
}
