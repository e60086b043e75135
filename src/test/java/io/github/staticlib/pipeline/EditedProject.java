package io.github.staticlib.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A CMake project that is written from a few counters and features, which a seed keeps changing.
 */
final class EditedProject {
  /** Each counter is one kind of edit. Some start with the feature that they need. */
  private static final List<String> COUNTERS =
      List.of(
          "source",
          "header",
          "readme",
          "data",
          "template",
          "vendor",
          "script",
          "comment",
          "check",
          "option",
          "parts",
          "shadow",
          "variant",
          "optional",
          "hidden",
          "blob",
          "version",
          "argument",
          "outside",
          "input",
          "FETCHES address",
          "FETCHES tarball",
          "FETCHES patch",
          "EXTERNAL source",
          "EXTERNAL header",
          "nothing");

  /**
   * Ways in which projects come to depend on things behind CMake's back. Each sets a definition.
   */
  private static final Map<String, String> FEATURES =
      new TreeMap<>(
          Map.of(
              "READS_HEADER",
              "file(MD5 ${PROJECT_SOURCE_DIR}/include/demo.h value)",
              "READS_README",
              "file(MD5 ${PROJECT_SOURCE_DIR}/README.md value)",
              "READS_DATA",
              "file(STRINGS data.txt value)",
              "READS_ANYTHING",
              "set(name demo.c)\nfile(MD5 ${PROJECT_SOURCE_DIR}/${name} value)",
              "DECLARES_LATE",
              "find_program(TOOL absent)\ntarget_compile_definitions(demo PUBLIC EARLY=0${DECLARES_LATE})\nset(value 1)",
              "GLOBS",
              "file(GLOB found parts/*.c)\nlist(LENGTH found value)",
              "RUNS_PROGRAM",
              """
              set(file ${PROJECT_SOURCE_DIR}/include/demo.h)
              execute_process(COMMAND ${CMAKE_COMMAND} -E md5sum ${file} OUTPUT_VARIABLE value)
              string(SUBSTRING ${value} 0 8 value)""",
              "CHECKS_HEADERS",
              """
              set(CMAKE_REQUIRED_INCLUDES ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/../vendor)
              check_c_source_compiles("#include <demo.h>
              #include <vendor.h>
              int main(void) { return sizeof(char[(HEADER + VENDOR) % 2 ? -1 : 1]); }" EVEN)
              set(value ${EVEN})""",
              "GENERATES",
              "add_custom_command(OUTPUT readme.h COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_SOURCE_DIR}/README.md readme.h)\n"
                  + "target_sources(demo PRIVATE readme.h)\nset(value 1)"));

  /** Code that the project's own build does not compile, or not from where it lies. */
  private static final Map<String, String> SUBPROJECTS =
      Map.of(
          "FETCHES",
          """
          include(FetchContent)
          FetchContent_Declare(fetched URL ${PROJECT_SOURCE_DIR}/../releases/${release}.zip
            PATCH_COMMAND ${CMAKE_COMMAND} -P ${PROJECT_SOURCE_DIR}/../releases/patch.cmake)
          FetchContent_MakeAvailable(fetched)
          target_link_libraries(demo PRIVATE fetched)
          """,
          "EXTERNAL",
          """
          include(ExternalProject)
          set(built ${PROJECT_BINARY_DIR}/external)
          ExternalProject_Add(external SOURCE_DIR ${PROJECT_SOURCE_DIR}/../external BINARY_DIR ${built}
            INSTALL_COMMAND "" BUILD_BYPRODUCTS ${built}/libexternal.a)
          add_dependencies(demo external)
          target_link_libraries(demo PRIVATE ${built}/libexternal.a)
          """);

  private final Path folder;
  private final List<String> deck = new ArrayList<>();
  private final Random random;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<String> features = new TreeSet<>();
  private Map<String, String> written = Map.of();

  EditedProject(Path folder, long seed) throws IOException {
    this.folder = folder;
    random = new Random(seed);
    write(false);
  }

  /** Returns what was done. */
  String edit() throws IOException {
    if (deck.isEmpty()) {
      deck.addAll(COUNTERS);
      deck.addAll(Collections.nCopies(4, "features"));
      Collections.shuffle(deck, random);
    }
    String needed = deck.get(0).split(" ", -1)[0];
    if (SUBPROJECTS.containsKey(needed) && features.add(needed)) {
      write(false);
      return "features " + features;
    }
    String counter = deck.remove(0);
    if (counter.equals("features")) {
      features.clear();
      FEATURES.keySet().stream().filter(feature -> random.nextInt(5) == 0).forEach(features::add);
      write(false);
      return "features " + features;
    }
    counts.merge(counter, 1, Integer::sum);
    boolean keepTime = random.nextInt(3) == 0;
    write(keepTime);
    return counter + (keepTime ? " with its old time" : "");
  }

  private Map<String, String> files() {
    Map<String, String> files = new HashMap<>();
    files.put("src/include/demo.h", "#define HEADER " + count("header") + "\n");
    files.put("src/include/origin.h", "#define ORIGIN -1\n");
    files.put("vendor/vendor.h", "#define VENDOR " + count("vendor") + "\n");
    files.put("src/README.md", "int readme = " + count("readme") + ";\n");
    files.put("src/data.txt", count("data") + "\n");
    files.put(
        "src/more.cmake",
        "target_compile_definitions(demo PUBLIC SCRIPT=" + count("script") + ")\n");
    files.put(
        "src/config.h.in",
        "#cmakedefine01 CHECK\n#cmakedefine01 OPTION\n#define TEMPLATE "
            + count("template")
            + "\n");
    files.put(
        "src/demo.c",
        """
        #include <config.h>
        #include <demo.h>
        #include <vendor.h>
        #include "../shared/shared.h"
        #include "version.h"
        int values[] = {%d, HEADER, VENDOR, CHECK, OPTION, TEMPLATE, SCRIPT, SHARED, ARGUMENT, OUTSIDE};
        """
            .formatted(count("source")));
    // Apart from those above, so that the change of one input cannot cover up for another's.
    files.put(
        "src/origin.c",
        """
        #include <copied.h>
        #include <origin.h>
        #if __has_include(<optional.h>)
        #include <optional.h>
        #endif
        __asm__(".pushsection .rodata\\n.incbin \\"%s\\"\\n.popsection");
        int origin[] = {ORIGIN, COPIED};
        """
            .formatted(folder.resolve("blobs/blob.bin")));
    files.put(
        "src/generated.c",
        """
        #include <declared.h>
        #ifdef GENERATES
        #include <readme.h>
        #endif
        int declared = DECLARED;
        """);
    addInputsThatNoCommandNames(files);
    addSubprojects(files);

    StringBuilder script =
        new StringBuilder(
            """
            cmake_minimum_required(VERSION 3.22)
            set(CMAKE_C_COMPILER cc -DARGUMENT=%d)
            project(demo C)
            # Comment %d
            include(CheckCSourceCompiles)
            check_c_source_compiles("int main(void) { return %s; }" CHECK)
            option(OPTION "" %d)
            configure_file(config.h.in config.h)
            add_library(demo STATIC demo.c origin.c generated.c)
            target_include_directories(demo PRIVATE ${PROJECT_BINARY_DIR} ../vendor PUBLIC include)
            include(more.cmake)
            set(release release%d)
            file(COPY variant%d/copied.h DESTINATION ${PROJECT_BINARY_DIR})
            file(STRINGS ../outside.txt outside)
            target_compile_definitions(demo PRIVATE OUTSIDE=${outside})
            set(declared ${PROJECT_SOURCE_DIR}/../declared/declared.txt)
            add_custom_command(OUTPUT declared.h COMMAND ${CMAKE_COMMAND} -E copy ${declared} declared.h DEPENDS ${declared})
            target_sources(demo PRIVATE declared.h)
            file(STRINGS version.h version)
            if(version MATCHES "[02468]$")
              file(WRITE ${PROJECT_BINARY_DIR}/public/legacy.h "")
            endif()
            file(WRITE ${PROJECT_BINARY_DIR}/public/current.h "")
            target_include_directories(demo PUBLIC ${PROJECT_BINARY_DIR}/public)
            """
                .formatted(
                    count("argument"),
                    count("comment"),
                    count("check") % 2 == 0 ? "0" : "nonsense",
                    count("option") % 2,
                    count("FETCHES address") % 2,
                    count("variant") % 2));
    for (int part = 0; part < count("parts") % 3; part++) {
      files.put("src/parts/part" + part + ".c", "int part" + part + " = 1;\n");
      script.append(
          features.contains("GLOBS")
              ? ""
              : "target_sources(demo PRIVATE parts/part" + part + ".c)\n");
    }
    if (count("shadow") % 2 == 1) {
      script.append(
          "file(CONFIGURE OUTPUT origin.h CONTENT \"#define ORIGIN " + count("shadow") + "\")\n");
    }
    for (String feature : features) {
      if (SUBPROJECTS.containsKey(feature)) {
        script.append(SUBPROJECTS.get(feature));
        continue;
      }
      script.append(
          """
          %2$s
          set(%1$s "${value}" CACHE STRING "")
          target_compile_definitions(demo PUBLIC %1$s=${%1$s})
          """
              .formatted(feature, FEATURES.get(feature)));
    }
    files.put("src/CMakeLists.txt", script + "target_sources(demo PRIVATE ${found})\n");
    return files;
  }

  private void addInputsThatNoCommandNames(Map<String, String> files) {
    files.put("src/variant0/copied.h", "#define COPIED 0\n");
    files.put("src/variant1/copied.h", "#define COPIED 1\n");
    files.put("src/version.h", "#define VERSION " + count("version") + "\n");
    files.put("blobs/blob.bin", "blob " + count("blob"));
    files.put("outside.txt", count("outside") + "\n");
    files.put("declared/declared.txt", "#define DECLARED " + count("input") + "\n");
    if (count("optional") % 2 == 1) {
      files.put("vendor/optional.h", "int optional = 1;\n");
    }
    if (count("hidden") % 2 == 1) {
      files.put("vendor/origin.h", "#define ORIGIN -2\n");
    }
  }

  private void addSubprojects(Map<String, String> files) {
    files.put("releases/release0.zip", "int fetched = " + count("FETCHES tarball") + ";\n");
    files.put("releases/release1.zip", "int fetched = 100" + count("FETCHES tarball") + ";\n");
    files.put(
        "releases/patch.cmake",
        "file(APPEND fetched.c \"int patch" + count("FETCHES patch") + " = 1;\")\n");
    files.put("shared/shared.h", "#define SHARED " + count("EXTERNAL header") + "\n");
    files.put(
        "external/external.c",
        "#include \"../shared/shared.h\"\nint external = SHARED + "
            + count("EXTERNAL source")
            + ";\n");
    files.put(
        "external/CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.22)\nproject(external C)\nadd_library(external STATIC external.c)\n");
  }

  /** Its files have the old dates of a release. */
  private static void writeRelease(Path file, String source) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      Map<String, String> files =
          Map.of("CMakeLists.txt", "add_library(fetched STATIC fetched.c)", "fetched.c", source);
      for (Map.Entry<String, String> each : files.entrySet()) {
        ZipEntry entry = new ZipEntry("release/" + each.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(each.getValue().getBytes(UTF_8));
      }
    }
  }

  private void write(boolean keepTime) throws IOException {
    Map<String, String> files = files();
    for (String name : written.keySet()) {
      if (!files.containsKey(name)) {
        FileTrees.delete(folder.resolve(name));
      }
    }
    for (Map.Entry<String, String> entry : files.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      if (!entry.getValue().equals(written.get(entry.getKey()))) {
        FileTime before = keepTime && Files.exists(file) ? Files.getLastModifiedTime(file) : null;
        Files.createDirectories(file.getParent());
        if (entry.getKey().endsWith(".zip")) {
          writeRelease(file, entry.getValue());
        } else {
          Files.writeString(file, entry.getValue());
        }
        if (before != null) {
          Files.setLastModifiedTime(file, before);
        }
      }
    }
    written = files;
  }

  private int count(String counter) {
    return counts.getOrDefault(counter, 0);
  }
}
