package io.github.staticlib.plan;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/**
 * A name that the project's own install offers to {@code find_package}. The package answers to it
 * with a Config file of its own, which includes the project's.
 *
 * @param installedAs the path of the project's Config file in its install
 * @param folder where its files lie in the package
 * @param configs the files to include, by path in the package
 * @param exports those to include as well, if the others have not
 * @param versionFile empty if it has none
 * @param components in lower case, those that the package has
 * @param judgesComponents whether the project's Config file looks at them
 * @param targets the exported libraries that a program can link
 */
public record ProjectPackage(
    String name,
    String installedAs,
    String folder,
    List<String> configs,
    List<String> exports,
    String versionFile,
    Set<String> components,
    Set<String> absentComponents,
    boolean judgesComponents,
    List<String> targets) {

  /** {@code Pic::pic_core} answers to {@code pic_core} and {@code core}, in any case of letters. */
  public static Set<String> componentsOf(String target) {
    Set<String> names = new TreeSet<>();
    for (String name = target.replaceFirst(".*::", "").toLowerCase(Locale.ROOT);
        names.add(name); ) {
      name = name.replaceFirst("^[^-_]*[-_](?=.)", "");
    }
    return names;
  }
}
