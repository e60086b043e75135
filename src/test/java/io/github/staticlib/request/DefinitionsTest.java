package io.github.staticlib.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class DefinitionsTest {
  static final List<String> SINGLE =
      List.of(
          "A",
          "A=",
          "SIZE=unsigned int",
          "TEXT=\"pass -DB=2 to it\"",
          "TEXT=\"a \\\" B=2\"",
          "LIST=a,b;c",
          "FIELDS=a=1,b=2",
          "DECLARE=static int x=1",
          "MAX(a, b)=((a) > (b) ? (a) : (b))",
          "DIFFERENCE=(A -D)",
          "COMMA=','",
          "START={1, B=2}",
          "FOLDERS=/Apps /Data",
          "$<$<CONFIG:Debug,Checked>:A=1>");

  @ParameterizedTest
  @FieldSource("SINGLE")
  void aValueKeepsItsBlanksAndCommas(String definition) {
    assertThat(Definitions.of(List.of(definition, "-D" + definition)))
        .containsExactly(definition, definition);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-DA=1 -DB=2 | A=1#B=2",
        "-D A=1\t-D B | A=1#B",
        "/DA=1 /DB | A=1#B",
        "-DA=1, -DB=2 | A=1#B=2",
        "A=1 B=2 | A=1#B=2",
        "A B;C=\"x=y z\" | A#B#C=\"x=y z\"",
        "A=1,B=2 | A=1#B=2"
      })
  void anElementMayHoldSeveral(String written, String meant) {
    assertThat(Definitions.of(List.of(written))).containsExactly(meant.split("#", -1));
  }

  @Test
  void aCommandLineGivesBackItsDefinitions() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      List<String> meant = new ArrayList<>();
      StringBuilder line = new StringBuilder();
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        String definition = SINGLE.get(random.nextInt(SINGLE.size()));
        meant.add(definition);
        line.append(" ".repeat(1 + random.nextInt(2))).append("-D").append(definition);
      }
      assertThat(Definitions.of(List.of(line.toString()))).as(line.toString()).isEqualTo(meant);
    }
  }
}
