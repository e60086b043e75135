package io.github.staticlib.headers;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.stream.Collectors.groupingBy;

import io.github.staticlib.headers.HeaderFacts.PublicFolder;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.request.HeaderSet;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.codehaus.plexus.util.SelectorUtils;

/**
 * Picks the headers to start from: the user's sets, or else what is installed and what is public.
 */
public final class HeaderChoice {
  private HeaderChoice() {}

  /** {@code outputFolders} hold build results, and are searched only from inside. */
  public static HeaderTree choose(
      HeaderFacts facts, List<HeaderSet> sets, Set<Path> outputFolders, String packageName, Log log)
      throws IOException {
    HeaderTree tree = none(facts, packageName);
    for (HeaderSet set : sets) {
      addSet(tree, set, log);
    }
    if (sets.isEmpty()) {
      addInstalled(tree, facts, log);
      addPublic(tree, facts, outputFolders, log);
    }
    return tree;
  }

  /** For a package that needs only the headers that its options name. */
  public static HeaderTree none(HeaderFacts facts, String packageName) {
    return new HeaderTree(facts, packageName + "-internal");
  }

  private static void addInstalled(HeaderTree tree, HeaderFacts facts, Log log) throws IOException {
    facts.installed().forEach(tree::install);
    facts.aliases().forEach(tree::alias);
    if (!facts.absent().isEmpty()) {
      log.warn(
          "The package lacks headers as the project installs them: "
              + Words.firstFew(facts.absent().stream().map(each -> each.split(":", 2)[0]).toList())
              + "\n"
              + String.join("\n", Words.first(10, facts.absent()))
              + "\nIf consumers need them, add the target that generates them to <targets>, or supply them in <headers>.");
    }
  }

  /** The include paths of a consumer inside the project. They never displace an installed one. */
  private static void addPublic(
      HeaderTree tree, HeaderFacts facts, Set<Path> outputFolders, Log log) throws IOException {
    Set<Path> skipped = new HashSet<>(facts.privateFolders());
    skipped.addAll(facts.foreignFolders());
    skipped.addAll(outputFolders);
    Map<Path, List<Path>> declaredByName =
        facts.declared().stream()
            .map(FileTrees::real)
            .filter(Files::isRegularFile)
            .collect(groupingBy(Path::getFileName));
    List<PublicFolder> folders = new ArrayList<>(facts.publicFolders());
    // Outer folders first: a header that two folders reach then ships under its longer path.
    folders.sort(
        Comparator.comparing((PublicFolder folder) -> folder.narrowOption())
            .thenComparing(folder -> folder.path().getNameCount()));
    for (PublicFolder folder : folders) {
      Predicate<Path> skip =
          each ->
              each.getFileName().toString().matches("CMakeFiles|_deps")
                  || outputFolders.contains(each)
                  || (skipped.contains(each)
                      && facts.declared().stream().noneMatch(file -> file.startsWith(each)));
      for (Path file : HeaderWalk.files(folder.path(), skip, log)) {
        boolean open =
            !folder.declaredOnly()
                && !isPrivate(file, folder.path(), facts)
                && !outputFolders.contains(file);
        String path = slashed(folder.path().relativize(file));
        if (tree.isInstalled(path)) {
          continue;
        }
        if ((open || isDeclared(file, declaredByName)) && HeaderFiles.isHeader(file)) {
          addPublic(tree, facts, folder, path, file, log);
        }
      }
    }
  }

  private static void addPublic(
      HeaderTree tree, HeaderFacts facts, PublicFolder folder, String path, Path file, Log log)
      throws IOException {
    if (!folder.narrowOption().isEmpty()
        && (tree.has(path)
            || HeaderFiles.isStandard(path)
            || facts.foreignFolders().stream()
                .anyMatch(other -> Files.exists(other.resolve(path))))) {
      tree.addBehindOption(folder, path, file);
    } else if (HeaderFiles.isStandard(path) && facts.installed().containsValue(file)) {
      log.info(
          "Consumers can include %s only by its installed path, because it would otherwise hide the system's <%s>."
              .formatted(file.getFileName(), path));
      tree.withhold(path);
    } else {
      Optional<String> variant = tree.installedVariant(path, file);
      if (variant.isPresent()) {
        tree.alias(path, variant.get());
      } else {
        tree.add(path, file);
      }
    }
  }

  /** Some projects declare a header, and give consumers a copy of it in the build tree. */
  private static boolean isDeclared(Path file, Map<Path, List<Path>> declaredByName)
      throws IOException {
    for (Path declared :
        declaredByName.getOrDefault(FileTrees.real(file).getFileName(), List.of())) {
      if (Files.mismatch(declared, file) < 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPrivate(Path file, Path publicFolder, HeaderFacts facts) {
    return facts.privateFolders().stream()
        .anyMatch(folder -> folder.startsWith(publicFolder) && file.startsWith(folder));
  }

  private static void addSet(HeaderTree tree, HeaderSet set, Log log) throws IOException {
    String prefix = set.outputDirectory().isEmpty() ? "" : set.outputDirectory() + "/";
    if (Files.isRegularFile(set.source())) {
      tree.add(prefix + set.source().getFileName(), set.source());
      return;
    }
    if (!Files.isDirectory(set.source())) {
      throw new BuildFailure(
          "<headers> names " + set.source() + ", which does not exist.",
          "Correct the <directory>. It is relative to the module's directory.");
    }
    boolean any = false;
    for (Path file : HeaderWalk.files(set.source(), folder -> false, log)) {
      String path = slashed(set.source().relativize(file));
      boolean included =
          set.includes().isEmpty() ? HeaderFiles.isHeader(file) : matches(set.includes(), path);
      if (included && !matches(set.excludes(), path)) {
        tree.add(prefix + path, file);
        any = true;
      }
    }
    if (!any) {
      throw new BuildFailure(
          "The <headers> set for " + set.source() + " matches no file.",
          "Correct its <includes> and <excludes>. **/*.h also matches in subdirectories.");
    }
  }

  private static boolean matches(List<String> patterns, String path) {
    return patterns.stream()
        .anyMatch(
            pattern ->
                SelectorUtils.matchPath(
                    pattern.endsWith("/") ? pattern + "**" : pattern, path, "/", true));
  }
}
