package io.github.staticlib.mojo.maven;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Finds elements of the configuration that no goal reads. Before 3.9, Maven ignores them without a
 * word.
 */
public final class UnknownParameters {
  private static final int COMMON_START = 4;

  private UnknownParameters() {}

  public static List<String> warnings(MojoExecution execution) {
    Set<String> known = new TreeSet<>();
    execution
        .getMojoDescriptor()
        .getPluginDescriptor()
        .getMojos()
        .forEach(
            goal ->
                Stream.ofNullable(goal.getParameters())
                    .flatMap(List::stream)
                    .forEach(parameter -> known.add(parameter.getName())));
    return Stream.concat(
            Stream.ofNullable(execution.getPlugin().getConfiguration()),
            execution.getPlugin().getExecutions().stream().map(PluginExecution::getConfiguration))
        .filter(Xpp3Dom.class::isInstance)
        .flatMap(configuration -> Arrays.stream(((Xpp3Dom) configuration).getChildren()))
        .map(Xpp3Dom::getName)
        .distinct()
        .filter(name -> !known.contains(name))
        .map(
            name ->
                "<%s> is not a parameter of this plugin, and has no effect. %s"
                    .formatted(name, remedy(name, known)))
        .toList();
  }

  private static String remedy(String name, Set<String> known) {
    List<String> near =
        known.stream()
            .filter(each -> each.regionMatches(true, 0, name, 0, COMMON_START))
            .map(each -> "<" + each + ">")
            .toList();
    return near.isEmpty()
        ? "mvn staticlib:help -Ddetail lists the parameters."
        : "Did you mean " + String.join(" or ", near) + "?";
  }
}
