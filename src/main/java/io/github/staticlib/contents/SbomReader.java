package io.github.staticlib.contents;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads back what {@link Sbom} wrote into a native dependency. */
final class SbomReader {
  private SbomReader() {}

  /**
   * Empty for a package from before there were SBOMs.
   *
   * @param within the dependency's package URL
   * @param licenceFolder where its licence files go below ours
   */
  static List<Component> read(Path file, String within, String licenceFolder) throws IOException {
    List<Component> components = new ArrayList<>();
    try {
      String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "{}";
      objects(JsonParser.parseString(text).getAsJsonObject(), "components")
          .forEach(json -> components.add(component(json, within, licenceFolder)));
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
      throw new BuildFailure(
          "The SBOM of %s is damaged: %s is not the JSON that the plugin writes."
              .formatted(within, file),
          "Download or build that package again.");
    }
    return components;
  }

  private static Component component(JsonObject json, String within, String licenceFolder) {
    JsonObject licence = first(objects(json, "licenses"));
    JsonObject download = link(json, "distribution");
    JsonObject hash = first(objects(download, "hashes"));
    Map<String, String> digests = new TreeMap<>();
    properties(json, Sbom.FILE)
        .forEach(value -> digests.put(value.replaceFirst("^\\S* ", ""), value.split(" ", 2)[0]));
    return new Component(
        new Component.Identity(
            text(json, "name"),
            text(json, "version"),
            text(json, "purl"),
            text(json, "cpe"),
            text(licence, "expression") + text(first(objects(licence, "license")), "name")),
        new Component.Source(
            text(download, "url"),
            hash.has("alg") ? text(hash, "alg").replace("-", "") + "=" + text(hash, "content") : "",
            text(link(json, "vcs"), "url"),
            properties(json, Sbom.TAG).findFirst().orElse(""),
            text(link(json, "website"), "url")),
        properties(json, Sbom.FOUND_BY).findFirst().orElse(""),
        digests,
        properties(json, Sbom.LICENCE_FILE).map(path -> licenceFolder + path).toList(),
        within);
  }

  private static JsonObject link(JsonObject json, String type) {
    return first(
        objects(json, "externalReferences").filter(each -> text(each, "type").equals(type)));
  }

  private static Stream<String> properties(JsonObject json, String name) {
    return objects(json, "properties")
        .filter(each -> text(each, "name").equals(name))
        .map(each -> text(each, "value"));
  }

  /** A member's elements, or the member itself if it is no array. */
  static Stream<JsonObject> objects(JsonObject json, String name) {
    return Stream.ofNullable(json.get(name))
        .flatMap(
            each -> each.isJsonArray() ? each.getAsJsonArray().asList().stream() : Stream.of(each))
        .map(JsonElement::getAsJsonObject);
  }

  static String text(JsonObject json, String name) {
    return json.has(name) ? json.get(name).getAsString() : "";
  }

  private static JsonObject first(Stream<JsonObject> objects) {
    return objects.findFirst().orElseGet(JsonObject::new);
  }
}
