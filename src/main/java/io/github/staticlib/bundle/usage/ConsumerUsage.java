package io.github.staticlib.bundle.usage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.install.Expressions;
import io.github.staticlib.headers.Header;
import io.github.staticlib.headers.ShippedHeaders;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.Usage;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Warning;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Adapts the usage requirements to the package, and adds those from the POM. */
public final class ConsumerUsage {
  private static final Pattern STATIC_SWITCH = Pattern.compile("\\b\\w+_STATIC_DEFINE\\b");

  private final Relocator relocator;
  private final List<String> userDefinitions;
  private final Set<String> replaced;

  /** The user's definitions replace the project's of the same name. */
  public ConsumerUsage(Relocator relocator, List<String> userDefinitions) {
    this.relocator = relocator;
    this.userDefinitions = userDefinitions;
    replaced = userDefinitions.stream().map(Relocator::macroName).collect(toSet());
  }

  public Usage of(Usage usage) throws IOException {
    Map<String, List<String>> definitions = new TreeMap<>();
    Map<String, List<String>> options = new TreeMap<>();
    for (String language : usage.definitions().keySet()) {
      definitions.put(language, definitions(usage.definitions().getOrDefault(language, List.of())));
      requireNonNull(definitions.get(language)).addAll(userDefinitions);
      options.put(language, options(usage.options().getOrDefault(language, List.of())));
    }
    Usage.Conditional conditional = usage.conditional();
    List<String> flags =
        conditional.flagsHere().stream()
            .filter(
                flag ->
                    !flag.startsWith("-D")
                        || !replaced.contains(Relocator.macroName(flag.substring(2))))
            .toList();
    return new Usage(
        definitions,
        options,
        usage.features(),
        new Usage.Conditional(
            definitions(conditional.definitions()),
            conditional.options(),
            conditional.features(),
            conditional.precompiledHeaders(),
            conditional.linkOptions(),
            conditional.libraries(),
            options(flags)));
  }

  /** The folders that will be gone. */
  public List<String> machineFolders() {
    return relocator.roots();
  }

  /** Ships the files that the options name. */
  public List<String> linkOptions(List<String> all) {
    return all.stream()
        .flatMap(option -> relocator.linkOption(List.of(option)).stream())
        .flatMap(List::stream)
        .toList();
  }

  /** Adds what only the finished set of headers tells. */
  public static Usage with(Usage usage, ShippedHeaders headers, boolean fromDll, Log log)
      throws IOException {
    List<String> options = new ArrayList<>();
    for (Map.Entry<String, String> folder : headers.optionFolders().entrySet()) {
      options.add(folder.getValue() + Layout.PREFIX + "/" + Layout.INCLUDE + folder.getKey());
    }
    return new Usage(
        append(usage.definitions(), fromDll ? staticSwitches(headers, log) : List.of()),
        append(usage.options(), options),
        usage.features(),
        usage.conditional());
  }

  /** The headers of a DLL import its functions, unless GenerateExportHeader's switch is set. */
  private static List<String> staticSwitches(ShippedHeaders headers, Log log) throws IOException {
    Set<String> switches = new TreeSet<>();
    List<String> importing = new ArrayList<>();
    for (Map.Entry<String, Header> header : headers.files().entrySet()) {
      String text = Files.readString(header.getValue().source(), ISO_8859_1);
      if (text.contains("dllimport")) {
        List<String> found =
            STATIC_SWITCH.matcher(text).results().map(each -> each.group()).toList();
        switches.addAll(found);
        if (found.isEmpty()) {
          importing.add(header.getKey());
        }
      }
    }
    if (!importing.isEmpty()) {
      log.warn(
          Warning.Kind.USAGE.of(
              "The library is made from a DLL's objects, and %s may declare its functions dllimport, which does not link against a static library.\n"
                      .formatted(Words.firstFew(importing))
                  + "If the project has a macro that turns dllimport off, add it to <compileDefinitions>."));
    }
    return List.copyOf(switches);
  }

  public List<String> definitions(List<String> all) throws IOException {
    List<String> kept = new ArrayList<>();
    for (String definition : all) {
      if (Expressions.outcomes(definition).stream()
          .map(Relocator::macroName)
          .noneMatch(replaced::contains)) {
        relocator.definition(definition).ifPresent(kept::add);
      }
    }
    return kept;
  }

  public List<String> options(List<String> all) throws IOException {
    List<String> kept = new ArrayList<>();
    for (String option : all) {
      relocator.compileOption(option).map(ConsumerUsage::quoted).ifPresent(kept::add);
    }
    return kept.stream().distinct().toList();
  }

  /** The package may be unpacked in a folder with blanks. */
  private static String quoted(String option) {
    return option.startsWith("SHELL:")
            && option.contains(Layout.PREFIX)
            && Expressions.isPlain(option)
        ? CMakeText.optionGroup(Usage.words(option))
        : option;
  }

  private static Map<String, List<String>> append(
      Map<String, List<String>> lists, List<String> more) {
    Map<String, List<String>> all = new TreeMap<>(lists);
    all.replaceAll(
        (language, list) -> Stream.concat(list.stream(), more.stream()).distinct().toList());
    return all;
  }
}
