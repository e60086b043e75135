package io.github.staticlib.objectfile.coff;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.objectfile.SymbolEdits;
import io.github.staticlib.objectfile.Target;
import io.github.staticlib.objectfile.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class CoffEditorTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | /EXPORT:f,DATA /export:"?g@@3HA" | /EXPORT:p_f,DATA /export:"p_?g@@3HA"
          false | /EXPORT:f=f,@1                   | /EXPORT:f=p_f,@1
          false | /INCLUDE:f /include:other        | /INCLUDE:p_f /include:other
          false | "/alternatename:other=f"         | "/alternatename:other=p_f"
          false | -aligncomm:"f",4 -export:"f"     | -aligncomm:"p_f",4 -export:"p_f"
          false | -exclude-symbols:other,f         | -exclude-symbols:other,p_f
          false | /DEFAULTLIB:"a /include:f"       | /DEFAULTLIB:"a /include:f"
          true  | /EXPORT:_h@4 -export:h@4         | /EXPORT:_p_h@4 -export:p_h@4
          """)
  void directivesFollowTheirSymbols(boolean x86, String before, String after) {
    SymbolEdits edits =
        Workbench.renaming(Map.of("f", "p_f", "?g@@3HA", "p_?g@@3HA", "_h@4", "_p_h@4"));

    assertThat(new CoffDirectives(edits, x86).rename(before)).isEqualTo(after);
  }

  @Test
  void readsAlternateNamesHoweverTheyAreQuoted() {
    assertThat(
            CoffDirectives.alternateNames(
                "/alternatename:a=b \"-ALTERNATENAME:c=d\" /alternatename:\"e\"=\"?f@@3HA\""
                    + " /alternatename:broken /DEFAULTLIB:\"x /alternatename:g=h\""))
        .isEqualTo(Map.of("a", "b", "c", "d", "e", "?f@@3HA"));
  }

  @Test
  void namesMadeFromRenamedSymbolFollowIt() throws IOException {
    Workbench bench = new Workbench(folder);
    bench.compile(
        Target.MINGW.compiler,
        "a_source_file_with_a_long_name.cpp",
        """
        extern "C" {
        extern int data;
        __thread int local;
        __declspec(dllimport) int imported();
        __attribute__((weak)) int hook() { return 0; }
        inline int shared() { return data + local + imported(); }
        __declspec(dllexport) int api() { return shared(); }
        }
        """);
    Map<String, String> renames =
        Map.of(
            "data", "p_data",
            "local", "p_local",
            "imported", "p_imported",
            "hook", "p_hook",
            "shared", "p_shared",
            "api", "p_api");

    bench.edit("a_source_file_with_a_long_name.o", "new.o", Workbench.renaming(renames));

    assertThat(bench.run("x86_64-w64-mingw32-objdump -h -t new.o"))
        .contains(".text$p_shared", ".xdata$p_shared", ".pdata$p_shared", ".weak.p_hook.")
        .contains(".rdata$.refptr.p_data", "__emutls_v.p_local", "__imp_p_imported")
        .contains("a_source_file_with_a_long_name.cpp")
        .doesNotContain("$shared", ".refptr.data");
    assertThat(bench.run("llvm-readobj --coff-directives new.o")).contains("-export:\"p_api\"");
  }

  @Test
  void codeUsesTheWinnerAndUnwindTablesTheShadowedBody() throws IOException {
    Workbench bench = new Workbench(folder);
    bench.compile(
        Target.MSVC.compiler + " -funwind-tables",
        "lib.c",
        "int g(void); int f(void) { return g(); } void *p = f;");

    bench.edit(
        "lib.o", "new.o", new SymbolEdits(Map.of(), Set.of("f"), List.of(), List.of(), Map.of()));

    assertThat(bench.run("llvm-objdump -r -j .data new.o")).containsPattern("ADDR64 +f\\s");
    assertThat(bench.run("llvm-objdump -r -j .pdata new.o"))
        .contains("ADDR32NB")
        .doesNotContainPattern(" f\\s");
  }
}
