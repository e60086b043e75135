package io.github.staticlib.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PkgConfigFieldsTest {
  @Test
  void readsFieldsAsPkgConfigDoes() {
    PkgConfigFields fields =
        new PkgConfigFields(
            "name=z\r\nlib = -l${name}\r\nLibs.private: -lm\r\nLibs : ${lib} \\\r\n -ldl\r\nCFlags: -DX\r\n");
    assertThat(fields.expand(fields.get("Libs")).split("\\s+", -1)).containsExactly("-lz", "-ldl");
    assertThat(fields.get("Cflags")).isEqualTo("-DX");
    assertThat(fields.get("Requires")).isEmpty();
  }

  @Test
  void aVariableThatNamesItselfEndsTheExpansion() {
    assertThat(new PkgConfigFields("a=${a}").expand("${a}")).isEqualTo("${a}");
  }

  @Test
  void replacingAFieldChangesNoOther() {
    Random random = new Random(20);
    for (int i = 0; i < 500; i++) {
      PkgConfigFields before =
          new PkgConfigFields(
              RandomText.of(
                      random,
                      12,
                      "Libs:",
                      "Libs.private:",
                      "Cflags:",
                      "x=",
                      "\n",
                      "\r\n",
                      " ",
                      "-la",
                      "${x}",
                      "# c")
                  + "\n");
      String value = RandomText.of(random, 5, "-lb", "$1", "${y}", "\\ x", "Libs:");
      PkgConfigFields after = before.with("Libs", value);
      assertThat(after.get("Libs")).as(before.text()).isEqualTo(value);
      assertThat(after.get("Libs.private")).isEqualTo(before.get("Libs.private"));
      assertThat(after.get("Cflags")).isEqualTo(before.get("Cflags"));
    }
  }
}
