package io.github.staticlib.headerabi;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.support.RandomText;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OutlineReaderTest {
  private static final String[] PARTS = {
    "\n",
    "\n",
    "\n#if A\n",
    "\n#else\n",
    "\n#endif\n",
    "\n#define B ",
    "\n#include <",
    "#",
    "struct s",
    "template <",
    ">",
    "typedef ",
    "{",
    "}",
    ";",
    "(",
    ")",
    "\"",
    "'",
    "R\"(",
    "/*",
    "*/",
    "//",
    "\\",
    "\\\n",
    "1'0",
    " ",
    "B"
  };

  @Test
  void readsAnyTextAlikeWhateverEndsItsLines() {
    Random random = new Random(12);
    for (int round = 0; round < 3000; round++) {
      String plain = RandomText.of(random, 40, PARTS);

      Outline outline = OutlineReader.read(plain, true);

      for (String variant :
          List.of(
              plain.replace("\n", "\r\n"),
              plain.replace('\n', '\r'),
              "\u00ef\u00bb\u00bf" + plain)) {
        assertThat(OutlineReader.read(variant, true)).as(plain).isEqualTo(outline);
      }
      assertThat(OutlineReader.read(plain, false).definitions()).isEqualTo(outline.definitions());
    }
  }
}
