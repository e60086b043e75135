package io.github.staticlib.mojo.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.descriptor.Parameter;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;

class UndefinedPropertiesTest {
  @Test
  void anUndefinedPropertyIsNamedAtAnyDepth() throws Exception {
    assertThat(warnings(List.class, "<a>${known}</a><a><b>${lost}</b></a><a>lib/${gone}.a</a>"))
        .satisfiesExactly(
            first -> assertThat(first).contains("<values> uses ${lost}", "left out"),
            second ->
                assertThat(second).contains("lib/${gone}.a is used literally", "write $${gone}"));
    assertThat(warnings(String.class, "${lost}")).singleElement().asString().contains("${lost}");
  }

  @Test
  void whatIsMeantSoIsNotNamed() throws Exception {
    assertThat(warnings(List.class, "${staticlib.values}")).isEmpty();
    assertThat(warnings(boolean.class, "${skipNative}")).isEmpty();
    assertThat(warnings(Map.class, "<A>$${text}</A><B>${ORIGIN}/../lib</B><C/>")).isEmpty();
    assertThat(warnings(Map.class, " ")).isEmpty();
  }

  private static List<String> warnings(Class<?> type, String content) throws Exception {
    Parameter parameter = new Parameter();
    parameter.setName("values");
    parameter.setType(type.getName());
    parameter.setExpression("${staticlib.values}");
    return UndefinedProperties.warnings(
        parameter,
        Xpp3DomBuilder.build(new StringReader("<values>" + content + "</values>")),
        "${known}"::equals);
  }
}
