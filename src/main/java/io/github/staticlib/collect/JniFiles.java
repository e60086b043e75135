package io.github.staticlib.collect;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.stream.Collectors.toCollection;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.shared.JarFiles;
import io.github.staticlib.shared.LibraryDescription;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.zip.ZipExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The shared libraries in one jar or folder of classes.
 *
 * @param paths of all of its files
 * @param described what the goals jni and shared made, by the path of its description
 * @param others the platform of each further file in a platform's folder, such as a precompiled one
 */
record JniFiles(
    List<String> paths,
    SortedMap<String, LibraryDescription> described,
    SortedMap<String, String> others) {
  private static final Pattern USUAL =
      Pattern.compile(JarLayout.USUAL_ROOT + "(\\w[\\w.+-]*)/(?!\\.\\.$)[^/\\\\:]+");

  static JniFiles inJar(Path jar, JarLayout layout) throws IOException {
    List<String> paths = new ArrayList<>();
    SortedMap<String, byte[]> descriptions =
        ZipExtractor.read(
            jar,
            path -> {
              paths.add(path);
              return LibraryDescription.platformOf(path).isPresent();
            });
    JniFiles files = of(paths, descriptions, layout, jar);
    for (LibraryDescription description : files.described.values()) {
      for (String library : description.libraries()) {
        if (!paths.contains(library)) {
          throw new BuildFailure(
              jar + " should contain " + library + ", but does not.",
              "Remove that file from the <excludes> of maven-jar-plugin, and build the jar again.");
        }
      }
    }
    return files;
  }

  static JniFiles inFolder(Path folder, JarLayout layout) throws IOException {
    List<String> paths =
        FileTrees.files(folder).stream().map(file -> slashed(folder.relativize(file))).toList();
    SortedMap<String, byte[]> descriptions = new TreeMap<>();
    for (String path : paths) {
      if (LibraryDescription.platformOf(path).isPresent()) {
        descriptions.put(path, Files.readAllBytes(folder.resolve(path)));
      }
    }
    return of(paths, descriptions, layout, folder);
  }

  private static JniFiles of(
      List<String> paths, Map<String, byte[]> descriptions, JarLayout layout, Path origin)
      throws IOException {
    JniFiles files = new JniFiles(paths, new TreeMap<>(), new TreeMap<>());
    for (Map.Entry<String, byte[]> entry : descriptions.entrySet()) {
      files.described.put(
          entry.getKey(),
          LibraryDescription.parse(entry.getValue(), entry.getKey() + " of " + origin));
    }
    Set<String> made = files.made().keySet();
    paths.stream()
        .filter(path -> !made.contains(path))
        .forEach(
            path ->
                platformOf(path, layout).ifPresent(platform -> files.others.put(path, platform)));
    return files;
  }

  private static Optional<String> platformOf(String path, JarLayout layout) {
    Matcher usual = USUAL.matcher(path);
    return usual.matches() ? Optional.of(usual.group(1)) : layout.platformOf(path);
  }

  /** The platform of each description, and of each file that it names. */
  SortedMap<String, String> made() {
    SortedMap<String, String> made = new TreeMap<>();
    described.forEach(
        (path, description) -> {
          String platform = LibraryDescription.platformOf(path).orElseThrow();
          made.put(path, platform);
          String libraryName = path.replaceAll("^.*/|\\.properties$", "");
          if (paths.contains(JarFiles.sbomPath(libraryName, platform))) {
            made.put(JarFiles.sbomPath(libraryName, platform), platform);
          }
          description.libraries().forEach(library -> made.put(library, platform));
        });
    return made;
  }

  List<String> licences() {
    return paths.stream()
        .filter(path -> path.startsWith(JarFiles.LICENCES) && !path.endsWith("/"))
        .toList();
  }

  Set<String> platforms() {
    return Stream.concat(made().values().stream(), others.values().stream())
        .collect(toCollection(TreeSet::new));
  }
}
