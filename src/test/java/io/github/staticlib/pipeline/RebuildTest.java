package io.github.staticlib.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.ToolFailure;
import io.github.staticlib.support.RecordingLog;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a rebuild keeps. {@link RandomEditsTest} shows that it does not keep too much. */
@EnabledOnOs(OS.LINUX)
class RebuildTest {
  private static final String MAKE = "Unix Makefiles";

  @TempDir Path temporary;
  private Path base;
  private String generator = "Ninja";
  private Host host = Host.CURRENT;
  private RecordingLog log = new RecordingLog();
  private Configured built;

  @BeforeEach
  void writeProject() throws IOException {
    List.of("cmake", "cc", "ninja", "make").forEach(Tools::find);
    base = temporary.resolve("a (folder)");
    write("src/a.c", "#include \"a.h\"\nint a = A;");
    write("src/a.h", "#define A 1");
    write("src/b.c", "#include <config.h>\nint b = B;");
    script("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ninja", MAKE})
  void onlyWhatAnEditConcernsIsCompiled(String name) throws IOException {
    generator = name;
    script("add_custom_target(format COMMAND cat ${PROJECT_SOURCE_DIR}/a.h)");
    assertThat(compiled()).containsExactly("a.c", "b.c");
    String fingerprint = built.tree().fingerprint();
    assertThat(compiled()).isEmpty();
    assertThat(built.tree().fingerprint()).isEqualTo(fingerprint);

    write("src/a.h", "#define A 2");
    assertThat(compiled()).containsExactly("a.c");
    assertThat(output()).doesNotContain("afresh");
    assertThat(built.tree().fingerprint()).isNotEqualTo(fingerprint);

    backdate(write("src/a.h", "#define A 3"));
    assertThat(compiled()).containsExactly("a.c");

    write("src/c.h", "");
    write("src/c.c", "#include \"c.h\"\nint c;");
    script("nonsense()");
    assertThatThrownBy(this::compiled).isInstanceOf(ToolFailure.class);
    script("target_sources(demo PRIVATE c.c)");
    assertThat(compiled()).containsExactly("c.c");
  }

  @ParameterizedTest
  @CsvSource({"Ninja, --coverage, gcno", MAKE + ", -g -gsplit-dwarf, dwo"})
  void whatTheCompilerWritesBesideAnObjectIsThereAfterAClearedTree(
      String name, String flags, String extension) throws IOException {
    generator = name;
    String script =
        "target_precompile_headers(demo PRIVATE <stddef.h>)\n"
            + "set_source_files_properties(a.c PROPERTIES COMPILE_FLAGS \"%s\")\n".formatted(flags);
    script(script);
    compiled();
    script(script + "# A comment");
    assertThat(compiled()).containsExactly("a.c");
    assertThat(compiled()).isEmpty();
    assertThat(built.project().tree().resolve("CMakeFiles/demo.dir/a.c." + extension)).exists();
  }

  @Test
  void anEditedSourceLeavesExternalProjectsAndDownloadedFilesAlone() throws IOException {
    write("external/CMakeLists.txt", "cmake_minimum_required(VERSION 3.22)\nproject(e NONE)");
    script(
        """
        include(ExternalProject)
        ExternalProject_Add(e SOURCE_DIR ${PROJECT_SOURCE_DIR}/../external INSTALL_COMMAND "")
        add_dependencies(demo e)
        if(NOT EXISTS ${PROJECT_BINARY_DIR}/sdk)
          message(STATUS "Unpacking")
          file(WRITE ${PROJECT_BINARY_DIR}/sdk/sdk.h "")
        endif()""");
    compiled();
    assertThat(output()).contains("Unpacking", "Performing configure step");
    // Only now does it show that the header is written once, and has not ceased to be generated.
    write("src/a.h", "#define A 2");
    compiled();
    write("src/a.h", "#define A 3");
    assertThat(compiled()).containsExactly("a.c");
    assertThat(output()).doesNotContain("Unpacking", "Performing configure step");
  }

  @Test
  void aDownloadIsKeptUnlessItIsPatchedOrNoLongerWanted() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(200, 0);
          try (ZipOutputStream zip = new ZipOutputStream(exchange.getResponseBody())) {
            zip.putNextEntry(new ZipEntry("release/v.c"));
            zip.write(("char v[] = \"" + exchange.getRequestURI() + "\";").getBytes(UTF_8));
          }
        });
    server.start();
    try {
      String fetch =
          """
          set(ENV{no_proxy} 127.0.0.1)
          include(FetchContent)
          FetchContent_Declare(v URL http://127.0.0.1:PORT/%s)
          FetchContent_MakeAvailable(v)
          target_sources(demo PRIVATE ${v_SOURCE_DIR}/v.c)
          """
              .replace("PORT", Integer.toString(server.getAddress().getPort()));
      script(fetch.formatted("1.zip"));
      compiled();
      script(fetch.formatted("1.zip") + "# A comment");
      assertThat(compiled()).isEmpty();
      assertThat(requests).hasValue(1);
      script(fetch.formatted("2.zip"));
      assertThat(compiled()).containsExactly("v.c");

      Path fetched = built.project().tree().resolve("_deps/v-src/v.c");
      script(
          fetch.formatted("2.zip PATCH_COMMAND ${CMAKE_COMMAND} -P ${PROJECT_SOURCE_DIR}/patch"));
      for (String name : List.of("first", "second")) {
        write("src/patch", "file(APPEND v.c \"int " + name + ";\")");
        assertThat(compiled()).containsExactly("v.c");
        assertThat(fetched).hasContent("char v[] = \"/2.zip\";int " + name + ";");
      }

      script(fetch.formatted("2.zip"));
      compiled();
      script("");
      compiled();
      assertThat(fetched).doesNotExist();
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aFileThatEachRunAppendsToDoesNotGrow() throws IOException {
    script("file(APPEND ${PROJECT_BINARY_DIR}/list.txt line)");
    for (int build = 0; build < 3; build++) {
      compiled();
      assertThat(built.project().tree().resolve("list.txt")).hasContent("line");
    }
    assertThat(output()).doesNotContain("differently");
  }

  @Test
  void anyOtherEnvironmentEmptiesTheCache() throws IOException {
    script("if(NOT ONCE)\nmessage(STATUS \"No cache\")\nset(ONCE 1 CACHE BOOL \"\")\nendif()");
    compiled();
    compiled();
    assertThat(output()).doesNotContain("No cache");
    Map<String, String> environment = new HashMap<>(host.environment());
    environment.put("FLAVOUR", "new");
    host = new Host("Linux", "amd64", environment, host.javaHome());
    assertThat(compiled()).isEmpty();
    assertThat(output()).contains("No cache");
  }

  @Test
  void ofAKilledBuildOnlyTheFinishedObjectsAreKept() throws IOException {
    generator = MAKE;
    compiled();
    Path object = built.project().tree().resolve("CMakeFiles/demo.dir/b.c.o");
    assertThatThrownBy(
            () ->
                built
                    .tree()
                    .build(
                        () -> {
                          Files.write(object, new byte[0]);
                          throw new IOException("killed");
                        }))
        .hasMessage("killed");
    assertThat(compiled()).containsExactly("b.c");
  }

  @Test
  void aHeaderThatTheBuildMakesMayHideAnother() throws IOException {
    write("src/late/value.h", "#define A 1");
    write("src/a.c", "#include <value.h>\nint a = A;");
    String includes = "target_include_directories(demo PRIVATE late)\n";
    script(includes);
    compiled();
    script(
        includes
            + """
            add_custom_target(copy COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_SOURCE_DIR}/a.h value.h VERBATIM)
            add_dependencies(demo copy)""");
    assertThat(compiled()).containsExactly("a.c");
  }

  @Test
  void aLinkInTheTreeIsFollowedToItsFile() throws IOException {
    write("vendor/value.h", "#define A 1");
    write("src/a.c", "#include <linked/value.h>\nint a = A;");
    script(
        "file(CREATE_LINK ${PROJECT_SOURCE_DIR}/../vendor ${PROJECT_BINARY_DIR}/linked SYMBOLIC)");
    compiled();
    backdate(write("vendor/value.h", "#define A 2"));
    assertThat(compiled()).containsExactly("a.c");
  }

  @Test
  void aFileThatOnlyAScriptCopiesCountsEvenWithTheSameDate() throws IOException {
    backdate(write("vendor/value.h", "#define A 1"));
    write("src/a.c", "#include <value.h>\nint a = A;");
    script("file(COPY ../vendor/value.h DESTINATION .)");
    compiled();
    assertThat(compiled()).isEmpty();
    backdate(write("vendor/value.h", "#define A 2"));
    assertThat(compiled()).containsExactly("a.c");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "target_compile_options(demo PRIVATE \"@${PROJECT_SOURCE_DIR}/../more/outer.rsp\")",
        "configure_file(../other/flags.rsp made.rsp)\ntarget_compile_options(demo PRIVATE @made.rsp)"
      })
  void aResponseFileCountsHoweverItIsNamed(String script) throws IOException {
    Path flags = write("other/flags.rsp", "-DFLAG=1");
    write("more/outer.rsp", "@\"" + flags + "\"");
    script(script);
    compiled();
    assertThat(compiled()).as(this::output).isEmpty();
    write("other/flags.rsp", "-DFLAG=2");
    assertThat(compiled()).containsExactly("a.c", "b.c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ninja", MAKE})
  void aLaunchersTextAndArgumentsCount(String name) throws IOException {
    generator = name;
    String script =
        "set_property(TARGET demo PROPERTY C_COMPILER_LAUNCHER sh ${PROJECT_SOURCE_DIR}/run %s)";
    write("src/run", "shift; exec \"$@\"");
    script(script.formatted("one"));
    compiled();
    write("src/README", "");
    assertThat(compiled()).isEmpty();
    write("src/run", "shift; exec \"$@\" -DMORE");
    assertThat(compiled()).containsExactly("a.c", "b.c");
    script(script.formatted("two"));
    assertThat(compiled()).containsExactly("a.c", "b.c");
  }

  @ParameterizedTest
  @CsvSource({"Ninja, -I", MAKE + ", -iquote"})
  void aNewHeaderHidesAnotherFromADirectoryThatOnlyAnOptionNames(String name, String option)
      throws IOException {
    generator = name;
    write("first/other.h", "");
    write("second/sub/value.h", "#define A 1");
    write("src/a.c", "#include \"sub/value.h\"\nint a = A;");
    script(
        "target_compile_options(demo PRIVATE %1$s${PROJECT_SOURCE_DIR}/../first %1$s${PROJECT_SOURCE_DIR}/../second)"
            .formatted(option));
    compiled();
    write("first/sub/value.h", "#define A 2");
    assertThat(compiled()).containsExactly("a.c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ninja", MAKE})
  void whatACustomCommandNoLongerWritesIsGone(String name) throws IOException {
    generator = name;
    write("src/a.h", "#define A 1 /* old.h */");
    write(
        "src/generate.cmake",
        """
        file(READ ${CMAKE_CURRENT_LIST_DIR}/a.h text)
        string(REGEX MATCH "[a-z]+.h" name "${text}")
        file(TOUCH all.h ${name})
        """);
    script(
        """
        add_custom_command(OUTPUT all.h DEPENDS a.h COMMAND ${CMAKE_COMMAND} -P ${PROJECT_SOURCE_DIR}/generate.cmake VERBATIM)
        target_sources(demo PRIVATE all.h)
        """);
    compiled();
    assertThat(built.project().tree().resolve("old.h")).exists();
    write("src/a.h", "#define A 1 /* new.h */");
    compiled();
    assertThat(built.project().tree().resolve("old.h")).doesNotExist();
  }

  @Test
  void anEditedGeneratorRunsAgainThoughNoCommandDependsOnIt() throws IOException {
    String source = "#include <stdio.h>\nint main(void) { return puts(\"int c = %d;\") < 0; }";
    write("src/generator.c", source.formatted(1));
    script(
        """
        add_executable(generator generator.c)
        add_custom_command(OUTPUT c.c COMMAND generator > c.c VERBATIM)
        target_sources(demo PRIVATE c.c)
        """);
    compiled();
    write("src/generator.c", source.formatted(2));
    assertThat(compiled()).containsExactly("c.c");
  }

  @Test
  void aDeclarationThatNoBuildFileShowsChangesTheFingerprint() throws IOException {
    write("version", "1.0");
    write(
        "src/sub/CMakeLists.txt",
        "file(STRINGS ../../version v)\nproject(sub VERSION ${v} LANGUAGES C)");
    script("add_subdirectory(sub)");
    compiled();
    String fingerprint = built.tree().fingerprint();
    write("version", "2.0");
    compiled();
    assertThat(built.tree().fingerprint()).isNotEqualTo(fingerprint);
  }

  @Test
  void warnsWhenTheProjectDeletesItsSources() throws IOException {
    write("src/old.h", "");
    script("file(REMOVE ${PROJECT_SOURCE_DIR}/old.h)");
    compiled();
    assertThat(log.warnings).singleElement().asString().contains("old.h");
    assertThat(compiled()).isEmpty();
    assertThat(output()).doesNotContain("afresh");
  }

  /** Builds, and returns the names of the project's sources that were compiled. */
  private List<String> compiled() throws IOException {
    log = new RecordingLog();
    built = BuildStep.built(Builds.request(base, generator, "target", host, log));
    return log.infos.stream()
        .filter(line -> line.contains("Building C object CMakeFiles/demo.dir"))
        .map(line -> line.replaceAll(".*/|\\.o$", ""))
        .sorted()
        .toList();
  }

  private String output() {
    return String.join("\n", log.infos);
  }

  private void script(String more) throws IOException {
    write(
        "src/CMakeLists.txt",
        """
        cmake_minimum_required(VERSION 3.22...4.0)
        project(demo C)
        file(WRITE ${PROJECT_BINARY_DIR}/config.h "#define B 1")
        add_library(demo STATIC a.c b.c)
        target_include_directories(demo PRIVATE ${PROJECT_BINARY_DIR})
        """
            + more);
  }

  /** The file is later than all before it, though the file system's clock may lag. */
  private Path write(String name, String text) throws IOException {
    Path file = base.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text + "\n");
    return Files.setLastModifiedTime(file, FileTime.fromMillis(System.currentTimeMillis() + 1));
  }

  private static void backdate(Path file) throws IOException {
    Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
  }
}
