package io.github.staticlib.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.zip.ZipExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads and writes manifests. */
public final class Manifests {
  private static final Pattern PATH = Pattern.compile("share/[^/]+/manifest\\.json");
  private static final Pattern NAME = Pattern.compile("\\w[\\w.+-]*");
  private static final Pattern LIBRARY = Pattern.compile("lib/(debug/)?(?!\\.\\.$)[^/\\\\:]+");

  private Manifests() {}

  /** Whether a package or library can have this name in CMake and in a file system. */
  public static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  public static String write(Manifest manifest) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(manifest)
        + "\n";
  }

  /** Reads a package's zip or folder. Empty if it is no package of this plugin's. */
  public static Optional<Manifest> read(Path location) throws IOException {
    List<byte[]> found = new ArrayList<>();
    if (Files.isDirectory(location)) {
      for (Path folder : FileTrees.children(location.resolve("share"))) {
        if (Files.isRegularFile(folder.resolve("manifest.json"))) {
          found.add(Files.readAllBytes(folder.resolve("manifest.json")));
        }
      }
    } else {
      found.addAll(ZipExtractor.read(location, name -> PATH.matcher(name).matches()).values());
    }
    return found.stream()
        .flatMap(bytes -> parse(new String(bytes, UTF_8), location).stream())
        .findFirst();
  }

  static Optional<Manifest> parse(String text, Path location) {
    try {
      JsonElement json = JsonParser.parseString(text);
      if (!json.isJsonObject() || !json.getAsJsonObject().has("formatVersion")) {
        return Optional.empty();
      }
      int format = json.getAsJsonObject().get("formatVersion").getAsInt();
      if (format > Manifest.FORMAT_VERSION) {
        throw new BuildFailure(
            "%s has manifest format version %s, but this plugin supports only versions up to %s."
                .formatted(location, format, Manifest.FORMAT_VERSION),
            "Upgrade staticlib-maven-plugin to the version that built the package, or a newer one.");
      }
      Manifest manifest = new Gson().fromJson(json, Manifest.class);
      if (!isSound(manifest)) {
        throw damaged(location, "a field is missing or has an invalid name in it");
      }
      return Optional.of(manifest);
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw damaged(location, "it is not the JSON that the plugin writes");
    }
  }

  /** Gson leaves missing fields null, and the names go into paths. */
  private static boolean isSound(Manifest m) {
    return Stream.of(
                m.groupId(),
                m.artifactId(),
                m.version(),
                m.packageName(),
                m.libraryName(),
                m.platform(),
                m.classifier(),
                m.buildType(),
                m.library(),
                m.dependencies(),
                m.sharedLibraries())
            .allMatch(Objects::nonNull)
        && Stream.of(m.packageName(), m.libraryName(), m.classifier()).allMatch(Manifests::isName)
        && m.dependencies().stream()
            .allMatch(each -> each != null && each.id() != null && each.version() != null)
        && Stream.ofNullable(m.installedLibraries())
            .flatMap(List::stream)
            .allMatch(
                each ->
                    each != null && each.path() != null && PathText.parse(each.path()).isPresent())
        && Stream.concat(Stream.of(m.library()), m.sharedLibraries().stream())
            .allMatch(path -> path != null && LIBRARY.matcher(path).matches());
  }

  private static BuildFailure damaged(Path location, String cause) {
    return new BuildFailure(
        "The manifest of " + location + " is damaged: " + cause + ".",
        "Delete that file and fetch or build the package again.");
  }
}
