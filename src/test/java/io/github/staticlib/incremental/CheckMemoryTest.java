package io.github.staticlib.incremental;

import static io.github.staticlib.incremental.Modules.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckMemoryTest {
  @TempDir Path base;

  @BeforeEach
  void rememberOneAnswer() throws Exception {
    write(base.resolve("cc"), "");
    Path header = write(base.resolve("sdk/include/sys/deep/old.h"), "");
    while (Stamps.changedSince(header, Stamps.now())) {
      Thread.sleep(10);
    }
    CheckMemory memory = open("key");
    write(base.resolve("new/first.TRUE"), "");
    memory.add(
        "key",
        List.of(base.resolve("cc")),
        List.of(base.resolve("sdk/include"), base.resolve("absent")));
  }

  @Test
  void answersLastWhileNothingChanges() throws IOException {
    open("key");
    assertThat(base.resolve("memory/first.TRUE")).exists();
    open("other");
    assertThat(base.resolve("memory/first.TRUE")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cc",
        "sdk/include/new.h",
        "sdk/include/sys/deep/new.h",
        "sdk/include/sys/deep/old.h",
        "absent/new.h"
      })
  void aChangeOfTheSystemEndsThem(String file) throws IOException {
    open("key").add("key", List.of(), List.of());
    write(base.resolve(file), "changed");
    open("key");
    assertThat(base.resolve("memory/first.TRUE")).doesNotExist();
  }

  @Test
  void soDoesALostState() throws IOException {
    Files.delete(base.resolve("memory/state.json"));
    open("key");
    assertThat(base.resolve("memory/first.TRUE")).doesNotExist();
  }

  @Test
  void aFailedRunAddsNone() throws IOException {
    open("key");
    write(base.resolve("new/interrupted.FALSE"), "");
    open("key").add("key", List.of(), List.of());
    assertThat(base.resolve("memory/first.TRUE")).exists();
    assertThat(base.resolve("memory/interrupted.FALSE")).doesNotExist();
  }

  private CheckMemory open(String key) throws IOException {
    return CheckMemory.open(base.resolve("memory"), base.resolve("new"), key);
  }
}
