package io.github.staticlib.contents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes package URLs, by which scanners look components up. */
final class PackageUrl {
  private static final Pattern GITHUB =
      Pattern.compile(
          "\\w+://(?:www\\.|codeload\\.)?github\\.com/([^/]+)/([^/]+?)(?:\\.git)?(/.*)?");
  private static final Pattern TAG_IN_PATH =
      Pattern.compile(
          "/archive/(?:refs/tags/)?([^/]+?)\\.(?:zip|tar\\.gz)|/releases/download/([^/]+)/[^/]+");

  private static final Pattern UPSTREAM =
      Pattern.compile("pkg:(?:deb|rpm)/.*[?&]upstream=((?:[\\w.~:-]|%\\p{XDigit}{2})+)([&#].*)?");

  private PackageUrl() {}

  /** Qualifiers come as keys and values in turn. Empty parts are left out. */
  static String of(
      String type, String namespace, String name, String version, String... qualifiers) {
    StringBuilder url = new StringBuilder("pkg:" + type + "/");
    url.append(namespace.isEmpty() ? "" : encode(namespace) + "/").append(encode(name));
    url.append(version.isEmpty() ? "" : "@" + encode(version));
    Map<String, String> sorted = new TreeMap<>();
    for (int i = 0; i < qualifiers.length; i += 2) {
      sorted.put(qualifiers[i], qualifiers[i + 1]);
    }
    char separator = '?';
    for (Map.Entry<String, String> qualifier : sorted.entrySet()) {
      if (!qualifier.getValue().isEmpty()) {
        url.append(separator).append(qualifier.getKey()).append('=');
        url.append(encode(qualifier.getValue()));
        separator = '&';
      }
    }
    return url.toString();
  }

  /** Empty if there is neither a version nor an address. */
  static String ofDownload(String name, String version, Component.Source source) {
    Matcher github = GITHUB.matcher(source.url().isEmpty() ? source.repository() : source.url());
    if (github.matches()) {
      Matcher path = TAG_IN_PATH.matcher(String.valueOf(github.group(3)));
      return of(
          "github",
          github.group(1).toLowerCase(Locale.ROOT),
          github.group(2).toLowerCase(Locale.ROOT),
          path.matches() ? path.group(path.group(1) == null ? 2 : 1) : source.tag());
    }
    if ((version + source.url() + source.repository()).isEmpty()) {
      return "";
    }
    String revision = source.tag().isEmpty() ? "" : "@" + source.tag();
    return of(
        "generic",
        "",
        name,
        version,
        "checksum",
        source.hash().toLowerCase(Locale.ROOT).replace('=', ':'),
        "download_url",
        source.url(),
        "vcs_url",
        source.repository().isEmpty() ? "" : "git+" + source.repository() + revision);
  }

  /** The name of the source package of a deb or rpm package, if the URL has it. */
  static Optional<String> sourcePackage(String purl) {
    Matcher upstream = UPSTREAM.matcher(purl);
    return upstream.matches()
        ? Optional.of(
            URLDecoder.decode(upstream.group(1), UTF_8)
                .replaceFirst("@.*|-[^-]+-[^-]+\\.src\\.rpm$", ""))
        : Optional.empty();
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A")
        .replace("%7E", "~")
        .replace("%3A", ":");
  }
}
