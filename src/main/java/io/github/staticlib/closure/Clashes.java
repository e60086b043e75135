package io.github.staticlib.closure;

import io.github.staticlib.archive.read.LibraryReader;
import io.github.staticlib.cmake.choice.TargetChoice;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Libraries;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.objectfile.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where every installed library is to be merged, finds those that cannot be: they define {@code
 * main}, or a symbol that an earlier one defines too.
 */
public final class Clashes {
  private final String main;

  /** For each processor and strong symbol, a hash of its object, as copies do not clash. */
  private final Map<String, Integer> defined = new HashMap<>();

  private final Set<Path> accepted = new HashSet<>();
  private final Set<Path> refused = new HashSet<>();

  Clashes(String main) {
    this.main = main;
  }

  /** For a project that is built. Tells whether it must be configured and built again. */
  public static boolean revise(ConfiguredProject project) throws IOException {
    List<String> candidates = TargetChoice.candidates(project);
    if (candidates.isEmpty()) {
      return false;
    }
    Libraries libraries = project.libraries();
    Clashes clashes = new Clashes(project.platform().symbolPrefix() + "main");
    List<String> leftOut = new ArrayList<>();
    for (String name : candidates) {
      List<Path> archives =
          libraries.reach(libraries.named(name).orElseThrow()).stream()
              .filter(Target::isStatic)
              .flatMap(each -> project.model().target(each.name()).stream())
              .flatMap(built -> built.artifacts().stream())
              .filter(Files::isRegularFile)
              .toList();
      if (!clashes.accept(archives)) {
        leftOut.add(name);
      }
    }
    return TargetChoice.leaveOut(project, leftOut);
  }

  /** Takes a library with those that it links, or none of them. */
  boolean accept(List<Path> archives) throws IOException {
    Map<String, Integer> added = new HashMap<>();
    for (Path archive : archives) {
      if (!accepted.contains(archive) && !refused.contains(archive)) {
        LibraryReader.forEachMember(
            archive,
            (member, object, content) -> {
              int hash = content.hashCode();
              for (Symbol symbol : object.symbols()) {
                if (symbol.kind() == Symbol.Kind.STRONG && symbol.absoluteValue() == null) {
                  String key = object.cpu() + " " + symbol.name();
                  added.putIfAbsent(key, hash);
                  if (symbol.name().equals(main) || defined.getOrDefault(key, hash) != hash) {
                    refused.add(archive);
                  }
                }
              }
            });
      }
    }
    if (!Collections.disjoint(archives, refused)) {
      return false;
    }
    defined.putAll(added);
    accepted.addAll(archives);
    return true;
  }
}
