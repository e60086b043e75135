package io.github.staticlib.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import io.github.staticlib.support.BuildFailure;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * What the generated loader and {@code collect} know of one shared library. It lies in the jar at a
 * fixed place, wherever the library is.
 *
 * @param folder in the jar; ends in a slash, and is empty for the root
 * @param needs the shipped libraries beside it, in load order
 * @param rpath whether the system finds those by itself, so that the loader must not load them
 * @param checksums of those among them that nobody signs afterwards, by name
 * @param classes some of those whose methods it implements by name
 * @param requires what it needs of the system, in words
 * @param symbols the checksum of a file in its symbols zip, or empty
 */
public record LibraryDescription(
    String folder,
    String file,
    List<String> needs,
    boolean rpath,
    SortedMap<String, String> checksums,
    List<String> classes,
    String requires,
    String symbols) {
  public static final String ROOT = "META-INF/staticlib/";
  private static final Pattern PATH =
      Pattern.compile(ROOT + "(\\w[\\w.+-]*)/[^/\\\\:]+\\.properties");
  private static final String CHECKSUM = "checksum.";

  /** The one character that is in no file name and no class name. */
  private static final String SEPARATOR = "/";

  public static String path(String platform, String libraryName) {
    return ROOT + platform + "/" + libraryName + ".properties";
  }

  /** The platform, if the path in a jar is that of a description. */
  public static Optional<String> platformOf(String path) {
    Matcher matcher = PATH.matcher(path);
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  /** As the loader computes it, and as a zip has it for each entry. */
  public static String checksum(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(in.getChecksum().getValue());
    }
  }

  /** The paths in the jar of the library and of those that it needs. */
  public List<String> libraries() {
    return Stream.concat(Stream.of(file), needs.stream()).map(name -> folder + name).toList();
  }

  /** {@code origin} is for the error message. */
  public static LibraryDescription parse(byte[] content, String origin) throws IOException {
    BuildFailure damaged =
        new BuildFailure(
            origin + " is damaged: it does not describe a library inside the jar.",
            "Build that jar again.");
    Properties values = new Properties();
    try {
      values.load(new ByteArrayInputStream(content));
    } catch (IllegalArgumentException malformedEscape) {
      throw damaged;
    }
    SortedMap<String, String> checksums = new TreeMap<>();
    values.stringPropertyNames().stream()
        .filter(key -> key.startsWith(CHECKSUM))
        .forEach(key -> checksums.put(key.substring(CHECKSUM.length()), values.getProperty(key)));
    LibraryDescription description =
        new LibraryDescription(
            values.getProperty("folder", ""),
            values.getProperty("file", ""),
            list(values, "needs"),
            values.containsKey("rpath"),
            checksums,
            list(values, "classes"),
            values.getProperty("requires", ""),
            values.getProperty("symbols", ""));
    if (description.libraries().stream()
        .flatMap(path -> Arrays.stream(path.split("/", -1)))
        .anyMatch(part -> part.matches("(?s)\\.{0,2}|.*[\\\\:].*"))) {
      throw damaged;
    }
    return description;
  }

  /** The same on every host: sorted, without the date, and with Unix line ends. */
  public String text() throws IOException {
    Properties values = new Properties();
    values.setProperty("folder", folder);
    values.setProperty("file", file);
    Map.of(
            "needs",
            String.join(SEPARATOR, needs),
            "rpath",
            rpath ? "true" : "",
            "classes",
            String.join(SEPARATOR, classes),
            "requires",
            requires,
            "symbols",
            symbols)
        .forEach(
            (key, value) -> {
              if (!value.isEmpty()) {
                values.setProperty(key, value);
              }
            });
    checksums.forEach((name, checksum) -> values.setProperty(CHECKSUM + name, checksum));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    values.store(text, null);
    return text.toString(ISO_8859_1)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(joining("\n", "", "\n"));
  }

  private static List<String> list(Properties values, String key) {
    String list = values.getProperty(key, "");
    return list.isEmpty() ? List.of() : List.of(list.split(SEPARATOR, -1));
  }
}
