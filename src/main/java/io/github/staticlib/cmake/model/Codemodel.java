package io.github.staticlib.cmake.model;

import static io.github.staticlib.cmake.model.FileApi.objects;
import static io.github.staticlib.cmake.model.FileApi.text;

import com.google.gson.JsonObject;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.PathText;
import io.github.staticlib.host.ShellWords;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One configuration of the File API's code model. Targets are read when first asked for. */
public final class Codemodel {
  private final Host host;
  private final Path reply;
  private final Path source;
  private final Path build;
  private final JsonObject configuration;
  private final JsonObject cmakeFiles;
  private final Map<String, JsonObject> entries = new HashMap<>();
  private final Map<String, String> namesById = new HashMap<>();
  private final Map<String, BuildTarget> targets = new HashMap<>();
  private final Map<Path, Integer> projects = new HashMap<>();
  private @Nullable Installation installation;

  Codemodel(
      Path reply, JsonObject paths, JsonObject configuration, JsonObject cmakeFiles, Host host) {
    this.host = host;
    this.reply = reply;
    this.source = Path.of(text(paths, "source"));
    this.build = Path.of(text(paths, "build"));
    this.configuration = configuration;
    this.cmakeFiles = cmakeFiles;
    for (JsonObject entry : objects(configuration, "targets")) {
      entries.put(text(entry, "name"), entry);
      namesById.put(text(entry, "id"), text(entry, "name"));
    }
  }

  public String configuration() {
    return text(configuration, "name");
  }

  /** The files that CMake read to configure the project, without its own and generated ones. */
  public List<Path> inputs() {
    return objects(cmakeFiles, "inputs").stream()
        .filter(input -> !input.has("isGenerated") && !input.has("isCMake"))
        .map(input -> source.resolve(text(input, "path")).normalize())
        .filter(path -> !path.startsWith(build))
        .distinct()
        .toList();
  }

  /** Empty for imported targets, and interface libraries without sources. */
  public Optional<BuildTarget> target(String name) {
    return Optional.ofNullable(entries.get(name))
        .map(entry -> targets.computeIfAbsent(name, unused -> read(entry)));
  }

  public Installation installation() throws IOException {
    if (installation == null) {
      InstallRules rules = new InstallRules(this, source, build);
      for (JsonObject directory : objects(configuration, "directories")) {
        if (directory.has("hasInstallRule") && directory.has("jsonFile")) {
          rules.add(
              buildFolder(directory),
              directory.has("childIndexes"),
              FileApi.linked(reply, directory));
        }
      }
      installation = rules.result();
    }
    return installation;
  }

  /** The number of the {@code project()} that a directory belongs to. The top one's is 0. */
  public int projectOf(Path buildFolder) {
    if (projects.isEmpty()) {
      objects(configuration, "directories")
          .forEach(each -> projects.put(buildFolder(each), each.get("projectIndex").getAsInt()));
    }
    return projects.getOrDefault(buildFolder, -1);
  }

  private Path buildFolder(JsonObject directory) {
    return build.resolve(text(directory, "build")).normalize();
  }

  /** The name of the target that builds a file, or the empty string. */
  String targetOf(Path file) {
    return entries.keySet().stream()
        .filter(name -> target(name).orElseThrow().artifacts().contains(file))
        .findFirst()
        .orElse("");
  }

  /** The names in the {@code project()} calls below the top one. */
  public List<String> subprojects() {
    return objects(configuration, "projects").stream()
        .skip(1)
        .map(each -> text(each, "name"))
        .toList();
  }

  /** An interface library has an id but no entry. */
  String nameIn(String id) {
    return namesById.getOrDefault(id, id.replaceFirst("::@.*", ""));
  }

  private BuildTarget read(JsonObject entry) {
    JsonObject json;
    try {
      json = FileApi.linked(reply, entry);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<JsonObject> sources = objects(json, "sources");
    List<JsonObject> groups = objects(json, "compileGroups");
    List<JsonObject> link = objects(json.getAsJsonObject("link"), "commandFragments");
    return new BuildTarget(
        text(json, "name"),
        text(json, "type"),
        paths(build, objects(json, "artifacts").stream()).stream()
            .filter(path -> !path.toString().matches(".*\\.(gch|pch|pdb)"))
            .toList(),
        paths(source, sources.stream()),
        paths(source, sources.stream().filter(each -> each.has("compileGroupIndex"))),
        paths(
            source,
            sources.stream()
                .filter(
                    each ->
                        !each.has("compileGroupIndex")
                            && text(each, "path").matches("(?i).*\\.(o|obj|lo)"))),
        groups.stream().map(group -> compileGroup(group, sources)).toList(),
        objects(json, "dependencies").stream()
            .flatMap(each -> Stream.ofNullable(namesById.get(text(each, "id"))))
            .toList(),
        words(link.stream().filter(fragment -> text(fragment, "role").equals("flags"))),
        words(link.stream().filter(fragment -> !text(fragment, "role").equals("flags"))));
  }

  private BuildTarget.CompileGroup compileGroup(JsonObject group, List<JsonObject> sources) {
    return new BuildTarget.CompileGroup(
        text(group, "language"),
        objects(group, "defines").stream().map(each -> text(each, "define")).toList(),
        words(objects(group, "compileCommandFragments").stream()),
        paths(source, objects(group, "includes").stream()),
        paths(
            source,
            group.getAsJsonArray("sourceIndexes").asList().stream()
                .map(index -> sources.get(index.getAsInt()))));
  }

  private static List<Path> paths(Path base, Stream<JsonObject> entries) {
    return entries
        .flatMap(entry -> PathText.resolve(base, text(entry, "path")).stream())
        .map(Path::normalize)
        .distinct()
        .toList();
  }

  private List<String> words(Stream<JsonObject> fragments) {
    return fragments
        .flatMap(
            fragment -> ShellWords.split(text(fragment, "fragment"), host.isWindows()).stream())
        .toList();
  }
}
