package io.github.staticlib.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text resources with {@code @name@} placeholders. */
public final class Template {
  private static final Pattern PLACEHOLDER = Pattern.compile("@([a-z][A-Za-z]*)@");

  private Template() {}

  /** The resource that lies beside a class. */
  public static String text(Class<?> owner, String resource) throws IOException {
    try (InputStream in = owner.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException("The plugin's jar lacks " + resource);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Fills in one pass, so a value is never taken for a placeholder. The caller escapes values. */
  public static String fill(Class<?> owner, String resource, Map<String, String> values)
      throws IOException {
    return PLACEHOLDER
        .matcher(text(owner, resource))
        .replaceAll(
            found -> {
              String value = values.get(found.group(1));
              if (value == null) {
                throw new IllegalStateException(resource + " needs a value for " + found.group());
              }
              return Matcher.quoteReplacement(value);
            });
  }
}
