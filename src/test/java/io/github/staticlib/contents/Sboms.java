package io.github.staticlib.contents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.packageurl.PackageURL;
import java.util.Map;
import java.util.TreeMap;
import org.cyclonedx.Version;
import org.cyclonedx.model.Bom;
import org.cyclonedx.parsers.JsonParser;

/** Reads SBOMs with CycloneDX's own library. */
public final class Sboms {
  private Sboms() {}

  /** The components by name, of a file that fits the schema and has canonical package URLs. */
  public static Map<String, org.cyclonedx.model.Component> validated(String text) throws Exception {
    JsonParser parser = new JsonParser();
    assertThat(parser.validate(text.getBytes(UTF_8), Version.VERSION_16)).as(text).isEmpty();
    Bom bom = parser.parse(text.getBytes(UTF_8));
    Map<String, org.cyclonedx.model.Component> components = new TreeMap<>();
    for (org.cyclonedx.model.Component component : bom.getComponents()) {
      assertThat(components.put(component.getName(), component)).as(text).isNull();
      // That library garbles letters that are not ASCII.
      if (component.getPurl() != null && !component.getPurl().contains("%C3")) {
        assertThat(new PackageURL(component.getPurl()).canonicalize().replace("%3A", ":"))
            .isEqualTo(component.getPurl());
      }
    }
    return components;
  }
}
