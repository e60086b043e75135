package io.github.staticlib.cmake.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks and reads CMake's File API. */
public final class FileApi {
  private static final String CLIENT = "client-staticlib";

  private FileApi() {}

  public static void query(Path tree) throws IOException {
    for (String kind : List.of("codemodel-v2", "cmakeFiles-v1")) {
      AtomicFiles.writeIfChanged(
          tree.resolve(".cmake/api/v1/query").resolve(CLIENT).resolve(kind), "");
    }
  }

  public static Codemodel read(Path tree, String buildType, Host host) throws IOException {
    Path reply = tree.resolve(".cmake/api/v1/reply");
    // Of several index files, the one with the greatest name is current.
    Path index =
        FileTrees.children(reply).stream()
            .filter(file -> file.getFileName().toString().startsWith("index-"))
            .reduce((older, newer) -> newer)
            .orElseThrow(
                () ->
                    new BuildFailure(
                        "CMake wrote no File API reply to " + reply + ".",
                        "Run mvn clean and build again."));
    JsonObject answers = json(index).getAsJsonObject("reply").getAsJsonObject(CLIENT);
    JsonObject codemodel = linked(reply, answers.getAsJsonObject("codemodel-v2"));
    List<JsonObject> configurations = objects(codemodel, "configurations");
    Optional<JsonObject> configuration =
        configurations.stream()
            .filter(
                each ->
                    configurations.size() == 1 || text(each, "name").equalsIgnoreCase(buildType))
            .findFirst();
    if (configuration.isEmpty()) {
      List<String> names = configurations.stream().map(each -> text(each, "name")).toList();
      throw new BuildFailure(
          "The project has no configuration " + buildType + ".",
          "Set <buildType> to one of " + names + ".");
    }
    return new Codemodel(
        reply,
        codemodel.getAsJsonObject("paths"),
        configuration.get(),
        linked(reply, answers.getAsJsonObject("cmakeFiles-v1")),
        host);
  }

  /** The file that an entry of another file points to. */
  static JsonObject linked(Path reply, JsonObject entry) throws IOException {
    return json(reply.resolve(text(entry, "jsonFile")));
  }

  /** The objects of an array, which CMake leaves out when it is empty. */
  static List<JsonObject> objects(@Nullable JsonObject parent, String name) {
    return parent == null || !parent.has(name)
        ? List.of()
        : parent.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  static String text(JsonObject parent, String name) {
    return parent.has(name) ? parent.get(name).getAsString() : "";
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(new String(Files.readAllBytes(file), UTF_8)).getAsJsonObject();
  }
}
