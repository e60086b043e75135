package io.github.staticlib.cmake.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.support.HeaderNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file or folder that an install copies.
 *
 * @param destination the copy's path below the prefix, or absolute if it lies outside
 * @param buildFolder that of the directory which has the rule
 * @param target the target that builds the source, or the empty string
 */
public record InstallRule(
    Path source,
    String destination,
    boolean folder,
    boolean optional,
    Path buildFolder,
    String target) {
  private static final Pattern INCLUDE_FOLDER =
      Pattern.compile("(?:.*?/)??(?:include|inc|Headers)/(.*)");
  private static final Pattern NOT_FOR_COMPILERS =
      Pattern.compile("(.*/)?(share|docs?|examples?|samples?|src)/.*");
  private static final Pattern DOCUMENTATION = Pattern.compile("share/(man|doc|info)(/.*)?");

  /** The part of an installed path below its include folder. */
  public static Optional<String> includePath(String destination) {
    Matcher usual = INCLUDE_FOLDER.matcher(destination);
    boolean example =
        !destination.startsWith("include/")
            && destination.matches("(.*/)?(docs?|examples?|samples?)/.*");
    return usual.matches() && !example ? Optional.of(usual.group(1)) : Optional.empty();
  }

  /** Whether a file or folder that is installed there is meant for a consumer's compiler. */
  public static boolean isForCompilers(String destination) {
    return includePath(destination + "/").isPresent()
        || (!NOT_FOR_COMPILERS.matcher(destination).matches()
            && (HeaderNames.hasHeaderExtension(destination) || destination.matches(".*\\.s?mod")));
  }

  public static boolean isDocumentation(String destination) {
    return DOCUMENTATION.matcher(destination).matches();
  }

  public boolean installsHeaders() {
    return target.isEmpty() && isForCompilers(destination);
  }

  /** Whether the build has yet to make what it copies. */
  public boolean isMissing() throws IOException {
    return folder ? FileTrees.children(source).isEmpty() : !Files.exists(source, NOFOLLOW_LINKS);
  }

  /** The file that it would copy to this path. Only the install knows a folder's patterns. */
  public Optional<Path> sourceOf(String path) {
    if (!folder) {
      return Optional.of(source).filter(unused -> path.equals(destination));
    }
    String start = destination.isEmpty() ? "" : destination + "/";
    return path.startsWith(start)
        ? PathText.resolve(source, path.substring(start.length()))
        : Optional.empty();
  }
}
