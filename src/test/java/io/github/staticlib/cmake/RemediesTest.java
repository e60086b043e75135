package io.github.staticlib.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemediesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          FileTracker : error FTK1011: could not create a.tlog. The system cannot find the path | shorter path
          FileTracker : error FTK1011: could not create a.tlog. The file exists.                | Fix the first error
          CMake Error: Could not create named generator Visual Studio 18 2026                   | CMake 4.2
          CMake Error: Could not create named generator Nonja                                   | cmake --help
          Running   'nmake' '-?'   failed with: no such file. CMAKE_C_COMPILER not set          | no Visual Studio
          """)
  void explainsMicrosoftsTools(String error, String remedy) {
    assertThat(Remedies.of(List.of(error))).contains(remedy);
  }
}
