package io.github.staticlib.headerabi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.github.staticlib.headerabi.CompilerView.Setting;
import io.github.staticlib.headerabi.Outline.Effect;
import io.github.staticlib.headerabi.Outline.Include;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.platform.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;

/** Compares how the library's compiler and a consumer's will read the shipped headers. */
public final class HeaderAbiCheck {
  /** Nearly every build sets these, and they are harmless unless they change a type. */
  private static final Pattern COMMONPLACE = Pattern.compile("N?DEBUG|_[A-Z_].*|WIN32.*|NOMINMAX");

  private final Map<Path, String> includePaths = new LinkedHashMap<>();
  private final Map<String, List<Path>> shippedByFileName = new HashMap<>();
  private final Outlines outlines = new Outlines(includePaths.keySet());
  private final Findings findings = new Findings();
  private final PublicHeaders headers;
  private final CommandLine consumer;
  private final int consumersStandard;
  private final boolean exported;
  private final Platform platform;
  private final List<Path> projectFolders;

  private HeaderAbiCheck(
      SortedMap<String, Path> shipped,
      ConsumerSettings settings,
      Platform platform,
      List<Path> projectFolders)
      throws IOException {
    shipped.forEach(
        (path, source) -> {
          includePaths.putIfAbsent(FileTrees.real(source), path);
          shippedByFileName
              .computeIfAbsent(PublicHeaders.fileName(path), absent -> new ArrayList<>())
              .add(source);
        });
    this.headers = new PublicHeaders(includePaths.keySet(), outlines);
    this.consumer = CommandLine.of(settings.definitions(), settings.options());
    this.consumersStandard = settings.cxxStandard();
    this.exported = settings.exported();
    this.platform = platform;
    this.projectFolders = projectFolders.stream().map(FileTrees::real).toList();
  }

  /**
   * Returns a warning for each difference that can change what a header means.
   *
   * @param shipped for each include path, the file that ships there
   * @param projectFolders the source and build trees; files elsewhere belong to dependencies
   */
  public static List<String> warnings(
      SortedMap<String, Path> shipped,
      List<Compilation> library,
      ConsumerSettings consumer,
      Platform platform,
      List<Path> projectFolders)
      throws IOException {
    HeaderAbiCheck check = new HeaderAbiCheck(shipped, consumer, platform, projectFolders);
    for (Compilation compilation : library) {
      check.check(new CompilerView(compilation, check.projectFolders, check.outlines));
    }
    return check.findings.warnings();
  }

  private void check(CompilerView view) throws IOException {
    List<String> ownFlags = new ArrayList<>(view.commandLine().flags());
    ownFlags.removeAll(consumer.flags());
    Map<String, Setting> forced = view.macrosOfForcedFiles();
    for (String macro : headers.testedMacros()) {
      checkTestedMacro(macro, view, forced);
      Optional<String> flag = Flags.implying(macro, ownFlags, consumersStandard);
      if (flag.isPresent()) {
        firstRead(headers.testing(macro, Effect.LAYOUT), view)
            .ifPresent(
                header -> findings.flag(flag.get(), macro.replace(">", ""), header, view.target()));
      }
    }
    for (String flag : ownFlags) {
      if (Flags.changesTypes(flag)) {
        firstRead(includePaths.keySet(), view)
            .ifPresent(header -> findings.flag(flag, "", header, view.target()));
      }
    }
    checkMacrosOfTheSystem(view);
    checkIncludes(view);
  }

  private void checkTestedMacro(String macro, CompilerView view, Map<String, Setting> forced)
      throws IOException {
    if (findings.has(macro) || Flags.isWithoutEffect(macro, platform)) {
      return;
    }
    Effect least = exported || COMMONPLACE.matcher(macro).matches() ? Effect.LAYOUT : Effect.CODE;
    String value = view.commandLine().macros().get(macro);
    Setting inForcedFile = forced.get(macro);
    if (value != null) {
      report(macro, value, "", least, view);
    } else if (inForcedFile != null) {
      String file = inForcedFile.file().getFileName().toString();
      if (consumer.forcedIncludes().stream().noneMatch(name -> name.endsWith(file))) {
        report(macro, inForcedFile.value(), file, least, view);
      }
    } else if (!macro.startsWith("__") && !headers.testing(macro, Effect.LAYOUT).isEmpty()) {
      // Sources often open up a header's private part in this way, so only types count.
      Setting inSource = view.macrosOfSources().get(macro);
      if (inSource != null) {
        String file = inSource.file().getFileName().toString();
        report(macro, inSource.value(), file, Effect.LAYOUT, view);
      }
    }
  }

  private void report(String macro, String value, String origin, Effect least, CompilerView view)
      throws IOException {
    if (!consumerHas(macro, value)) {
      List<Path> unprovided =
          headers.testing(macro, least).stream()
              .filter(header -> !headers.provide(macro, value, header))
              .toList();
      firstRead(unprovided, view)
          .ifPresent(header -> findings.macro(macro, value, origin, header, view.target()));
    }
  }

  private void checkMacrosOfTheSystem(CompilerView view) throws IOException {
    for (Map.Entry<String, String> entry : view.commandLine().macros().entrySet()) {
      String macro = entry.getKey();
      String value = entry.getValue();
      Optional<Pattern> types = Flags.systemTypesChangedBy(macro, value, platform);
      if (types.isEmpty() || consumerHas(macro, value) || findings.has(macro)) {
        continue;
      }
      List<Path> users = new ArrayList<>();
      for (Path header : includePaths.keySet()) {
        String code = String.join("\n", SourceLines.of(Files.readString(header, ISO_8859_1)));
        if (types.get().matcher(code).find() && !headers.provide(macro, value, header)) {
          users.add(header);
        }
      }
      firstRead(users, view)
          .ifPresent(header -> findings.macro(macro, value, "", header, view.target()));
    }
  }

  /** A file beside the header is found whatever the options are, so only searches count. */
  private void checkIncludes(CompilerView view) throws IOException {
    for (Map.Entry<Path, String> header : includePaths.entrySet()) {
      for (Include include : outlines.of(header.getKey()).includes()) {
        Optional<Path> found = view.search(include.name());
        if (found.isPresent()
            && consumersGetAnother(include, found.get())
            && outlines.beside(header.getKey(), include).isEmpty()
            && view.reads(header.getKey())) {
          findings.include(include.name(), label(found.get()), header.getValue(), view.target());
        }
      }
    }
  }

  private boolean consumersGetAnother(Include include, Path found) throws IOException {
    if (includePaths.containsKey(found)) {
      return false;
    }
    List<Path> namesakes =
        shippedByFileName.getOrDefault(PublicHeaders.fileName(include.name()), List.of());
    for (Path namesake : namesakes) {
      if (Files.mismatch(namesake, found) < 0) {
        return false;
      }
    }
    return include.certain() || !namesakes.isEmpty();
  }

  private boolean consumerHas(String macro, String value) {
    String given = consumer.macros().get(macro);
    return value.equals(given) || (value + given).equals("1");
  }

  /** The include path of the first of these headers that the library was compiled with. */
  private Optional<String> firstRead(Iterable<Path> candidates, CompilerView view)
      throws IOException {
    for (Path header : candidates) {
      if (view.reads(header)) {
        return Optional.of(requireNonNull(includePaths.get(header)));
      }
    }
    return Optional.empty();
  }

  private String label(Path file) {
    return projectFolders.stream()
        .filter(file::startsWith)
        .map(folder -> FileTrees.slashed(folder.relativize(file)))
        .findFirst()
        .orElse(file.toString());
  }
}
