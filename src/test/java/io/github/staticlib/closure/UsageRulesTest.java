package io.github.staticlib.closure;

import static io.github.staticlib.host.FileTrees.slashed;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.plan.Usage;
import io.github.staticlib.recorded.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsageRulesTest {
  @TempDir Path folder;

  @Test
  void withoutAnExportTheBuildInterfaceCounts() throws IOException {
    Usage usage = new Recording("inferred", "public", folder).closure().usage();
    assertThat(usage.definitions().get("C")).containsExactly("IN_BUILD");
    assertThat(usage.conditional().definitions()).isEmpty();
  }

  @Test
  void anExportLeavesBehindWhatIsForTheBuild() throws IOException {
    Usage usage = declared().usage();
    // Only this build can tell about HAS_CORE.
    assertThat(usage.definitions().get("C")).containsExactly("ALWAYS", "IN_INSTALL", "HAS_CORE");
    assertThat(usage.options().get("C")).isEmpty();
  }

  @Test
  void conditionsAreLeftToTheConsumer() throws IOException {
    Usage.Conditional conditional = declared().usage().conditional();
    assertThat(conditional.definitions()).containsExactly("$<$<C_COMPILER_ID:GNU>:WITH_GNU>");
    assertThat(conditional.flagsHere()).containsExactly("-DWITH_GNU");
  }

  @Test
  void linkOptionsFollowTheExportToo() throws IOException {
    Closure closure = declared();
    assertThat(closure.external().options()).containsExactly(List.of("-Wl,-u,always"));
    assertThat(closure.usage().conditional().linkOptions())
        .containsExactly("LINKER:-z,now", "$<$<CONFIG:Release>:LINKER:--gc-sections>");
  }

  @Test
  void systemLibrariesOfTheExportAreAddedUnlessMergedCodeReplacesThem() throws IOException {
    assertThat(declared().usage().conditional().libraries())
        .containsExactly("dl", "$<$<CONFIG:Debug>:rt>");
  }

  @Test
  void symbolsThatLinkOptionsAskForAreKept() throws IOException {
    Path list = Files.writeString(folder.resolve("dynamic.list"), "{ listed; plugin_*; };");
    assertThat(
            KeptSymbols.of(
                List.of(
                    "-Wl,-u,one",
                    "-utwo",
                    "LINKER:--undefined=three",
                    "/INCLUDE:?four@@YAXXZ",
                    "-Wl,--defsym=five=six",
                    "-Wl,--dynamic-list=" + slashed(list))))
        .contains("one", "two", "three", "?four@@YAXXZ", "five", "six", "listed", "plugin_*")
        .noneMatch(name -> name.startsWith("-") || name.equals("*"));
  }

  private Closure declared() throws IOException {
    return new Recording("declared", folder).closure();
  }
}
