package io.github.staticlib.comparison;

import io.github.staticlib.comparison.Difference.Kind;
import io.github.staticlib.comparison.Probe.Found;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares what {@code find_package} accepts for one name, and the variables that it sets. */
record FindCalls(Probe probe, Prefix own, Prefix ours, String name, Report report) {
  private static final String ABSENT_COMPONENT = "no_such_component";
  private static final Pattern FOR_CONSUMERS =
      Pattern.compile(".*_(LIBRARY|LIBRARIES|INCLUDE_?DIRS?|DEFINITIONS|VERSION|VERSION_STRING)");

  void compareVersion(Found expected) throws IOException {
    String version = expected.variables().getOrDefault(name + "_VERSION", "");
    if (version.matches("\\d+(\\.\\d+){0,3}") && onlyOwnAccepts(version)) {
      report.add(Kind.VERSION_REFUSED, name + " " + version);
    }
  }

  /** No file lists a package's components, so the likely ones are tried. */
  void compareComponents(Found expected, Collection<String> packaged) throws IOException {
    Set<String> components = new TreeSet<>();
    Pattern flag = Pattern.compile(Pattern.quote(name) + "_(.+)_FOUND");
    for (Map.Entry<String, String> variable : expected.variables().entrySet()) {
      Matcher found = flag.matcher(variable.getKey());
      if (found.matches() && variable.getValue().matches("(?i)1|ON|TRUE|YES")) {
        components.add(found.group(1));
      }
    }
    expected.targets().keySet().forEach(target -> components.remove(withoutNamespace(target)));
    packaged.forEach(target -> components.add(withoutNamespace(target)));
    if (!accepts(own, "COMPONENTS", ABSENT_COMPONENT)) {
      components.add("static");
    }
    for (String component : components) {
      report.covers("components", Set.of(name + " " + component));
      if (onlyOwnAccepts("COMPONENTS", component)) {
        report.add(Kind.COMPONENT_REFUSED, name + " " + component);
      }
    }
    if (accepts(ours, "COMPONENTS", ABSENT_COMPONENT)
        && !accepts(own, "COMPONENTS", ABSENT_COMPONENT)) {
      report.add(Kind.ABSENT_COMPONENT_ACCEPTED, name);
    }
  }

  void compareVariables(Found expected, Found actual) {
    expected
        .variables()
        .forEach(
            (variable, value) -> {
              if (FOR_CONSUMERS.matcher(variable).matches() && isSet(value)) {
                compareVariable(variable, value, actual.variables().getOrDefault(variable, ""));
              }
            });
  }

  private void compareVariable(String variable, String expected, String actual) {
    if (!isSet(actual)) {
      report.add(Kind.VARIABLE_MISSING, variable);
    } else if (leadsNowhere(actual) && !leadsNowhere(expected)) {
      report.add(Kind.VARIABLE_LEADS_NOWHERE, variable + "=" + ours.anonymous(actual));
    } else if (own.holds(expected) && actual.startsWith("/") && !ours.holds(actual)) {
      report.add(Kind.PATH_OF_THIS_MACHINE, variable + "=" + actual);
    }
  }

  private boolean onlyOwnAccepts(String... arguments) throws IOException {
    return !accepts(ours, arguments) && accepts(own, arguments);
  }

  private boolean accepts(Prefix prefix, String... arguments) throws IOException {
    return probe.find(prefix, name, "Release", arguments).succeeded();
  }

  private static boolean leadsNowhere(String list) {
    return Pattern.compile(";")
        .splitAsStream(list)
        .anyMatch(item -> item.matches("(\\w:)?/.*") && !Files.exists(Path.of(item)));
  }

  private static boolean isSet(String value) {
    return !value.isEmpty() && !value.endsWith("NOTFOUND");
  }

  private static String withoutNamespace(String target) {
    return target.replaceFirst(".*::", "");
  }
}
