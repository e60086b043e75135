package io.github.staticlib.zig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.host.Host;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ZigTest {
  private static final Path ZIG = Path.of("zig");

  @Test
  void readsItsOwnNotationAndJson() {
    Zig zon =
        Zig.described(
            ZIG,
            List.of(
                ".{",
                "    .global_cache_dir = \"C:\\\\J\\xc3\\xb6rg\\\\x41\",",
                "    .version = \"0.16.1\","));
    assertThat(zon).isEqualTo(new Zig(ZIG, "0.16.1", "C:\\J\u00f6rg\\x41"));
    assertThat(zon.isTested()).isTrue();

    Zig json =
        Zig.described(
            ZIG,
            List.of("{", " \"global_cache_dir\": \"/j\u00f6rg\",", " \"version\": \"0.13.0\""));
    assertThat(json).isEqualTo(new Zig(ZIG, "0.13.0", "/j\u00f6rg"));
    assertThat(json.isTested()).isFalse();
  }

  @Test
  void anotherProgramIsRefusedWithItsOutput() {
    assertThatThrownBy(() -> Zig.described(ZIG, List.of("env: no such input")))
        .hasMessageContainingAll("not a working Zig", "no such input", Zig.TESTED_VERSIONS);
  }

  @Test
  void aMissingZigSaysHowToGetOne() {
    assertThatThrownBy(() -> Zig.locate(null, Map.of("PATH", ""), Host.CURRENT))
        .hasMessageContainingAll(
            "no zig on the PATH", "Install", "<zigExecutable>", Zig.TESTED_VERSIONS);
  }
}
