package io.github.staticlib.recorded;

import static io.github.staticlib.host.FileTrees.slashed;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.github.staticlib.cmake.Builder;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.ToolFailure;
import io.github.staticlib.install.Installer;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.RecordingLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/**
 * Configures and builds the projects in {@code src/test/recorded}, and keeps what the plugin reads.
 */
public final class Recorder {
  private static final Pattern CASE = Pattern.compile("CASE STREQUAL \"(.+)\"");
  private static final Pattern TEXT =
      Pattern.compile(
          "\\.cmake/api/v1/reply/.*|\\.staticlib/(report|objects-.*|[A-Z_]+-.*)|.*(cmake_install|Config|Targets)\\.cmake|(?!\\.|CMakeFiles).*\\.h");
  private static final Pattern SYSTEM_PATH =
      Pattern.compile("(?<![\\w@.}>/*\\]-])/(?=(usr|lib\\d*|bin)\\b)");

  private Recorder() {}

  public static void main(String[] names) throws IOException {
    for (Path fixture : FileTrees.children(Recording.FIXTURES)) {
      if (names.length == 0 || List.of(names).contains(fixture.getFileName().toString())) {
        List<String> cases =
            CASE.matcher(Files.readString(fixture.resolve("project/CMakeLists.txt")))
                .results()
                .map(found -> found.group(1))
                .toList();
        for (String variant : cases.isEmpty() ? List.of(Recording.ONLY_CASE) : cases) {
          record(fixture, variant);
        }
      }
    }
  }

  private static void record(Path fixture, String variant) throws IOException {
    Path root = Files.createTempDirectory("recording").toRealPath();
    Recording.copySources(fixture, root);
    Path tree = root.resolve("build");
    try {
      ConfiguredProject project =
          Recording.configurer(root, variant, Path.of("cmake"), Host.CURRENT)
              .configure(tree, Recording.NOTHING);
      Builder.build(project, true);
      if (fixture.endsWith("declared")) {
        new Installer(project, tree.resolve(Recording.STAGED).getParent(), new RecordingLog())
            .run(any -> true, false, true);
      }
    } catch (ToolFailure failure) {
      throw failure;
    } catch (BuildFailure openChoice) {
      System.out.println(
          variant
              + " is recorded unbuilt: "
              + openChoice.getMessage().lines().findFirst().orElse(""));
    }
    Map<String, String> files = new TreeMap<>();
    for (Path file : FileTrees.files(tree)) {
      String name = slashed(tree.relativize(file));
      boolean staged = name.startsWith(Recording.STAGED) && !name.matches(".*\\.(a|so)");
      if (staged || TEXT.matcher(name).matches()) {
        String text =
            name.endsWith(".json")
                ? withoutBacktraces(JsonParser.parseString(Files.readString(file))).toString()
                : name.endsWith(".h")
                    ? Files.readString(file)
                    : Files.readString(file).replaceAll("(?m)^#.*\n(?=.*\n)|^ +", "");
        files.put(
            name.replaceFirst("index-.*", "index-0.json"),
            SYSTEM_PATH
                .matcher(text.replace(root.toString(), Recording.ROOT))
                .replaceAll(Recording.ROOT + "/machine/"));
      } else if (name.endsWith("libstaticlib_platform.a")
          || (name.endsWith(".so") && fixture.endsWith("links"))) {
        files.put(name + Recording.PACKED, pack(file));
      } else if (name.matches(".*\\.(a|o|so)")) {
        files.put(name, name.endsWith(".a") ? "!<arch>\n" : "");
      }
    }
    AtomicFiles.writeIfChanged(
        fixture.resolve(variant + ".json"),
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(files) + "\n");
    FileTrees.delete(root);
  }

  private static JsonElement withoutBacktraces(JsonElement json) {
    if (json.isJsonObject()) {
      json.getAsJsonObject()
          .keySet()
          .removeIf(key -> key.startsWith("backtrace") || key.equals("sourceGroups"));
      json.getAsJsonObject().asMap().values().forEach(Recorder::withoutBacktraces);
    } else if (json.isJsonArray()) {
      json.getAsJsonArray()
          .asList()
          .removeIf(each -> each.isJsonObject() && each.getAsJsonObject().has("isCMake"));
      json.getAsJsonArray().forEach(Recorder::withoutBacktraces);
    }
    return json;
  }

  private static String pack(Path file) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      Files.copy(file, out);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }
}
