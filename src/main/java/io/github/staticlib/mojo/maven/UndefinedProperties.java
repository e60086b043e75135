package io.github.staticlib.mojo.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.Parameter;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Finds the undefined properties in a goal's configuration, of which Maven says nothing. */
public final class UndefinedProperties {
  /** A second dollar sign makes it text, and {@code ORIGIN} belongs in an RPATH. */
  private static final Pattern PROPERTY = Pattern.compile("(?<!\\$)\\$\\{(?!ORIGIN})[^}]+}");

  private UndefinedProperties() {}

  /** Earlier goals may have set properties, so each goal must ask for itself. */
  public static List<String> warnings(MojoExecution execution, MavenSession session) {
    PluginParameterExpressionEvaluator evaluator =
        new PluginParameterExpressionEvaluator(session, execution);
    List<String> warnings = new ArrayList<>();
    for (Parameter parameter : execution.getMojoDescriptor().getParameters()) {
      Xpp3Dom element = execution.getConfiguration().getChild(parameter.getName());
      if (element != null) {
        warnings.addAll(warnings(parameter, element, text -> isDefined(text, evaluator)));
      }
    }
    return warnings;
  }

  static List<String> warnings(Parameter parameter, Xpp3Dom element, Predicate<String> defined) {
    List<String> warnings = new ArrayList<>();
    String name = "<" + parameter.getName() + ">";
    // An undefined property is the usual way to leave a switch off.
    if (!parameter.isEditable() || parameter.getType().matches("boolean|.*\\.Boolean")) {
      return warnings;
    }
    for (String value : values(element)) {
      if (value.equals(parameter.getExpression())) {
        continue;
      }
      PROPERTY
          .matcher(value)
          .results()
          .filter(property -> !defined.test(property.group()))
          .forEach(property -> warnings.add(undefined(name, property.group(), value)));
    }
    return warnings;
  }

  private static String undefined(String parameter, String property, String value) {
    return "%s uses %s, but there is no such property, so ".formatted(parameter, property)
        + (value.equals(property)
            ? "the value is left out. Correct the name, or if the value is optional, define the property as empty in <properties>."
            : "%s is used literally. Correct the name, or write $%s if you mean the literal text."
                .formatted(value, property));
  }

  private static List<String> values(Xpp3Dom element) {
    List<String> values = new ArrayList<>();
    for (Xpp3Dom child : element.getChildren()) {
      values.addAll(values(child));
    }
    if (element.getChildCount() == 0
        && element.getValue() != null
        && !element.getValue().isBlank()) {
      values.add(element.getValue().strip());
    }
    return values;
  }

  private static boolean isDefined(String property, PluginParameterExpressionEvaluator evaluator) {
    try {
      return evaluator.evaluate(property) != null;
    } catch (ExpressionEvaluationException e) {
      return false;
    }
  }
}
