package io.github.staticlib.contents;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.support.Sha256;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes CycloneDX 1.6. The same contents give the same bytes. */
public final class Sbom {
  static final String FOUND_BY = "staticlib:foundBy";
  static final String TAG = "staticlib:tag";
  static final String FILE = "staticlib:file";
  static final String LICENCE_FILE = "staticlib:licenseFile";

  /** Advisories name the source package, and Trivy does not take it from the package URL. */
  private static final String TRIVY_SOURCE = "aquasecurity:trivy:SrcName";

  private static final Pattern EXPRESSION =
      Pattern.compile("\\(*[\\w.+:-]+\\)*( +(AND|OR|WITH) +\\(*[\\w.+:-]+\\)*)*");
  private static final Pattern HASH = Pattern.compile("(MD5|SHA(1|256|384|512))=\\p{XDigit}{32,}");

  private Sbom() {}

  /** Describes the artifact of a module that has this classifier and type. */
  public static String write(
      Contents contents, Coordinates module, String classifier, String type) {
    String purl =
        PackageUrl.of(
            "maven",
            module.groupId(),
            module.artifactId(),
            module.version(),
            "classifier",
            classifier,
            "type",
            type);
    JsonArray components = new JsonArray();
    Map<String, JsonArray> parts = new LinkedHashMap<>(Map.of(purl, new JsonArray()));
    Set<String> references = new HashSet<>(Set.of(purl));
    // The list is flat, as some scanners do not look into nested components.
    for (Component component : contents.components()) {
      Component.Identity identity = component.identity();
      String wanted = identity.purl().isEmpty() ? identity.name() : identity.purl();
      String reference = wanted;
      for (int copy = 2; !references.add(reference); copy++) {
        reference = wanted + " (" + copy + ")";
      }
      components.add(component(component, reference));
      parts
          .computeIfAbsent(
              references.contains(component.within()) ? component.within() : purl,
              whole -> new JsonArray())
          .add(reference);
    }
    JsonArray dependencies = new JsonArray();
    parts.forEach((whole, list) -> dependencies.add(object("ref", whole, "dependsOn", list)));

    JsonObject tool = object("type", "application", "name", "staticlib-maven-plugin");
    JsonObject subject =
        object(
            "type",
            "library",
            "bom-ref",
            purl,
            "group",
            module.groupId(),
            "name",
            module.artifactId(),
            "version",
            module.version(),
            "purl",
            purl);
    return new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create()
            .toJson(
                object(
                    "bomFormat",
                    "CycloneDX",
                    "specVersion",
                    "1.6",
                    "serialNumber",
                    serialNumber(purl + components),
                    "version",
                    1,
                    "metadata",
                    object(
                        "tools", object("components", array(List.of(tool))), "component", subject),
                    "components",
                    components,
                    "dependencies",
                    dependencies))
        + "\n";
  }

  private static JsonObject component(Component component, String reference) {
    Component.Identity identity = component.identity();
    Component.Source source = component.source();
    JsonArray properties = array(List.of(object("name", FOUND_BY, "value", component.foundBy())));
    if (!source.tag().isEmpty()) {
      properties.add(object("name", TAG, "value", source.tag()));
    }
    PackageUrl.sourcePackage(identity.purl())
        .ifPresent(name -> properties.add(object("name", TRIVY_SOURCE, "value", name)));
    component
        .digests()
        .forEach(
            (name, digest) -> properties.add(object("name", FILE, "value", digest + " " + name)));
    component
        .licenceFiles()
        .forEach(path -> properties.add(object("name", LICENCE_FILE, "value", path)));
    List<JsonObject> links =
        List.of(
            object("type", "distribution", "url", source.url(), "hashes", hashes(source.hash())),
            object("type", "vcs", "url", source.repository()),
            object("type", "website", "url", source.homepage()));
    return object(
        "type", "library",
        "bom-ref", reference,
        "name", identity.name(),
        "version", identity.version(),
        "purl", identity.purl(),
        "cpe", identity.cpe(),
        "licenses", licences(identity.license()),
        // The digits of several files together are no hash.
        "hashes", hashes("SHA256=" + String.join(" ", component.digests().values())),
        "externalReferences", array(links.stream().filter(link -> link.has("url")).toList()),
        "properties", properties);
  }

  private static JsonElement licences(String licence) {
    JsonObject entry =
        EXPRESSION.matcher(licence).matches()
            ? object("expression", licence)
            : object("license", object("name", licence));
    return array(licence.isEmpty() ? List.of() : List.of(entry));
  }

  private static JsonArray hashes(String hash) {
    String[] parts = hash.split("=", 2);
    return array(
        HASH.matcher(hash).matches()
            ? List.of(
                object(
                    "alg",
                    parts[0].replace("SHA", "SHA-"),
                    "content",
                    parts[1].toLowerCase(Locale.ROOT)))
            : List.of());
  }

  /** Some tools demand one. It has the form of a UUID that is made from a name. */
  private static String serialNumber(String content) {
    return Sha256.of(content)
        .replaceFirst("(.{8})(.{4})(.{3})(.{3})(.{12}).*", "urn:uuid:$1-$2-5$3-8$4-$5");
  }

  /** Takes names and values in turn, and leaves out empty text and empty lists. */
  private static JsonObject object(Object... members) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < members.length; i += 2) {
      String name = (String) members[i];
      Object value = members[i + 1];
      if (value instanceof String text && !text.isEmpty()) {
        object.addProperty(name, text);
      } else if (value instanceof Number number) {
        object.addProperty(name, number);
      } else if (value instanceof JsonElement json
          && (!json.equals(new JsonArray()) || name.equals("components"))) {
        object.add(name, json);
      }
    }
    return object;
  }

  private static JsonArray array(List<JsonObject> elements) {
    JsonArray array = new JsonArray();
    elements.forEach(array::add);
    return array;
  }
}
