package io.github.staticlib.shared.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.platform.Platform;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryCheckTest {
  @ParameterizedTest
  @CsvSource({
    "windows, DEFAULT, MSVCP140.dll, , std::mutex",
    "windows, DEFAULT, MSVCP140.dll, false, ",
    "windows, DEFAULT, VCRUNTIME140.dll, , ",
    "windows, DEFAULT, VCRUNTIME140.dll, true, CMAKE_MSVC_RUNTIME_LIBRARY",
    "windows, MINGW, libstdc++-6.dll, , Windows does not have",
    "windows, MINGW, KERNEL32.dll, true, ",
    "linux, DEFAULT, libstdc++.so.6, , ",
    "linux, DEFAULT, libstdc++.so.6, true, -static-libstdc++",
    "osx, DEFAULT, /usr/lib/libc++.1.dylib, true, "
  })
  void warnsOfARuntimeThatUsersMayLack(
      String os, Platform.Abi abi, String needed, Boolean staticRuntime, String warning) {
    Optional<String> actual =
        BinaryCheck.runtimeWarning(
            "demo", List.of(needed), staticRuntime, new Platform(os, List.of("x86_64"), abi));
    if (warning == null) {
      assertThat(actual).isEmpty();
    } else {
      assertThat(actual.orElseThrow()).contains(needed, warning);
    }
  }
}
