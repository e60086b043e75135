package io.github.staticlib.recorded;

import static io.github.staticlib.host.FileTrees.slashed;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.github.staticlib.archive.read.LibraryReader;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.closure.ClosureReader;
import io.github.staticlib.closure.ClosureRequest;
import io.github.staticlib.cmake.CMake;
import io.github.staticlib.cmake.Configurer;
import io.github.staticlib.cmake.Injection;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.headers.HeaderChoice;
import io.github.staticlib.headers.HeaderFacts;
import io.github.staticlib.headers.HeaderFactsReader;
import io.github.staticlib.headers.HeaderTree;
import io.github.staticlib.headers.InstalledHeaders;
import io.github.staticlib.headers.ShippedHeaders;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.Hosts;
import io.github.staticlib.install.Staging;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.request.HeaderSet;
import io.github.staticlib.support.RecordingLog;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;

/** A project of {@code src/test/recorded} as CMake left it, laid out anew without CMake. */
public final class Recording {
  static final Path FIXTURES = Path.of("src/test/recorded");
  static final String ONLY_CASE = "recording";
  static final String ROOT = "@ROOT@";
  static final String STAGED = ".staticlib/i/prefix";
  static final String PACKED = ".gz.base64";
  static final Injection NOTHING = new Injection(Map.of(), List.of(), null, List.of(), List.of());

  public final RecordingLog log = new RecordingLog();
  public final Path root;
  private final String variant;

  public Recording(String fixture, Path folder) throws IOException {
    this(fixture, ONLY_CASE, folder);
  }

  public Recording(String fixture, String variant, Path folder) throws IOException {
    this.root = folder.toRealPath();
    this.variant = variant;
    copySources(FIXTURES.resolve(fixture), root);
    for (Map.Entry<String, JsonElement> file :
        JsonParser.parseString(
                Files.readString(FIXTURES.resolve(fixture).resolve(variant + ".json")))
            .getAsJsonObject()
            .entrySet()) {
      String content = file.getValue().getAsString();
      Path path = tree().resolve(file.getKey().replace(PACKED, ""));
      if (file.getKey().endsWith(PACKED)) {
        try (InputStream in =
            new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(content)))) {
          AtomicFiles.writeIfChanged(path, in.readAllBytes());
        }
      } else {
        AtomicFiles.writeIfChanged(path, content.replace(ROOT, slashed(root)));
      }
    }
  }

  public Path tree() {
    return root.resolve("build");
  }

  public CMakeSettings settings() {
    return settings(root, variant);
  }

  public ConfiguredProject project() throws IOException {
    return configurer(root, variant, root.resolve("no-cmake"), Hosts.LINUX).reuse(tree(), NOTHING);
  }

  public Closure closure() throws IOException {
    return closure(List.of(), List.of(), List.of());
  }

  public Closure closure(List<Path> archives, List<String> excludes, List<NativePackage> packages)
      throws IOException {
    return ClosureReader.read(
        project(), new ClosureRequest(root.resolve("project"), archives, excludes, packages), log);
  }

  /** The install as it ran with all code, but only with the files of the targets that ship. */
  public Staging staging(Predicate<String> ships) throws IOException {
    Installation installation = project().model().installation();
    Path prefix = tree().resolve(STAGED);
    SortedMap<String, Path> files = new TreeMap<>();
    FileTrees.files(prefix).forEach(file -> files.put(slashed(prefix.relativize(file)), file));
    installation.rules().stream()
        .filter(rule -> !rule.target().isEmpty() && !ships.test(rule.target()))
        .forEach(rule -> files.remove(rule.destination()));
    return Staging.read(installation, files, root.resolve("project"));
  }

  /** As if {@code <targets>} named the library that the project stands for. */
  public ShippedHeaders headers(HeaderSet... sets) throws IOException {
    return headerTree(staging(any -> false), closure().scope().held(), false, sets).complete();
  }

  public HeaderTree headerTree(
      Staging staging, Predicate<Target> offered, boolean hiding, HeaderSet... sets)
      throws IOException {
    Closure.Scope scope = closure().scope();
    HeaderFacts facts =
        new HeaderFactsReader(
                project(),
                scope,
                new InstalledHeaders(project(), scope, staging, offered, hiding),
                log)
            .read(List.of());
    return HeaderChoice.choose(facts, List.of(sets), Set.of(), "demo", log);
  }

  static Configurer configurer(Path root, String variant, Path cmake, Host host)
      throws IOException {
    return new Configurer(
        new CMake(cmake, Map.of(), 1, null, host, new RecordingLog()),
        settings(root, variant),
        LibraryReader::objects);
  }

  static void copySources(Path fixture, Path root) throws IOException {
    for (Path file : FileTrees.files(fixture, path -> path.toString().endsWith(".json"))) {
      AtomicFiles.copy(file, root.resolve(fixture.relativize(file)));
    }
  }

  private static CMakeSettings settings(Path root, String variant) {
    return new CMakeSettings(
        root.resolve("project"),
        List.of(),
        "demo",
        null,
        "Ninja",
        null,
        null,
        new TreeMap<>(Map.of("CASE", variant)),
        new TreeMap<>(),
        List.of());
  }
}
