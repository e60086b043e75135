package io.github.staticlib.request;

import static java.util.stream.Collectors.joining;

import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where in the jar each platform's library lies.
 *
 * @param folders the user's, by platform; each ends in a slash, and the jar's root is empty
 * @param fileNames the user's, by platform
 */
public record JarLayout(SortedMap<String, String> folders, SortedMap<String, String> fileNames) {
  public static final String USUAL_ROOT = "META-INF/native/";
  public static final JarLayout USUAL = new JarLayout(new TreeMap<>(), new TreeMap<>());

  private static final String EXAMPLE = "<linux-x86_64>natives/linux_64</linux-x86_64>";
  private static final String NAME_EXAMPLE = "<linux-x86_64>libdemo-linux64.so</linux-x86_64>";

  public static JarLayout of(
      @Nullable Map<String, String> folders, @Nullable Map<String, String> fileNames) {
    JarLayout layout =
        new JarLayout(
            byPlatform("jniDirectories", folders, EXAMPLE),
            byPlatform("jniFileNames", fileNames, NAME_EXAMPLE));
    layout.folders.replaceAll(JarLayout::folder);
    layout.fileNames.replaceAll(JarLayout::fileName);
    Map<String, String> places = new HashMap<>();
    for (String platform : layout.platforms()) {
      String folder = layout.folderOf(platform);
      String place = folder + layout.fileNameOf(platform).orElse(libraryKind(platform));
      String other = places.put(place.toLowerCase(Locale.ROOT), platform);
      if (other != null) {
        throw new BuildFailure(
            "<jniDirectories> puts both %s and %s in %s, where one library would overwrite the other."
                .formatted(other, platform, folder.isEmpty() ? "the jar's root" : folder),
            "Give each platform its own directory, or its own file name in <jniFileNames>.");
      }
    }
    return layout;
  }

  /** For two libraries that turn out to have one path in the jar. */
  public static BuildFailure atOnePlace(String path, String first, String second) {
    return new BuildFailure(
        "The libraries for "
            + first
            + " and "
            + second
            + " have the same path in the jar, "
            + path
            + ".",
        "Give each platform its own directory in <jniDirectories>, and use the same list in every execution and on every machine.");
  }

  /** Those for which the user has chosen a folder or a name. */
  public List<String> platforms() {
    return Stream.concat(folders.keySet().stream(), fileNames.keySet().stream())
        .distinct()
        .toList();
  }

  public String folderOf(String platform) {
    return entry(folders, platform).orElse(USUAL_ROOT + platform + "/");
  }

  /** Empty if the library keeps its name. */
  public Optional<String> fileNameOf(String platform) {
    return entry(fileNames, platform);
  }

  /** Whether the user chose folders, but none for this platform. */
  public boolean omitsFolder(String platform) {
    return !folders.isEmpty() && entry(folders, platform).isEmpty();
  }

  /**
   * The platform that has this path in a jar as one of its libraries, if the user's choices tell.
   */
  public Optional<String> platformOf(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    List<String> inFolder =
        platforms().stream().filter(platform -> path.equals(folderOf(platform) + name)).toList();
    List<String> ofItsKind =
        inFolder.stream().filter(platform -> isLibrary(name, platform)).toList();
    return inFolder.stream()
        .filter(platform -> fileNameOf(platform).equals(Optional.of(name)))
        .findFirst()
        .or(() -> ofItsKind.stream().filter(platform -> ofItsKind.size() == 1).findFirst());
  }

  /** A Debug library goes where the project's own loader looks, unless it has its own entry. */
  private static Optional<String> entry(Map<String, String> entries, String platform) {
    return Optional.ofNullable(
        entries.getOrDefault(platform, entries.get(platform.replaceFirst("-debug$", ""))));
  }

  private static boolean isLibrary(String name, String platform) {
    String suffix = libraryKind(platform).replaceFirst("^lib", "");
    return name.matches("[^\\\\:]*" + Pattern.quote(suffix) + "(\\.\\d+)*");
  }

  /** Systems whose libraries have different file names can share a folder. */
  private static String libraryKind(String platform) {
    return new Platform(platform.split("-", 2)[0], List.of(), Platform.Abi.DEFAULT)
        .sharedLibraryName("");
  }

  private static SortedMap<String, String> byPlatform(
      String parameter, @Nullable Map<String, String> written, String example) {
    SortedMap<String, String> entries = Values.map(written);
    for (String platform : entries.keySet()) {
      if (!platform.matches("[a-z0-9]+-\\w+(-\\w+)*")) {
        throw new BuildFailure(
            "<" + parameter + "> has an entry for " + platform + ", which is not a platform.",
            "Name each element after a classifier, as in " + example + ".");
      }
    }
    return entries;
  }

  private static String fileName(String platform, String text) {
    String name = text.strip();
    if (name.contains("${") || name.matches("(?s)\\.*|.*[/\\\\:<>\"|?*\\p{Cntrl}].*")) {
      throw new BuildFailure(
          "<jniFileNames> calls the library for %s \"%s\", which is not a valid file name."
              .formatted(platform, name),
          "Write it as in " + NAME_EXAMPLE + ". A directory belongs in <jniDirectories>.");
    }
    return name;
  }

  private static String folder(String platform, String text) {
    String thing = "<jniDirectories> puts " + platform + " in \"" + text.strip() + "\"";
    String path = text.strip().replace('\\', '/');
    if (path.isEmpty() || path.contains("${") || path.matches("(?s).*([<>\"|?*\\p{Cntrl}]| /).*")) {
      throw new BuildFailure(
          thing + ", which is not a valid directory name.",
          "Write it as in " + EXAMPLE + ", or . for the jar's root.");
    }
    boolean outside = path.startsWith("/") || path.contains(":");
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..")) {
        outside |= parts.pollLast() == null;
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    if (outside) {
      throw new BuildFailure(
          thing + ", which is outside the jar.",
          "Use a path relative to the jar's root, without a leading slash, as in " + EXAMPLE + ".");
    }
    return parts.stream().map(part -> part + "/").collect(joining());
  }
}
