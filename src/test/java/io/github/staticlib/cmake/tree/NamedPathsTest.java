package io.github.staticlib.cmake.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class NamedPathsTest {
  @TempDir Path base;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          cc -o x @/v.a -lm                      # v.a
          cc -I@/v -c                            # v
          -Wl,--version-script=@/v.map,-z,defs   # v.map
          -Wl,-T,@/v.ld                          # v.ld
          -DDATA=\\"@/v.bin\\" -O2               # v.bin
          -DDATA="\\"@/a b.bin\\"" -O2           # a b.bin
          cc "@/a (b), c.a" -lm                  # a (b), c.a
          build x: LINK | @/a$ (b).a || y        # a (b).a
          x.o: @/a\\ b.c                         # a b.c
          sh -c "patch <@/v.patch && true"       # v.patch
          url(s)=@/a b.tgz                       # a b.tgz
          set(list "x;@/a b.h;y")                # a b.h
          include(@/v.cmake)                     # v.cmake
          "URL" "file://@/v.tgz"                 # v.tgz
          cc @/x/../größe.c                      # größe.c
          """)
  void findsAPathHoweverItIsQuoted(String text, String name) throws IOException {
    Files.createDirectory(base.resolve("x"));
    Path file = Files.createFile(base.resolve(name));
    assertThat(new NamedPaths().in(text.replace("@", base.toString()))).contains(file);
  }

  @Test
  void whatIsAbsentRelativeOrARootIsNone() {
    assertThat(new NamedPaths().in("cd / && cc " + base + "/absent x" + base)).isEmpty();
  }

  @Test
  void anyTextGivesOnlyWhatExists() throws IOException {
    Path file = Files.createFile(base.resolve("file"));
    String[] parts = {"/", "\\", "$", " ", "\"", "'", ":", ";", "C:", "\0", "..", "\n", "" + file};
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(12, 0, parts.length).forEach(i -> text.append(parts[i]));
      assertThat(new NamedPaths().in(text + "\n" + file)).contains(file).allMatch(Files::exists);
    }
    assertThat(new NamedPaths().in("/a$ ".repeat(20_000))).isEmpty();
  }
}
