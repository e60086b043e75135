package io.github.staticlib.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A Maven repository of packages in the group {@code org.acme} that hold no code. */
record Repository(Path root) {
  static final String PLATFORM = "linux-x86_64";

  /** Dependencies are {@code artifactId:version}, with {@code :embedded} after some. */
  Path publish(String artifact, String version, String classifier, String... dependencies)
      throws IOException {
    return publish(
        artifact, version, classifier, files(artifact, version, classifier, dependencies));
  }

  /** A version with a timestamp goes into the folder of its snapshot. */
  Path publish(String artifact, String version, String classifier, Map<String, String> files)
      throws IOException {
    Path zip =
        Files.createDirectories(folder(artifact, version.replaceFirst("\\d{8}\\..*", "SNAPSHOT")))
            .resolve(artifact + "-" + version + "-" + classifier + ".zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    writeChecksum(zip, "SHA-1", digest(zip, "SHA-1"));
    return zip;
  }

  Path folder(String artifact, String version) {
    return root.resolve("org/acme").resolve(artifact).resolve(version);
  }

  String url() {
    return root.toUri().toString();
  }

  /** Its header and its Config file say which package it is. */
  static Map<String, String> files(
      String artifact, String version, String classifier, String... dependencies) {
    String identity = artifact + " " + version + " " + classifier;
    Map<String, String> files = new TreeMap<>();
    files.put("include/" + artifact + ".h", identity);
    files.put("lib/" + artifact + "-" + classifier + ".a", "");
    files.put(
        "lib/cmake/" + artifact + "/" + artifact + "Config.cmake",
        "message(STATUS \"Found " + identity + ".\")");
    files.put(
        "share/" + artifact + "/manifest.json",
        manifest(artifact, classifier, dependencies).toString());
    return files;
  }

  static JsonObject manifest(String artifact, String classifier, String... dependencies) {
    JsonArray entries = new JsonArray();
    for (String dependency : dependencies) {
      String[] parts = dependency.split(":", -1);
      JsonObject entry = new JsonObject();
      entry.addProperty("id", "org.acme:" + parts[0]);
      entry.addProperty("version", parts[1]);
      entry.addProperty("embedded", dependency.endsWith(":embedded"));
      entries.add(entry);
    }
    JsonObject manifest = new JsonObject();
    manifest.addProperty("formatVersion", 1);
    manifest.addProperty("packageName", artifact);
    manifest.addProperty("platform", classifier.replaceAll("^extra-|-debug$", ""));
    manifest.addProperty("buildType", classifier.endsWith("-debug") ? "Debug" : "Release");
    manifest.add("dependencies", entries);
    return manifest;
  }

  static void writeChecksum(Path file, String algorithm, String text) throws IOException {
    Files.writeString(
        Path.of(file + "." + algorithm.replace("-", "").toLowerCase(Locale.ROOT)), text);
  }

  static String digest(Path file, String algorithm) throws IOException {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance(algorithm).digest(Files.readAllBytes(file)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
