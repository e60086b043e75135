package io.github.staticlib.manual;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the page of goals and parameters from the plugin descriptor. */
final class Reference {
  private static final List<String> PHASES =
      List.of("generate-sources", "process-classes", "test", "package", "verify", "");
  private static final Pattern CODE = Pattern.compile("<code>\\s*(.*?)\\s*</code>");
  private static final Pattern DEFAULT_SENTENCE =
      Pattern.compile("By default,? ((?:`[^`]*`|[^`])*?)\\.(?: |$)");
  private static final String INTRODUCTION =
      """
      # Goals and parameters

      <!-- .ci/manual writes this page from the plugin descriptor. To change it, edit the mojos' Javadoc. -->

      Each goal first runs the steps that it depends on, so the `package` goal alone is enough to build a package. No step
      runs twice in one build.

      Put the `<configuration>` directly in the `<plugin>` element, so that all goals share it. Relative paths are relative
      to the module's directory. A property sets a parameter that the POM does not set, as in `-Dstaticlib.buildType=Debug`. In a
      property, a list is comma-separated. `mvn staticlib:help -Ddetail` prints the same reference.

      ## Goals

      | goal | default phase | does |
      | --- | --- | --- |
      """;

  private record Declaration(
      String goal, String name, String type, String property, String value, String meaning) {}

  private Reference() {}

  static String of(Xml descriptor) {
    List<Xml> mojos =
        descriptor.children("mojos", "mojo").stream()
            .filter(mojo -> !mojo.text("goal").equals("help"))
            .sorted(comparingInt(mojo -> PHASES.indexOf(mojo.text("phase"))))
            .toList();
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Xml mojo : mojos) {
      page.append(
          "| `%s` | %s | %s |\n"
              .formatted(
                  mojo.text("goal"),
                  mojo.text("phase").isEmpty() ? "none" : mojo.text("phase"),
                  markdown(mojo.text("description")).replace("|", "\\|")));
    }
    List<String> goals = mojos.stream().map(mojo -> mojo.text("goal")).toList();
    Map<List<String>, List<String>> sections = new LinkedHashMap<>();
    mojos.stream()
        .flatMap(mojo -> declarations(mojo).stream())
        .collect(groupingBy(Declaration::name, TreeMap::new, toList()))
        .values()
        .forEach(
            namesakes ->
                sections
                    .computeIfAbsent(
                        namesakes.stream().map(Declaration::goal).toList(),
                        unused -> new ArrayList<>())
                    .add(entry(namesakes)));
    sections.keySet().stream()
        .sorted(widestFirst())
        .forEach(
            users ->
                page.append("\n## Parameters of ")
                    .append(phrase(users, goals))
                    .append("\n")
                    .append(String.join("", sections.get(users))));
    return page.toString();
  }

  private static Comparator<List<String>> widestFirst() {
    return comparing((List<String> users) -> -users.size()).thenComparing(List::toString);
  }

  private static List<Declaration> declarations(Xml mojo) {
    List<Declaration> declarations = new ArrayList<>();
    for (Xml parameter : mojo.children("parameters", "parameter")) {
      String name = parameter.text("name");
      List<Xml> settings = mojo.children("configuration", name);
      if (parameter.text("editable").equals("true")) {
        declarations.add(
            new Declaration(
                mojo.text("goal"),
                name,
                parameter.text("type"),
                settings.isEmpty() ? "" : settings.get(0).text().replaceAll("^\\$\\{|}$", ""),
                settings.isEmpty() ? "" : settings.get(0).element().getAttribute("default-value"),
                markdown(parameter.text("description"))));
      }
    }
    return declarations;
  }

  /** Where goals describe one parameter differently, the fullest description stands for all. */
  private static String entry(List<Declaration> namesakes) {
    Declaration parameter =
        Collections.max(namesakes, comparingInt(each -> each.meaning().length()));
    if (namesakes.stream().map(each -> List.of(each.property(), each.value())).distinct().count()
        > 1) {
      throw new ManualFault(
          "The goals disagree on the property or default of " + parameter.name() + ".");
    }
    Matcher sentence = DEFAULT_SENTENCE.matcher(parameter.meaning());
    boolean described = sentence.find();
    if (!described && parameter.value().isEmpty()) {
      throw new ManualFault(
          "The parameter "
              + parameter.name()
              + " states no default. Add a sentence \"By default ...\" to its Javadoc.");
    }
    String value = described ? sentence.group(1) : "`" + parameter.value() + "`";
    // What follows the default may refer to it, so the order stays.
    String[] around = DEFAULT_SENTENCE.split(parameter.meaning(), 2);
    return "\n### `%s`\n\n%s\n\n%s%s- Default: %s\n%s"
        .formatted(
            parameter.name(),
            around[0].strip(),
            // An example shows the form.
            parameter.meaning().contains("Example: ") ? "" : form(parameter.type()),
            parameter.property().isEmpty() ? "" : "- Property: `" + parameter.property() + "`\n",
            value,
            described && !around[1].isEmpty() ? following(around[1]) : "");
  }

  private static String following(String text) {
    return (text.startsWith("Example: ") ? "- " : "\n") + text + "\n";
  }

  private static String form(String type) {
    if (type.startsWith("java.util.List")) {
      return "- Form: a list\n";
    }
    return type.startsWith("java.util.Map") ? "- Form: a map\n" : "";
  }

  private static String phrase(List<String> users, List<String> goals) {
    List<String> others = goals.stream().filter(goal -> !users.contains(goal)).toList();
    if (others.isEmpty()) {
      return "every goal";
    }
    return others.size() * 2 < users.size() ? "every goal but " + series(others) : series(users);
  }

  private static String series(List<String> goals) {
    return goals.stream()
        .map(goal -> "`" + goal + "`")
        .collect(joining(", "))
        .replaceFirst(", (?=[^,]*$)", " and ");
  }

  /** Entities stay in prose, where Markdown reads them as HTML does. */
  private static String markdown(String html) {
    return CODE.matcher(html.replaceAll("</?p>", " ").replaceAll("\\s+", " ").strip())
        .replaceAll(
            code ->
                Matcher.quoteReplacement(
                    "`"
                        + code.group(1)
                            .replace("&lt;", "<")
                            .replace("&gt;", ">")
                            .replace("&quot;", "\"")
                            .replace("&amp;", "&")
                        + "`"));
  }
}
