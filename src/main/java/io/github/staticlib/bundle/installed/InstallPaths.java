package io.github.staticlib.bundle.installed;

import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.host.PathText;
import io.github.staticlib.install.Staging;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes the paths of the build machine out of the text of an installed file. A path matches only by
 * whole names.
 *
 * @param machineFolders those that a consumer does not have
 */
record InstallPaths(Installation installation, Staging staging, List<String> machineFolders) {
  private static final String REST = "([^\\s\"';,)>$]*)";

  /**
   * Points paths into the install at the package. Another library in the same prefix is not ours.
   */
  String relocate(String text, String root) {
    String prefix = installation.prefix();
    return Pattern.compile(PathText.START + PathText.whole(prefix) + "(?=" + REST + ")")
        .matcher(text)
        .replaceAll(
            found -> {
              String path = Installation.tidy("." + found.group(1));
              boolean ours =
                  path.isEmpty()
                      ? !prefix.isEmpty()
                      : found.group(1).startsWith("/") && isInstalled(path);
              return Matcher.quoteReplacement(ours ? root : found.group());
            });
  }

  /** Points the rest at a folder of the package that does not exist. */
  String hide(String text, String root) {
    String hidden = text;
    for (String folder : machineFolders) {
      hidden =
          hidden.replaceAll(
              PathText.START + PathText.whole(folder), Matcher.quoteReplacement(root + "/absent"));
    }
    return hidden;
  }

  boolean namesMachine(String text) {
    return !hide(text, "").equals(text);
  }

  private boolean isInstalled(String path) {
    return staging.has(path)
        || installation.rules().stream()
            .anyMatch(rule -> (rule.destination() + "/").startsWith(path + "/"));
  }
}
