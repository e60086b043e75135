package io.github.staticlib.output;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.linker.LinkLine;
import io.github.staticlib.linker.Linker;
import io.github.staticlib.plan.ExternalDependencies;
import io.github.staticlib.plan.ExternalDependencies.Flag;
import io.github.staticlib.plan.ExternalDependencies.ImportedTarget;
import io.github.staticlib.plan.ExternalDependencies.Link;
import io.github.staticlib.plan.ExternalDependencies.PackageReference;
import io.github.staticlib.plan.ExternalDependencies.Shipped;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.plan.Requirements;
import io.github.staticlib.plan.Usage;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Generates the files that a Config file includes. Only those with a configuration in their name
 * differ between Debug and Release.
 */
final class CMakeFiles {
  /**
   * In a project of one language, CMake's answer cannot show that an option is for that language
   * alone.
   */
  private static final Map<String, String> OPTIONS_OF_ONE_LANGUAGE =
      Map.of(
          "C",
              "[-/]std[=:](c|gnu|iso)\\d.*|-W(error=)?(strict-prototypes|missing-prototypes|implicit.*|old-style-de.*|declaration-after-statement)",
          "CXX",
              "[-/]std[=:](c|gnu)\\+\\+.*|-stdlib=.*|-f(no-)?(rtti|permissive|coroutines|concepts|char8_t)");

  private CMakeFiles() {}

  static Map<String, String> of(PackagePlan plan) throws IOException {
    Layout layout = plan.layout();
    Requirements needs = plan.requirements();
    Map<String, String> values = new HashMap<>();
    values.put("package", layout.packageName());
    values.put("target", layout.target());
    values.put("library", layout.library());
    values.put("languages", needs.cxx() ? "CXX" : "C");
    Usage usage = needs.usage();
    values.put(
        "definitions", list(byLanguage(usage.definitions()), usage.conditional().definitions()));
    values.put("options", list(byLanguage(usage.options()), usage.conditional().options()));
    values.put(
        "features",
        list(
            usage.features().stream().map(Usage::feature).toList(),
            usage.conditional().features()));
    values.put("undeclaredDefinitions", list(undeclared(usage.definitions(), needs.declared())));
    values.put("undeclaredOptions", list(undeclared(usage.options(), needs.declared())));
    values.put("undeclaredLinks", list(undeclaredLinks(layout, needs)));
    values.put("precompiledHeaders", list(usage.conditional().precompiledHeaders()));
    values.put("includeFolders", list(needs.includeFolders()));
    values.put("links", list(links(layout, needs, needs.links()), usage.conditional().libraries()));
    values.put(
        "linkOptions",
        list(
            needs.linkOptions().stream().map(CMakeFiles::linkOption).toList(),
            usage.conditional().linkOptions()));
    values.put("linkerFlags", Linker.consumerFlags());
    values.put("anchors", list(needs.anchors().stream().map(CMakeText::literal).toList()));
    values.put("jdkVariables", list(needs.jdkVariables()));
    values.put("systemIncludes", list(needs.systemIncludes()));
    values.put("linkWhole", needs.linkWhole() ? "TRUE" : "FALSE");
    values.put("allowDuplicates", needs.allowDuplicates() ? "TRUE" : "FALSE");
    values.put("msvcRuntime", requireNonNullElse(needs.msvcRuntime(), ""));
    values.put(
        "dependencies",
        needs.packages().stream().map(each -> findDependency(each, layout)).collect(joining()));

    Map<String, String> templates = new HashMap<>();
    templates.put("Targets", "Targets.cmake.in");
    templates.put("Targets" + layout.configuration(), "Targets-configuration.cmake.in");
    if (!needs.packages().isEmpty()) {
      templates.put("Dependencies" + layout.configuration(), "Dependencies.cmake.in");
    }
    if (plan.files().values().stream()
        .anyMatch(file -> file.content().contains(layout.cmakeFile("Exports")))) {
      templates.put("Exports", "Exports.cmake.in");
    }
    Map<String, String> files = new TreeMap<>();
    for (Map.Entry<String, String> template : templates.entrySet()) {
      files.put(
          layout.cmakeFile(template.getKey()),
          Template.fill(CMakeFiles.class, template.getValue(), values));
    }
    return files;
  }

  /** What the project's own targets must link beside what its exports say. */
  private static List<String> undeclaredLinks(Layout layout, Requirements needs) {
    List<Link> links = new ArrayList<>(needs.links());
    links.removeIf(
        link -> link instanceof ImportedTarget target && needs.declared().contains(target.name()));
    List<String> items = new ArrayList<>(links(layout, needs, links));
    needs.linkOptions().stream()
        .map(words -> words.get(0))
        .filter(ExternalDependencies.RUNTIME_FLAG.asMatchPredicate())
        .forEach(items::add);
    return items;
  }

  /**
   * With a version only if the project asked for one: Maven may choose another for the consumer.
   */
  private static String findDependency(PackageReference reference, Layout layout) {
    NativePackage from = reference.nativePackage();
    String call =
        from == null
            ? "find_dependency("
            : "set(_staticlib_artifact_of_%s %s)\n_staticlib_find_native("
                .formatted(
                    reference.name(),
                    CMakeText.quote(
                        "%s:%s with the classifier %s"
                            .formatted(from.id(), from.version(), layout.platform().classifier())));
    return call
        + CMakeText.quote(reference.name()).replaceAll("^\"([\\w.+-]+)\"$", "$1")
        + reference.version().stream().map(word -> " " + word).collect(joining())
        + (reference.config() ? " CONFIG" : "")
        + arguments("COMPONENTS", reference.components())
        + arguments("OPTIONAL_COMPONENTS", reference.optionalComponents())
        + (from == null ? "" : " HINTS \"${CMAKE_CURRENT_LIST_DIR}/../../..\"")
        + ")\n";
  }

  private static String arguments(String keyword, List<String> values) {
    return values.isEmpty()
        ? ""
        : values.stream().map(CMakeText::quote).collect(joining(" ", " " + keyword + " ", ""));
  }

  private static List<String> links(Layout layout, Requirements needs, List<Link> links) {
    List<String> items = new ArrayList<>();
    for (Link link : links) {
      if (link instanceof Flag flag) {
        items.add(CMakeText.literal(flag.text()));
      } else if (link instanceof ImportedTarget target && !target.implied()) {
        items.add(target.visible() ? target.name() : "$<LINK_ONLY:" + target.name() + ">");
      } else if (link instanceof Shipped shipped) {
        String path = Layout.PREFIX + "/" + layout.shipped(CMakeText.literal(shipped.fileName()));
        // CMake passes an item that starts with a dash on as it is, and a comma in the path would
        // split it.
        String kept =
            needs.linker().inMode("\0", new LinkLine.Mode(false, false, shipped.alwaysNeeded()));
        items.add(
            kept.equals("\0")
                ? path
                : kept.replace(",\0,", " \0 -Wl,").replace("\0", '"' + path + '"'));
      }
    }
    needs
        .cxxRuntime()
        .forEach(name -> items.add("$<$<NOT:$<BOOL:$<CXX_COMPILER_ID>>>:-l" + name + ">"));
    return items;
  }

  private static String linkOption(List<String> words) {
    return CMakeText.literal(words.size() == 1 ? words.get(0) : CMakeText.optionGroup(words));
  }

  private static List<String> byLanguage(Map<String, List<String>> lists) {
    Set<String> items = new LinkedHashSet<>();
    lists.forEach(
        (language, list) -> {
          for (String item : list) {
            boolean common =
                lists.values().stream().allMatch(other -> other.contains(item))
                    && !(lists.size() == 1
                        && item.matches(OPTIONS_OF_ONE_LANGUAGE.getOrDefault(language, "")));
            items.add(
                common
                    ? CMakeText.literal(item)
                    : "$<$<COMPILE_LANGUAGE:" + language + ">:" + CMakeText.literal(item) + ">");
          }
        });
    return List.copyOf(items);
  }

  /** What the project's own targets must get beside what its exports say. */
  private static List<String> undeclared(Map<String, List<String>> lists, Set<String> declared) {
    Map<String, List<String>> rest = new TreeMap<>(lists);
    rest.replaceAll(
        (language, list) -> list.stream().filter(item -> !declared.contains(item)).toList());
    return byLanguage(rest);
  }

  private static String list(List<String> elements, List<String> more) {
    return list(Stream.concat(elements.stream(), more.stream()).toList());
  }

  /** One quoted argument, as the elements of several would lose their escaped semicolons. */
  private static String list(List<String> elements) {
    return CMakeText.quote(String.join(";", elements)).replace(Layout.PREFIX, "${prefix}");
  }
}
