package io.github.staticlib.benchmark;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.util.stream.Collectors.joining;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A generated Maven project, built by this plugin or by its peer. */
record Workload(Path folder) {
  enum Edit {
    NOTHING,
    SOURCE,
    README,
    COMMENT,
    NEW_SOURCE
  }

  private static final List<String> CHECKS =
      List.of(
          "check_include_file(stdio.h HAVE_#)",
          "check_include_file(absent_#.h HAVE_#)",
          "check_symbol_exists(strlen string.h HAVE_#)",
          "check_function_exists(absent_# HAVE_#)",
          "check_type_size(\"char[#]\" HAVE_#)",
          "check_c_source_compiles(\"int main(void) { return #; }\" HAVE_#)",
          "check_c_compiler_flag(-Wframe-larger-than=#000 HAVE_#)",
          "check_library_exists(m sin \"\" HAVE_#)");

  /** {@code configuration} is the plugin's. */
  static Workload ours(Path folder, String version, String configuration) throws IOException {
    return create(
        folder,
        Template.fill(
            Workload.class,
            "ours.xml",
            Map.of("version", version, "configuration", configuration)));
  }

  static Workload ours(Path folder, String version, Map<String, String> options)
      throws IOException {
    return ours(folder, version, "<defines>" + each(options, "<%1$s>%2$s</%1$s>") + "</defines>");
  }

  static Workload peer(Path folder, List<Path> archives) throws IOException {
    return peer(folder, archives, Map.of());
  }

  /**
   * cmake-maven-plugin. With archives, {@code ar -M} merges them and the assembly plugin zips the
   * result.
   */
  static Workload peer(Path folder, List<Path> archives, Map<String, String> options)
      throws IOException {
    String packaging =
        archives.isEmpty() ? "" : Template.text(Workload.class, "peer-packaging.xml");
    AtomicFiles.writeIfChanged(
        folder.resolve("assembly.xml"), Template.text(Workload.class, "assembly.xml"));
    AtomicFiles.writeIfChanged(
        folder.resolve("merge.mri"),
        mergeScript(
            "target/libdemo.a",
            Stream.concat(Stream.of(Path.of("target/cmake/libdemo.a")), archives.stream())
                .toList()));
    return create(
        folder,
        Template.fill(
            Workload.class,
            "peer.xml",
            Map.of("packaging", packaging, "options", each(options, "<option>-D%s=%s</option>"))));
  }

  private static String each(Map<String, String> options, String format) {
    return options.entrySet().stream()
        .map(
            option ->
                format.formatted(
                    option.getKey(), option.getValue().replace("&", "&amp;").replace("<", "&lt;")))
        .collect(joining());
  }

  /** Builds a copy, as some projects write into their sources. */
  Workload withSources(Path sources) throws IOException {
    if (!Files.isRegularFile(sources.resolve("CMakeLists.txt"))) {
      throw new IOException(sources + " has no CMakeLists.txt.");
    }
    Path copy = folder.resolve("src/main/cmake");
    FileTrees.delete(copy);
    for (Path file : FileTrees.files(sources)) {
      Path target = copy.resolve(sources.relativize(file));
      Files.createDirectories(target.getParent());
      Files.copy(file, target, COPY_ATTRIBUTES, NOFOLLOW_LINKS);
    }
    return this;
  }

  static String mergeScript(String output, List<Path> archives) {
    return archives.stream()
        .map(archive -> "ADDLIB " + archive + "\n")
        .collect(joining("", "CREATE " + output + "\n", "SAVE\nEND\n"));
  }

  private static Workload create(Path folder, String pom) throws IOException {
    Workload workload = new Workload(folder);
    AtomicFiles.writeIfChanged(folder.resolve("pom.xml"), pom);
    workload.source("demo.c", "int demo(void) { return 1; }\n");
    workload.source("include/demo.h", "int demo(void);\n");
    workload.cmake("");
    return workload;
  }

  /**
   * Adds static and object libraries in turn, as a binary tree below the packaged one. Assembly
   * keeps the compiler's share small.
   */
  Workload withTargets(int targets, int filesEach) throws IOException {
    StringBuilder script =
        new StringBuilder("enable_language(ASM)\ntarget_link_libraries(demo PRIVATE t1)\n");
    for (int target = 1; target <= targets; target++) {
      script.append("add_library(t").append(target).append(target % 2 == 0 ? " OBJECT" : " STATIC");
      for (int file = 0; file < filesEach; file++) {
        String symbol = "f_" + target + "_" + file;
        String name = "t" + target + "/" + symbol + ".s";
        source(name, ".data\n.globl " + symbol + "\n" + symbol + ": .long 1\n");
        script.append(' ').append(name);
      }
      script
          .append(")\n")
          .append(
              target == 1
                  ? ""
                  : "target_link_libraries(t" + target / 2 + " PRIVATE t" + target + ")\n");
    }
    cmake(script.toString());
    return this;
  }

  /** Adds configure checks of eight kinds, and sources that include a header of their answers. */
  Workload withChecks(int checks, int sources) throws IOException {
    StringBuilder script = new StringBuilder();
    for (String module :
        List.of(
            "IncludeFile",
            "SymbolExists",
            "FunctionExists",
            "TypeSize",
            "CSourceCompiles",
            "CCompilerFlag",
            "LibraryExists")) {
      script.append("include(Check").append(module).append(")\n");
    }
    StringBuilder template = new StringBuilder();
    for (int check = 1; check <= checks; check++) {
      script.append(CHECKS.get(check % CHECKS.size()).replace("#", "" + check)).append('\n');
      template.append("#cmakedefine HAVE_").append(check).append('\n');
    }
    script.append("configure_file(config.h.in config.h)\n");
    script.append("target_include_directories(demo PRIVATE ${CMAKE_CURRENT_BINARY_DIR})\n");
    for (int file = 2; file <= sources; file++) {
      script.append(addSource("part" + file));
    }
    source("config.h.in", template.toString());
    source("README.md", "# Demo\n");
    cmake(script.toString());
    return this;
  }

  Run after(Edit edit) throws IOException, InterruptedException {
    String name = "edit" + Long.toUnsignedString(System.nanoTime());
    switch (edit) {
      case NOTHING -> {}
      case SOURCE -> append("demo.c", "int " + name + " = 1;\n");
      case README -> append("README.md", name + "\n");
      case COMMENT -> append("CMakeLists.txt", "# " + name + "\n");
      case NEW_SOURCE -> append("CMakeLists.txt", addSource(name));
    }
    return again();
  }

  Run clean() throws IOException, InterruptedException {
    return clean(Map.of());
  }

  Run clean(Map<String, String> environment) throws IOException, InterruptedException {
    FileTrees.delete(folder.resolve("target"));
    return maven("package", environment);
  }

  Run again() throws IOException, InterruptedException {
    return maven("package", Map.of());
  }

  Run maven(String phase, Map<String, String> environment)
      throws IOException, InterruptedException {
    return Run.of(
        folder, environment, null, List.of("mvn", "-B", "-Dstaticlib.timings=true", phase));
  }

  List<Path> artifacts() throws IOException {
    return FileTrees.children(folder.resolve("target")).stream()
        .filter(Files::isRegularFile)
        .toList();
  }

  double zipMegabytes() throws IOException {
    return artifacts().stream()
            .filter(file -> file.toString().endsWith(".zip"))
            .mapToLong(file -> file.toFile().length())
            .max()
            .orElseThrow()
        / 1e6;
  }

  /** Returns the line for CMakeLists.txt. */
  private String addSource(String name) throws IOException {
    source(
        name + ".c",
        "#include <stdio.h>\n#include \"config.h\"\nint "
            + name
            + "(void) { return puts(\"\"); }\n");
    return "target_sources(demo PRIVATE " + name + ".c)\n";
  }

  private void append(String name, String text) throws IOException {
    source(name, Files.readString(folder.resolve("src/main/cmake").resolve(name)) + text);
  }

  private void cmake(String more) throws IOException {
    source(
        "CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.16)\nproject(demo C)\nadd_library(demo STATIC demo.c)\n"
            + "target_include_directories(demo PUBLIC include)\n"
            + more);
  }

  private void source(String name, String text) throws IOException {
    AtomicFiles.writeIfChanged(folder.resolve("src/main/cmake").resolve(name), text);
  }
}
