package io.github.staticlib.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.host.Host;
import io.github.staticlib.host.ToolFailure;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.support.RecordingLog;
import io.github.staticlib.support.Tools;
import io.github.staticlib.zig.ZigBuilds.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three values of a definition stand for three platforms. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class OverlapTest {
  private static final List<String> NAMES = List.of("one", "two", "three");

  @TempDir Path base;
  private final RecordingLog log = new RecordingLog();

  @Test
  void laterPlatformsAreConfiguredDuringAGoalAndLoggedInTheirTurn() throws IOException {
    List<Build> builds = builds("file(WRITE ${PROJECT_SOURCE_DIR}/../${NAME}.started \"\")");
    Overlap.forEach(
        builds,
        "package",
        early ->
            request -> {
              while (!Files.exists(base.resolve("three.started"))) {
                LockSupport.parkNanos(10_000_000);
              }
              request.log().info("Goal of " + name(request));
            });
    assertThat(log.infos)
        .filteredOn(line -> line.matches("(For|-- Configuring|Goal of) (one|two|three)"))
        .containsExactlyElementsOf(
            NAMES.stream()
                .flatMap(
                    name ->
                        List.of("For " + name, "-- Configuring " + name, "Goal of " + name)
                            .stream())
                .toList());
  }

  @Test
  void theEarlyPartOfALaterGoalRunsBeforeItsTurn() throws IOException {
    CountDownLatch allStarted = new CountDownLatch(NAMES.size());
    Overlap.forEach(
        builds(""),
        "jni",
        early -> {
          early.log().info("Linked " + name(early));
          allStarted.countDown();
          return request -> {
            while (allStarted.getCount() > 0) {
              LockSupport.parkNanos(10_000_000);
            }
            request.log().info("Shipped " + name(request));
          };
        });
    assertThat(log.infos)
        .filteredOn(line -> line.matches("(Linked|Shipped) .*"))
        .containsExactly(
            "Linked one",
            "Shipped one",
            "Linked two",
            "Shipped two",
            "Linked three",
            "Shipped three");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ON", "NOT NAME STREQUAL one"})
  void aHeaderInTheSourcesIsEachPlatformsOwn(String condition) throws IOException {
    List<Build> builds =
        builds(
            "if(" + condition + ")\nfile(WRITE ${PROJECT_SOURCE_DIR}/name.h \"${NAME}\")\nendif()");
    Map<String, String> seen = new TreeMap<>();
    Overlap.forEach(
        builds,
        "package",
        early ->
            request -> {
              BuildStep.built(request);
              seen.put(name(request), Files.readString(base.resolve("src/name.h")));
            });
    assertThat(seen).containsKey("one").containsEntry("two", "two").containsEntry("three", "three");
    assertThat(log.infos).anyMatch(line -> line.contains("take turns"));
  }

  @Test
  void aFailureWaitsForItsTurn() throws IOException {
    List<Build> builds = builds("if(NAME STREQUAL two)\nmessage(FATAL_ERROR Unsupported)\nendif()");
    List<String> done = new ArrayList<>();
    assertThatThrownBy(
            () -> Overlap.forEach(builds, "package", early -> request -> done.add(name(request))))
        .isInstanceOf(ToolFailure.class)
        .hasMessageContaining("Unsupported");
    assertThat(done).containsExactly("one");
  }

  private static String name(BuildRequest request) {
    return request.module().execution();
  }

  private List<Build> builds(String script) throws IOException {
    List.of("cmake", "cc", "ninja").forEach(Tools::find);
    Path sources = Files.createDirectory(base.resolve("src"));
    Files.writeString(sources.resolve("demo.c"), "int demo;\n");
    Files.writeString(sources.resolve("name.h"), "one");
    Files.writeString(
        sources.resolve("CMakeLists.txt"),
        """
        cmake_minimum_required(VERSION 3.22)
        project(demo C)
        message(STATUS "Configuring ${NAME}")
        add_library(demo STATIC demo.c)
        """
            + script);
    // What was saved a moment ago cannot be told from what the project writes.
    for (long end = System.currentTimeMillis() + 50; System.currentTimeMillis() < end; ) {
      LockSupport.parkNanos(10_000_000);
    }
    BuildRequest request = Builds.request(base, "Ninja", "target", Host.CURRENT, log);
    return NAMES.stream()
        .map(
            name ->
                new Build(
                    request.withDefine("NAME", name).asExecution(name, Set.copyOf(NAMES)),
                    List.of("For " + name),
                    failure -> failure))
        .toList();
  }
}
