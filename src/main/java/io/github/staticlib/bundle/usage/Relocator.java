package io.github.staticlib.bundle.usage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.headers.Header;
import io.github.staticlib.headers.HeaderTree;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PlannedFile;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.HeaderNames;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Takes the build machine's paths out of usage requirements, and ships the files that they name.
 */
public final class Relocator {

  private static final Pattern ABSOLUTE =
      Pattern.compile(
          "(?:^|(?<=[=,@\" ])|(?<=^-T)|(?<=^-include)|(?<=^[/-]FI)|(?<=[A-Z]{2}:))(?:[A-Za-z]:[/\\\\]|/)[^\",]+");

  private final List<String> roots;
  private final HeaderTree headers;
  private final Map<String, PlannedFile> files;
  private final Layout layout;
  private final Log log;
  private final Map<String, String> droppedDefinitions = new TreeMap<>();
  private final Map<Path, String> linkFiles = new HashMap<>();

  /** {@code roots} are the folders that will be gone. */
  public Relocator(
      List<Path> roots,
      HeaderTree headers,
      Map<String, PlannedFile> files,
      Layout layout,
      Log log) {
    this.roots =
        roots.stream()
            .flatMap(root -> Stream.of(root, FileTrees.real(root)))
            .map(FileTrees::slashed)
            .distinct()
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
    this.headers = headers;
    this.files = files;
    this.layout = layout;
    this.log = log;
  }

  Optional<String> definition(String definition) throws IOException {
    Optional<String> path = machinePath(definition, false);
    if (path.isPresent() && isFile(path.get()) && HeaderNames.hasHeaderExtension(path.get())) {
      return Optional.of(
          definition.replace(path.get(), headers.require(Path.of(path.get()).normalize())));
    }
    path.ifPresent(found -> droppedDefinitions.put(macroName(definition), definition));
    return path.isPresent() ? Optional.empty() : Optional.of(definition);
  }

  Optional<String> compileOption(String option) throws IOException {
    Optional<String> path = machinePath(option, true);
    if (path.isEmpty()) {
      return Optional.of(option);
    }
    if (!isFile(path.get())) {
      return drop(option);
    }
    String moved =
        Layout.PREFIX + "/" + Layout.INCLUDE + headers.require(Path.of(path.get()).normalize());
    boolean bare = option.startsWith("SHELL:") && !option.contains("\"");
    return Optional.of(option.replace(path.get(), bare ? '"' + moved + '"' : moved));
  }

  public Optional<List<String>> linkOption(List<String> words) {
    List<String> moved = new ArrayList<>();
    for (String word : words) {
      Optional<String> path = machinePath(word, true);
      if (path.isPresent() && !isFile(path.get())) {
        return drop(String.join(" ", words));
      }
      moved.add(
          path.map(found -> word.replace(found, Layout.PREFIX + "/" + shipLinkFile(Path.of(found))))
              .orElse(word));
    }
    return Optional.of(moved);
  }

  /** A definition with a path cannot ship. That is harmless unless a header uses it. */
  public void checkDroppedDefinitions(Map<String, Header> shipped) throws IOException {
    for (Map.Entry<String, String> dropped : droppedDefinitions.entrySet()) {
      String problem =
          "The public definition %s contains a path on the build machine, so it cannot ship"
              .formatted(dropped.getValue());
      String remedy =
          "Give consumers a value with <compileDefinitions><compileDefinition>%s=...</compileDefinition></compileDefinitions>."
              .formatted(dropped.getKey());
      Pattern use = Pattern.compile("\\b" + Pattern.quote(dropped.getKey()) + "\\b");
      for (Map.Entry<String, Header> header : shipped.entrySet()) {
        if (use.matcher(Files.readString(header.getValue().source(), ISO_8859_1)).find()) {
          throw new BuildFailure(problem + ", and " + header.getKey() + " uses it.", remedy);
        }
      }
      log.warn(Warning.Kind.USAGE.of(problem + ". No shipped header uses it. " + remedy));
    }
  }

  /** The user's own text is not altered behind their back. */
  public void refusePaths(String parameter, List<String> values) {
    for (String value : values) {
      if (machinePath(value.replace('\\', '/'), false).isPresent()) {
        throw new BuildFailure(
            "<" + parameter + "> contains " + value + ", a path that exists only on this machine.",
            "Use a value that is valid for every consumer. To merge an archive, list it in <archives>.");
      }
    }
  }

  List<String> roots() {
    return roots;
  }

  static String macroName(String definition) {
    return definition.split("[=(]", 2)[0];
  }

  private String shipLinkFile(Path file) {
    String path =
        linkFiles.computeIfAbsent(
            file, key -> layout.share("link/" + (linkFiles.size() + 1) + "-" + file.getFileName()));
    files.put(path, PlannedFile.copy(file));
    return path;
  }

  /**
   * A definition such as {@code CONFIG="/etc/demo.conf"} means the consumer's machine, so only
   * options count other files.
   */
  private Optional<String> machinePath(String text, boolean anyFile) {
    if (text.contains(Layout.PREFIX)) {
      return Optional.empty();
    }
    for (String root : roots) {
      Matcher inside =
          Pattern.compile("(?<![/.])" + PathText.spellings(root) + "(?=$|[/\\\\\",=>])[^\",>]*")
              .matcher(text);
      if (inside.find() && !text.substring(0, inside.start()).contains("\"/")) {
        return Optional.of(inside.group());
      }
    }
    Matcher absolute = ABSOLUTE.matcher(text);
    return anyFile
            && absolute.find()
            && isFile(absolute.group())
            && !absolute.group().matches("/(usr/)?lib.*")
        ? Optional.of(absolute.group())
        : Optional.empty();
  }

  private static boolean isFile(String path) {
    return PathText.parse(path).filter(Files::isRegularFile).isPresent();
  }

  private <T> Optional<T> drop(String option) {
    log.warn(
        Warning.Kind.USAGE.of(
            "The public option %s contains a path on the build machine that is not a file, so consumers do not get it."
                .formatted(option)));
    return Optional.empty();
  }
}
