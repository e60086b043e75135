package io.github.staticlib.cmake.choice;

import com.google.gson.JsonParser;
import io.github.staticlib.cmake.Configurer;
import io.github.staticlib.cmake.Injection;
import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.Codemodel;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Libraries;
import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Settles which targets are merged. The injected script cannot see install rules, so it guesses,
 * and starts from the last choice that was made here.
 */
public final class TargetChoice {
  private static final int MOST_LISTED = 40;

  /** What the script adds to a project that has no library. */
  private static final String HEADERS_ONLY = "staticlib_headers";

  /** Lists the installed libraries if none stands out, and is empty otherwise. */
  private static final String CANDIDATES = "candidates";

  /** Lists those of the candidates that cannot be merged with the others. */
  private static final String LEFT_OUT = "left-out";

  private final Report report;
  private final Codemodel model;
  private final Libraries libraries;
  private final DefaultLibrary library;

  TargetChoice(Report report, Codemodel model) throws IOException {
    this.report = report;
    this.model = model;
    libraries = new Libraries(report, model);
    library = new DefaultLibrary(libraries, model);
  }

  /** Tells whether CMake must run again, because the script guessed wrong. */
  public static boolean revise(
      Report report, Codemodel model, CMakeSettings settings, Injection injection, Path scripts)
      throws IOException {
    TargetChoice choice = new TargetChoice(report, model);
    boolean jni = !injection.jniIncludes().isEmpty();
    List<String> chosen = choice.single(settings, jni);
    List<String> candidates = chosen.isEmpty() ? choice.several(settings, jni) : List.of();
    write(scripts.resolve(CANDIDATES), candidates);
    if (chosen.isEmpty()) {
      List<String> leftOut = read(scripts.resolve(LEFT_OUT));
      chosen = candidates.stream().filter(name -> !leftOut.contains(name)).toList();
      chosen = chosen.isEmpty() ? candidates : chosen;
    }
    boolean exports = choice.askForExports(scripts);
    if (chosen.equals(report.chosen())) {
      return exports;
    }
    write(scripts.resolve("choice"), chosen);
    return true;
  }

  /** The libraries that are merged because none stands out, before any is left out. */
  public static List<String> candidates(ConfiguredProject project) throws IOException {
    return read(Configurer.scripts(project.tree()).resolve(CANDIDATES));
  }

  /** Tells whether CMake must run again for that. If no candidate would stay, all do. */
  public static boolean leaveOut(ConfiguredProject project, List<String> names) throws IOException {
    Path scripts = Configurer.scripts(project.tree());
    List<String> rest = new ArrayList<>(candidates(project));
    if (rest.size() > names.size()) {
      rest.removeAll(names);
    }
    if (rest.equals(project.report().chosen())) {
      return false;
    }
    write(scripts.resolve(LEFT_OUT), names);
    write(scripts.resolve("choice"), rest);
    return true;
  }

  /** What the user names, or else the library that stands out. Empty if none does. */
  List<String> single(CMakeSettings settings, boolean jni) throws IOException {
    Set<Target> chosen = new LinkedHashSet<>();
    for (String entry : settings.targets()) {
      chosen.addAll(librariesFor(entry));
    }
    if (chosen.isEmpty()) {
      String name = report.value("choice", "named");
      if (name.equals(HEADERS_ONLY)
          && settings.targets().isEmpty()
          && model.installation().rules().stream().noneMatch(InstallRule::installsHeaders)) {
        throw failure("There is nothing to package.", List.of());
      }
      Optional<Target> named =
          report.targets().stream().filter(target -> target.name().equals(name)).findFirst();
      chosen.addAll(
          (jni ? library.jniLibrary(named) : Optional.<Target>empty())
              .map(List::of)
              .orElseGet(() -> library.choose(settings.artifactName(), named)));
    }
    return chosen.stream().map(Target::name).toList();
  }

  /** A JNI library is made of one target, which the user must then name. */
  List<String> several(CMakeSettings settings, boolean jni) {
    List<Target> installed = jni ? List.of() : library.allInstalled();
    if (installed.isEmpty()) {
      throw failure(
          "No library target is named %s, and the plugin cannot tell which one is the project's main library."
              .formatted(settings.artifactName()),
          library.candidates());
    }
    return installed.stream().map(Target::name).toList();
  }

  private List<Target> librariesFor(String entry) throws IOException {
    List<Target> found = new TargetNames(report, model, libraries).match(entry);
    if (found.isEmpty()) {
      throw failure(
          "<targets> names " + entry + ", but the CMake project has no such target.",
          library.candidates());
    }
    for (Target target : found) {
      boolean loaded = target.imported() && target.type().matches("(SHARED|MODULE)_.*");
      if (target.isProgram() && !model.installation().targets().contains(target.name())) {
        throw failure(
            "Target " + entry + " is an executable that the project does not install.",
            library.candidates());
      } else if (!target.isProgram() && (loaded || !target.type().endsWith("_LIBRARY"))) {
        String kind = (loaded ? "imported " : "") + describe(target.type());
        throw failure(
            "Target %s is %s %s, which cannot be merged into a static library."
                .formatted(entry, kind.matches("[ei].*") ? "an" : "a", kind),
            library.candidates());
      }
    }
    return found.stream().filter(target -> !target.isProgram()).toList();
  }

  /**
   * CMake would prefer a package specification to the package's Config file, so none ships. Has
   * CMake write an export for each set that has only that, and tells whether there is one.
   */
  private boolean askForExports(Path scripts) throws IOException {
    List<Installation.Export> exports = model.installation().exports();
    Set<String> sets = new HashSet<>();
    exports.stream()
        .filter(each -> !each.isPackageSpecification())
        .forEach(each -> sets.add(each.set()));
    List<String> wanted = new ArrayList<>();
    for (Installation.Export export : exports) {
      if (sets.add(export.set())) {
        String name =
            JsonParser.parseString(Files.readString(export.file()))
                .getAsJsonObject()
                .get("name")
                .getAsString();
        wanted.addAll(List.of(export.set(), name));
      }
    }
    if (!wanted.isEmpty()) {
      write(scripts.resolve("exports"), wanted);
    }
    return !wanted.isEmpty();
  }

  private static List<String> read(Path list) throws IOException {
    return Files.exists(list) ? CMakeText.split(Files.readString(list)) : List.of();
  }

  private static void write(Path list, List<String> names) throws IOException {
    AtomicFiles.writeIfChanged(list, String.join(";", names));
  }

  private static BuildFailure failure(String cause, List<Target> candidates) {
    if (candidates.isEmpty()) {
      return new BuildFailure(
          cause,
          "The project has no library. Check <sourceDirectory>, and set the options that enable one in <defines>.");
    }
    List<String> listed =
        Words.first(
            MOST_LISTED,
            candidates,
            target -> target.name() + " (" + describe(target.type()) + ")");
    return new BuildFailure(
        cause,
        "The candidates are:",
        String.join("\n", listed),
        "Name one or more, as in <targets><target>"
            + candidates.get(0).name()
            + "</target></targets>.");
  }

  private static String describe(String type) {
    return type.equals("UTILITY")
        ? "custom target"
        : type.toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
