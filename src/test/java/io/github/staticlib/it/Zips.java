package io.github.staticlib.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Opens and alters zips and jars, with the JDK's code rather than the plugin's. */
public final class Zips {
  private Zips() {}

  /** Unpacks them over each other into a new folder outside the project. */
  public static Path extract(Project project, Path... zips) throws IOException {
    Path folder = Files.createTempDirectory(project.scratch(), "unzipped ");
    for (Path zip : zips) {
      for (Map.Entry<String, byte[]> file : read(zip).entrySet()) {
        Path target = folder.resolve(file.getKey());
        Files.createDirectories(target.getParent());
        Files.write(target, file.getValue());
      }
    }
    return folder;
  }

  /** Writes a copy in which these entries are added or replaced. */
  public static void copyWith(Path zip, Path copy, Map<String, String> texts) throws IOException {
    Map<String, byte[]> files = read(zip);
    texts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
  }

  private static Map<String, byte[]> read(Path zip) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipFile opened = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : Collections.list(opened.entries())) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), opened.getInputStream(entry).readAllBytes());
        }
      }
    }
    return files;
  }
}
