package io.github.staticlib.closure;

import io.github.staticlib.cmake.Codemodel;
import io.github.staticlib.support.HeaderNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The headers that the project's {@code install()} rules name. No rule says whose they are. */
final class InstalledHeaders {
  private static final Pattern DESTINATION =
      Pattern.compile("(?:.*?/)??(?:include|inc|Headers)/(.+)");

  private final Map<Path, String> includePaths = new LinkedHashMap<>();
  private final Set<Path> declared = new HashSet<>();
  private final Set<Path> folders = new HashSet<>();

  InstalledHeaders(Codemodel model) throws IOException {
    model.installedFiles().forEach(this::add);
  }

  private void add(Path file, String destination) {
    Matcher header = DESTINATION.matcher(destination);
    if (header.matches()) {
      declared.add(file);
      includePaths.put(file, header.group(1).replaceAll("/+", "/").replaceFirst("^(\\./|/)+", ""));
      above(file).forEach(folders::add);
    } else if (HeaderNames.hasHeaderExtension(destination)
        && !destination.matches("(.*/)?(share|doc|examples?)/.*")) {
      // Public, but no proof that the project lists all of its headers.
      declared.add(file);
    }
  }

  Set<Path> files() {
    return declared;
  }

  /** What a user of the installed project would write to include each. */
  Map<Path, String> includePaths() {
    return includePaths;
  }

  boolean anyBelow(Collection<Path> candidates) {
    return candidates.stream().anyMatch(folders::contains);
  }

  /** Those that none of these include directories leads to. */
  Map<Path, String> outside(Set<Path> includeFolders) {
    Map<Path, String> outside = new LinkedHashMap<>(includePaths);
    outside.keySet().removeIf(file -> above(file).anyMatch(includeFolders::contains));
    return outside;
  }

  /** The folders around a file, the nearest first. */
  static Stream<Path> above(Path file) {
    return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent);
  }
}
