package io.github.staticlib.cmake.model;

import static io.github.staticlib.cmake.model.FileApi.objects;
import static io.github.staticlib.cmake.model.FileApi.text;
import static io.github.staticlib.host.FileTrees.slashed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.Predicate.not;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.host.PathText;
import io.github.staticlib.support.ScriptCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the installers that the File API lists for each directory. */
final class InstallRules {
  private static final Pattern MAY_BE_BUILT =
      Pattern.compile("(?i)[^.]*|.*\\.(a|lib|so[.\\d]*|dylib|dll|exe)");

  private final Codemodel model;
  private final Path source;
  private final Path build;
  private final String prefix;
  private final List<InstallRule> rules = new ArrayList<>();
  private final List<InstallRule> passedOver = new ArrayList<>();
  private final List<Installation.Code> code = new ArrayList<>();
  private final Set<String> targets = new LinkedHashSet<>();
  private final List<Installation.Export> exports = new ArrayList<>();

  /** The scripts that an install runs. */
  private final Set<Path> reached = new HashSet<>();

  InstallRules(Codemodel model, Path source, Path build) throws IOException {
    this.model = model;
    this.source = source;
    this.build = build;
    reached.add(script(build));
    prefix =
        commands(script(build), "set")
            .filter(words -> words.size() == 2 && words.get(0).equals("CMAKE_INSTALL_PREFIX"))
            .map(words -> words.get(1).replace('\\', '/').replaceFirst("/+$", ""))
            .findFirst()
            .orElse("");
  }

  Installation result() {
    return new Installation(prefix, rules, passedOver, code, targets, exports);
  }

  /** A parent must come before its children. */
  void add(Path folder, boolean hasChildren, JsonObject directory) throws IOException {
    // The File API does not say that a subdirectory is EXCLUDE_FROM_ALL.
    boolean installed = reached.contains(script(folder));
    if (installed && hasChildren) {
      commands(script(folder), "include")
          .flatMap(words -> words.stream().limit(1))
          .flatMap(file -> PathText.parse(file).stream())
          .forEach(file -> reached.add(file.normalize()));
    }
    for (JsonObject installer : objects(directory, "installers")) {
      String type = text(installer, "type");
      if (installer.has("isExcludeFromAll")) {
        continue;
      }
      if (type.matches("file|directory|fileSet|target")) {
        List<InstallRule> found = rules(folder, installer);
        if (installed) {
          found.stream()
              .map(InstallRule::target)
              .filter(not(String::isEmpty))
              .forEach(targets::add);
        }
        (installed ? rules : passedOver).addAll(found);
      } else if (installed && type.equals("export")) {
        export(installer);
      } else if (installed && type.matches("code|script")) {
        code.add(new Installation.Code(folder, place(directory, installer)));
      }
    }
  }

  private void export(JsonObject installer) {
    Path file = build.resolve(installer.getAsJsonArray("paths").get(0).getAsString()).normalize();
    List<String> names =
        objects(installer, "exportTargets").stream()
            .map(each -> model.nameIn(text(each, "id")))
            .toList();
    targets.addAll(names);
    exports.add(
        new Installation.Export(
            file,
            destination(installer, file.getFileName().toString()),
            text(installer, "exportName"),
            names));
  }

  private List<InstallRule> rules(Path folder, JsonObject installer) {
    String type = text(installer, "type");
    List<InstallRule> found = new ArrayList<>();
    for (JsonElement path :
        installer.has("paths") ? installer.getAsJsonArray("paths") : List.<JsonElement>of()) {
      String from = path.isJsonObject() ? text(path.getAsJsonObject(), "from") : path.getAsString();
      String to = path.isJsonObject() ? text(path.getAsJsonObject(), "to") : name(installer, from);
      PathText.resolve(type.equals("target") ? build : source, from)
          .map(Path::normalize)
          .ifPresent(
              file ->
                  found.add(
                      new InstallRule(
                          file,
                          destination(installer, to),
                          type.equals("directory"),
                          installer.has("isOptional"),
                          folder,
                          type.equals("target")
                              ? model.nameIn(text(installer, "targetId"))
                              : builderOf(file))));
    }
    return found;
  }

  /** Some projects install a target's file with {@code install(FILES)} or {@code PROGRAMS}. */
  private String builderOf(Path file) {
    return file.startsWith(build)
            && MAY_BE_BUILT.matcher(String.valueOf(file.getFileName())).matches()
        ? model.targetOf(file)
        : "";
  }

  /** A file set keeps the path from its base directory. */
  private String name(JsonObject installer, String from) {
    if (installer.has("fileSetDirectories")) {
      Path file = source.resolve(from).normalize();
      for (JsonElement folder : installer.getAsJsonArray("fileSetDirectories")) {
        Path base = source.resolve(folder.getAsString()).normalize();
        if (file.startsWith(base)) {
          return slashed(base.relativize(file));
        }
      }
    }
    return from.substring(from.lastIndexOf('/') + 1);
  }

  private String destination(JsonObject installer, String name) {
    // A project can leave the prefix for the install to fill in.
    String folder =
        text(installer, "destination").replaceFirst("^\\$\\{CMAKE_INSTALL_PREFIX}", ".");
    String path = (folder.isEmpty() ? "." : folder) + "/" + name;
    return Installation.belowPrefix(prefix, path);
  }

  private static String place(JsonObject directory, JsonObject installer) {
    if (!installer.has("backtrace")) {
      return text(directory.getAsJsonObject("paths"), "source") + "/CMakeLists.txt";
    }
    JsonObject graph = directory.getAsJsonObject("backtraceGraph");
    JsonObject node = objects(graph, "nodes").get(installer.get("backtrace").getAsInt());
    return graph.getAsJsonArray("files").get(node.get("file").getAsInt()).getAsString()
        + ":"
        + text(node, "line");
  }

  private static Stream<List<String>> commands(Path script, String name) throws IOException {
    String text = Files.isRegularFile(script) ? new String(Files.readAllBytes(script), UTF_8) : "";
    return ScriptCommand.parse(text).stream()
        .filter(command -> command.name().equals(name))
        .map(command -> command.values(variable -> ""));
  }

  private static Path script(Path folder) {
    return folder.resolve("cmake_install.cmake").normalize();
  }
}
