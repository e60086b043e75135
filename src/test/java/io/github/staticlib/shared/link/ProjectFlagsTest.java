package io.github.staticlib.shared.link;

import static io.github.staticlib.host.FileTrees.slashed;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.host.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFlagsTest {
  @Test
  void findsTheFilesWhoseChangeAsksForANewLink(@TempDir Path folder) throws IOException {
    Path script = Files.writeString(folder.resolve("my exports.map"), "");
    Path order = Files.writeString(folder.resolve("order.txt"), "");
    ProjectFlags flags =
        new ProjectFlags(
            new TreeMap<>(
                Map.of(
                    "CMAKE_SHARED_LINKER_FLAGS",
                    "-s \"-Wl,--version-script=" + slashed(script) + ",-z,now\"")),
            false,
            List.of("LINKER:-order_file," + slashed(order)),
            List.of());
    assertThat(flags.files(Host.CURRENT)).containsExactly(script, order);
  }
}
