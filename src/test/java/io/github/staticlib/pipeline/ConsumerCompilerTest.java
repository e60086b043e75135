package io.github.staticlib.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.cmake.ConsumerProject;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.support.RecordingLog;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The projects that the plugin generates must get the compilers that built the package. */
@EnabledOnOs(OS.LINUX)
class ConsumerCompilerTest {
  @TempDir Path base;

  @Test
  void aCompilerIsIdentifiedOnlyOnce() throws IOException {
    Tools.find("clang");

    assertThat(compilerOfConsumer("set(CMAKE_C_COMPILER clang)\nproject(demo C)", "C"))
        .startsWith("Clang ");
    assertThat(FileTrees.files(base.resolve("consumer")))
        .noneMatch(file -> file.endsWith("CMakeCCompilerId.c"));
  }

  @Test
  void aCompilerThatIsSetAfterTheProjectCallIsIdentifiedAnew() throws IOException {
    Path clang = Tools.find("clang");

    assertThat(compilerOfConsumer("project(demo C)\nset(CMAKE_C_COMPILER " + clang + ")", "C"))
        .isEqualTo("Clang " + clang);
  }

  @Test
  void aMissingCxxCompilerFollowsTheCrossCompilerForC() throws IOException {
    Path sdk = Files.createDirectory(base.resolve("sdk"));
    for (String name : List.of("aarch64-linux-gnu-gcc", "aarch64-linux-gnu-g++")) {
      Files.createSymbolicLink(sdk.resolve(name), Tools.find(name));
    }
    String start =
        """
        set(CMAKE_SYSTEM_NAME Linux)
        set(CMAKE_SYSTEM_PROCESSOR aarch64)
        set(CMAKE_C_COMPILER SDK/aarch64-linux-gnu-gcc)
        project(demo C)
        """;

    assertThat(compilerOfConsumer(start.replace("SDK", sdk.toString()), "C", "CXX"))
        .isEqualTo("GNU " + sdk.resolve("aarch64-linux-gnu-g++"));
  }

  /** The ID and the path of the compiler for the last of the languages. */
  private String compilerOfConsumer(String start, String... languages) throws IOException {
    List.of("cmake", "cc", "ninja").forEach(Tools::find);
    Path sources = Files.createDirectory(base.resolve("src"));
    Files.writeString(sources.resolve("demo.c"), "int demo;\n");
    Files.writeString(
        sources.resolve("CMakeLists.txt"),
        "cmake_minimum_required(VERSION 3.22)\n" + start + "\nadd_library(demo STATIC demo.c)\n");
    ConfiguredProject producer =
        ConfigureStep.configured(
                Builds.request(base, "Ninja", "target", Host.CURRENT, new RecordingLog()))
            .project();

    ConsumerProject consumer = new ConsumerProject(producer, base.resolve("consumer"));
    consumer.write(
        "CMakeLists.txt",
        """
        cmake_minimum_required(VERSION 3.22)
        project(consumer ${LANGUAGES})
        list(GET LANGUAGES -1 last)
        file(WRITE ${CMAKE_SOURCE_DIR}/answer "${CMAKE_${last}_COMPILER_ID} ${CMAKE_${last}_COMPILER}")
        """);
    consumer.configure(
        "CMake failed", List.of(languages), Map.of("LANGUAGES", String.join(";", languages)));
    return Files.readString(base.resolve("consumer/answer"));
  }
}
