package io.github.staticlib.cmake.install;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * The project's install rules, as the File API lists them.
 *
 * @param prefix as configured, without a slash at its end
 * @param passedOver the rules of subdirectories that are {@code EXCLUDE_FROM_ALL}
 * @param targets the names of the targets that it installs or exports
 */
public record Installation(
    String prefix,
    List<InstallRule> rules,
    List<InstallRule> passedOver,
    List<Code> code,
    Set<String> targets,
    List<Export> exports) {
  /**
   * An {@code install(CODE)} or {@code install(SCRIPT)}.
   *
   * @param place such as {@code CMakeLists.txt:12}
   */
  public record Code(Path buildFolder, String place) {}

  /**
   * An {@code install(EXPORT)} or {@code install(PACKAGE_INFO)}.
   *
   * @param set the name of the export set
   * @param targets their names inside the project
   */
  public record Export(Path file, String destination, String set, List<String> targets) {
    public boolean isPackageSpecification() {
      return destination.endsWith(".cps");
    }
  }

  /** The rules that copy a target's own files. */
  public List<InstallRule> rulesOf(String target) {
    return rules.stream().filter(rule -> rule.target().equals(target)).toList();
  }

  /** The path from the prefix, if it lies below that, and else the path itself. */
  public static String belowPrefix(String prefix, String path) {
    String tidy = tidy(path);
    String start = tidy(prefix) + "/";
    return (tidy + "/").startsWith(start)
        ? tidy.substring(Math.min(start.length(), tidy.length()))
        : tidy;
  }

  /** Whether a destination lies outside the prefix. */
  public static boolean isOutside(String destination) {
    return destination.matches("(?s)(/|\\.\\./|[A-Za-z]:).*");
  }

  /**
   * A path with no empty part, no {@code .}, no {@code ..} that can go, and no slash at its end.
   */
  public static String tidy(String path) {
    Deque<String> names = new ArrayDeque<>();
    for (String name : path.replace('\\', '/').split("/", -1)) {
      if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
        names.removeLast();
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    boolean absolute = path.startsWith("/") || path.startsWith("\\");
    return (absolute && !names.isEmpty() ? "/" : "") + String.join("/", names);
  }
}
