package io.github.staticlib.closure;

import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.host.PathText;
import io.github.staticlib.host.ShellWords;
import io.github.staticlib.plan.Usage;
import io.github.staticlib.support.CMakeText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the usage requirements: from the install interface, else from the build interface. */
final class UsageReader {
  private static final Pattern INCLUDE_OPTION =
      Pattern.compile("(-I|/I|-isystem|-iquote|-idirafter) ?(.*)");
  private static final String GROUP = "SHELL:";

  private final ConfiguredProject project;
  private final InstallInterface declared;
  private final Map<Path, String> optionFolders = new LinkedHashMap<>();
  private final Set<String> flagsHere = new LinkedHashSet<>();

  UsageReader(ConfiguredProject project, InstallInterface declared) {
    this.project = project;
    this.declared = declared;
  }

  /** {@code libraries} are those that only an export names. */
  Usage read(List<String> libraries) throws IOException {
    for (List<String> options : project.usage("COMPILE_OPTIONS").values()) {
      withoutIncludes(options);
    }
    Map<String, List<String>> definitions = byLanguage("COMPILE_DEFINITIONS", "-D");
    Map<String, List<String>> options = byLanguage("COMPILE_OPTIONS", "");
    options.replaceAll((language, list) -> withoutIncludes(list));
    List<String> flags = withoutIncludes(List.copyOf(flagsHere));
    List<String> features =
        byLanguage("COMPILE_FEATURES", "").values().stream()
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Usage(
        definitions,
        options,
        features,
        new Usage.Conditional(
            conditional("COMPILE_DEFINITIONS"),
            conditional("COMPILE_OPTIONS"),
            conditional("COMPILE_FEATURES"),
            declared.precompiledHeaders(),
            declared.declaredLinkOptions(),
            libraries,
            flags));
  }

  /** The include directories that {@link #read} found among the options, each with its option. */
  Map<Path, String> optionFolders() {
    return optionFolders;
  }

  private Map<String, List<String>> byLanguage(String property, String flagPrefix)
      throws IOException {
    Map<String, List<String>> lists = new TreeMap<>();
    project
        .usage(property)
        .forEach(
            (language, evaluated) -> {
              InstallInterface.Requirement requirement =
                  declared.compile(
                      property,
                      evaluated.stream()
                          .filter(each -> !each.startsWith(ConfiguredProject.MARK))
                          .toList());
              requirement.outcomes().forEach(item -> flagsHere.add(flagPrefix + item));
              lists.put(
                  language,
                  Stream.concat(
                          requirement.plain().stream().map(item -> item.replace("\\;", ";")),
                          requirement.inferred().stream())
                      .distinct()
                      .toList());
            });
    return lists;
  }

  private List<String> conditional(String property) {
    return declared.compile(property, List.of()).conditional();
  }

  /** A folder of the installation is one of the package too, so its option stays. */
  List<String> withoutIncludes(List<String> options) {
    List<String> kept = new ArrayList<>();
    for (Iterator<String> each = options.iterator(); each.hasNext(); ) {
      String option = each.next();
      Matcher include = INCLUDE_OPTION.matcher(option);
      if (include.matches()) {
        String folder =
            include.group(2).isEmpty() && each.hasNext() ? each.next() : include.group(2);
        if (folder.contains(CMakeText.PREFIX)) {
          kept.add(include.group(1) + folder);
        } else {
          PathText.resolve(project.tree(), folder.replace("\"", ""))
              .ifPresent(path -> optionFolders.putIfAbsent(path.normalize(), include.group(1)));
        }
      } else if (option.startsWith(GROUP)) {
        List<String> words = ShellWords.split(option.substring(GROUP.length()), false);
        List<String> rest = withoutIncludes(words);
        if (!rest.isEmpty()) {
          kept.add(rest.equals(words) ? option : CMakeText.optionGroup(rest));
        }
      } else {
        kept.add(option);
      }
    }
    return kept;
  }
}
