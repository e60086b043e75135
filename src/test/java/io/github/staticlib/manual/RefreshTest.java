package io.github.staticlib.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefreshTest {
  @TempDir Path root;
  private Manual manual;

  @BeforeEach
  void writeCheckout() throws IOException {
    manual = new Manual(root);
    Files.createDirectories(root.resolve(Manual.PAGES));
    Files.createDirectories(root.resolve("target"));
    Files.writeString(root.resolve("pom.xml"), "<project><version>7.1</version></project>");
    Files.writeString(
        root.resolve("a.xml"),
        """
        <a>
          <!-- START SNIPPET: one-more -->
          <b>
            <b>
              <!-- START SNIPPET: one -->
              <v>@project.version@</v>
              <!-- END SNIPPET: one -->
            </b>
          </b>
        </a>
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "a.xml snippet=one, <v>7.1</v>",
    "a.xml element=v, <v>7.1</v>",
    "a.xml element=b, <b>|  <b>|    <v>7.1</v>|  </b>|</b>",
    "a.xml, <a>|  <b>|    <b>|      <v>7.1</v>|    </b>|  </b>|</a>"
  })
  void replacesTheBlockBelowTheMarker(String request, String code) throws IOException {
    String marker = "<!-- sample: " + request + " -->\n";
    Path page = Files.writeString(manual.file("page"), marker + "```\nold\n```\nText\n");

    assertThat(manual.refresh("page")).isTrue();
    assertThat(page).hasContent(marker + "```xml\n" + code.replace('|', '\n') + "\n```\nText\n");
    assertThat(manual.refresh("page")).isFalse();
  }

  @Test
  void keepsTheAuthorsBlocksAndFencesFences() throws IOException {
    Files.writeString(root.resolve("CMakeLists.txt"), "```\r\n");
    String own = "\n```\n<!-- sample: absent -->\n```\n";
    Files.writeString(manual.file("page"), "<!-- sample: CMakeLists.txt -->\n" + own);

    manual.refresh("page");

    assertThat(manual.file("page"))
        .hasContent("<!-- sample: CMakeLists.txt -->\n````cmake\n```\n````\n" + own);
    assertThat(manual.refresh("page")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "<!-- sample: b.xml -->, b.xml does not exist",
    "<!-- sample: a.xml snippet=one-more -->, no complete snippet named one-more",
    "<!-- sample: a.xml element=c -->, no complete element named c",
    "<!-- sample a.xml -->, is no sample marker",
    "<!-- MACRO{snippet|file=a.xml} -->, is no sample marker",
    "```xml, line 1 is never closed"
  })
  void namesMistakesAndLeavesThePage(String line, String message) throws IOException {
    Path page = Files.writeString(manual.file("page"), line);

    assertThatThrownBy(() -> manual.refresh("page")).hasMessageContaining(message);
    assertThat(page).hasContent(line);
  }

  @Test
  void listsEachParameterOnceUnderItsGoals() throws IOException {
    String shared =
        """
        <parameter><name>project</name><editable>false</editable></parameter>
        <parameter><name>jobs</name><editable>true</editable><description>How many.</description></parameter>
        """;
    String own =
        """
        <parameter><name>files</name><editable>true</editable><type>java.util.List</type>
        <description><![CDATA[Inputs. By default <code>a. b</code>. As in <code>
          &lt;files&gt;</code>]]></description></parameter>
        """;
    String mojo =
        """
        <mojo><goal>%s</goal><phase>test</phase><description>Runs.</description><parameters>%s</parameters>
        <configuration><jobs default-value="0">${x.jobs}</jobs></configuration></mojo>
        """;
    Files.writeString(
        root.resolve(Manual.DESCRIPTOR),
        "<plugin><mojos>%s%s</mojos></plugin>"
            .formatted(mojo.formatted("one", shared), mojo.formatted("two", shared + own)));

    assertThat(manual.current("reference"))
        .endsWith(
            """
            | `one` | test | Runs. |
            | `two` | test | Runs. |

            ## Parameters of every goal

            ### `jobs`

            How many.

            - Property: `x.jobs`
            - Default: `0`

            ## Parameters of `two`

            ### `files`

            Inputs.

            - Form: a list
            - Default: `a. b`

            As in `<files>`
            """);
  }
}
