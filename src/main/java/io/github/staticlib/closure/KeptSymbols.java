package io.github.staticlib.closure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.host.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the names by which link options ask for symbols and sections, so that those stay. */
public final class KeptSymbols {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_?][\\w$@?.]*\\*?");
  private static final Pattern KEEP = Pattern.compile("KEEP\\s*\\([^;{}]*?\\)\\s*\\)");
  private static final Pattern SECTION = Pattern.compile("(?<=[(\\s])\\.[^\\s(),]+");
  private static final long LARGEST_SCRIPT = 1 << 20;

  private KeptSymbols() {}

  /** Takes every word that could be one, also in the files that the options name. */
  public static Set<String> of(Collection<String> options) throws IOException {
    Set<String> names = new TreeSet<>();
    for (String option : options) {
      for (String part :
          option
              .replaceFirst("^-u(?!ndefined)|^-T", "")
              .split("[,=>]|(?<!^[A-Za-z]|[,=][A-Za-z]):|(?<=\") | (?=[-\"])", -1)) {
        Optional<Path> file =
            PathText.parse(part.replace("\"", ""))
                .filter(path -> path.isAbsolute() && Files.isRegularFile(path));
        if (file.isPresent() && Files.size(file.get()) <= LARGEST_SCRIPT) {
          String script = Files.readString(file.get(), ISO_8859_1);
          NAME.matcher(script).results().forEach(name -> names.add(name.group()));
          KEEP.matcher(script)
              .results()
              .flatMap(keep -> SECTION.matcher(keep.group()).results())
              .forEach(section -> names.add(section.group().replaceAll("\\[.*?]", "?")));
        } else {
          Stream.of(part.replaceFirst("^-u(?!ndefined)", "").split("[\\s\"+]+", -1))
              .filter(NAME.asMatchPredicate())
              .forEach(names::add);
        }
      }
    }
    return names;
  }
}
