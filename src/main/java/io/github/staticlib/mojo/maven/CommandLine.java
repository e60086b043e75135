package io.github.staticlib.mojo.maven;

import io.github.staticlib.request.PlatformsRequest;
import io.github.staticlib.request.Values;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The user properties that change a value of the POM, which Maven itself never lets one do. */
public record CommandLine(MavenSession session) {
  private static final String DEFINES = "staticlib.defines.";

  /**
   * A property {@code staticlib.defines.NAME} of the POM fills in what the parameter leaves out, as
   * other properties do. One on the command line overrides the parameter.
   */
  public SortedMap<String, String> defines(
      @Nullable Map<String, String> parameter, Properties ofPom) {
    Map<String, String> defaults = Values.defines(null, definesIn(ofPom));
    return Values.defines(
        Values.defines(defaults, Values.map(parameter)), definesIn(session.getUserProperties()));
  }

  private static Map<String, String> definesIn(Properties properties) {
    Map<String, String> defines = new TreeMap<>();
    properties.stringPropertyNames().stream()
        .filter(name -> name.startsWith(DEFINES))
        .forEach(
            name -> defines.put(name.substring(DEFINES.length()), properties.getProperty(name)));
    return defines;
  }

  /** {@code parameter} is the POM's list, or the property's if the execution has none. */
  public PlatformsRequest platforms(
      List<String> parameter, @Nullable String zigExecutable, MojoExecution execution) {
    List<String> only =
        Values.names(List.of(session.getUserProperties().getProperty("staticlib.platforms", "")));
    // The property then narrows another execution's list, and is not meant for this one.
    boolean forAnother = !only.isEmpty() && listsPlatformsElsewhere(execution);
    return new PlatformsRequest(forAnother ? List.of() : parameter, only, zigExecutable);
  }

  private static boolean listsPlatformsElsewhere(MojoExecution execution) {
    Plugin plugin = execution.getPlugin();
    List<String> listing =
        plugin.getExecutions().stream()
            .filter(
                each ->
                    each.getConfiguration() instanceof Xpp3Dom settings
                        && settings.getChild("platforms") != null)
            .map(each -> each.getId())
            .toList();
    return execution.getSource() != MojoExecution.Source.CLI
        && !listing.isEmpty()
        && !listing.contains(execution.getExecutionId());
  }
}
