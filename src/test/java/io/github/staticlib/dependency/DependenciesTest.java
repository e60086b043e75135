package io.github.staticlib.dependency;

import static io.github.staticlib.dependency.Shelf.embeds;
import static io.github.staticlib.dependency.Shelf.links;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DependenciesTest {
  private Shelf shelf;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    shelf = new Shelf(folder);
    shelf.add("middle", links("base"));
    shelf.add("base");
    shelf.add("bundle", embeds("base"));
    shelf.add("hiding", Map.of("hiddenPrefix", "sl0_"), embeds("base"));
  }

  @Test
  void aConsumerLinksWhatIsNotEmbeddedAtAnyDepth() throws IOException {
    assertThat(shelf.unpack().linkedBy(own(links("middle"), embeds("bundle"))))
        .extracting(entry -> entry.unpacked().id())
        .containsExactly("g:base", "g:middle");
  }

  @Test
  void warnsOfALibraryThatArrivesInTwoWays() throws IOException {
    shelf.unpack().warnOfCopies(own(links("middle"), links("bundle")), shelf.log);
    shelf.unpack().warnOfCopies(own(links("base"), embeds("bundle")), shelf.log);
    assertThat(shelf.log.warnings)
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("g:base", "as a separate package", "embedded in g:bundle"),
            second ->
                assertThat(second)
                    .contains("g:base", "as a separate package", "embedded in g:own"));
  }

  @Test
  void aHiddenCopyOrASecondLinkIsNoClash() throws IOException {
    shelf.unpack().warnOfCopies(own(links("middle"), links("base"), links("hiding")), shelf.log);
    assertThat(shelf.log.warnings).isEmpty();
  }

  private static Manifest own(Manifest.Dependency... needs) {
    return Shelf.manifest("own", Map.of(), needs);
  }
}
