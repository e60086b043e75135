package io.github.staticlib.support;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a {@code .pc} file, whose fields can be read and replaced. */
public record PkgConfigFields(String text) {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([\\w.]+)}");
  private static final int DEEPEST_VARIABLE = 16;

  /** The empty string if there is no such field. */
  public String get(String field) {
    Matcher line = line(field, ':');
    return line.find() ? line.group(1).replaceAll("\\\\\\r?\\n", " ").strip() : "";
  }

  public PkgConfigFields with(String field, String value) {
    Matcher line = line(field, ':');
    String setting = (field + ": " + value).strip();
    return new PkgConfigFields(
        line.find()
            ? line.replaceFirst(Matcher.quoteReplacement(setting))
            : text.stripTrailing() + "\n" + setting + "\n");
  }

  public PkgConfigFields append(String field, String more) {
    return more.isEmpty() ? this : with(field, (get(field) + " " + more).strip());
  }

  public PkgConfigFields prepend(String field, String more) {
    return more.isEmpty() ? this : with(field, more + " " + get(field));
  }

  /** Puts in the values of the file's variables. */
  public String expand(String value) {
    String expanded = value;
    for (int depth = 0; depth < DEEPEST_VARIABLE && expanded.contains("${"); depth++) {
      expanded =
          VARIABLE
              .matcher(expanded)
              .replaceAll(
                  found -> {
                    Matcher line = line(found.group(1), '=');
                    return Matcher.quoteReplacement(
                        line.find() ? line.group(1).strip() : found.group());
                  });
    }
    return expanded;
  }

  /** pkg-config takes both Cflags and CFlags. */
  private Matcher line(String name, char separator) {
    String flags = separator == ':' ? "(?mi)" : "(?m)";
    return Pattern.compile(
            flags
                + "^[ \\t]*"
                + Pattern.quote(name)
                + "[ \\t]*"
                + separator
                + "((?:.*\\\\\\r?\\n)*.*)")
        .matcher(text);
  }
}
