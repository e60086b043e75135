package io.github.staticlib.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Packages and verifies a project with the smallest POM that a user would write. */
record PluginBuild(Path folder, Command maven) {
  static PluginBuild run(Subject subject, String artifactId, String version, List<String> arguments)
      throws IOException {
    Path folder = Files.createDirectories(subject.work().resolve("plugin"));
    String defines =
        subject.defines().entrySet().stream()
            .map(define -> "<%1$s>%2$s</%1$s>".formatted(define.getKey(), xml(define.getValue())))
            .collect(joining());
    Files.writeString(
        folder.resolve("pom.xml"),
        new String(Trees.resource("pom.xml"), UTF_8)
            .replace("@artifactId@", xml(artifactId))
            .replace("@version@", xml(version))
            .replace("@source@", xml(subject.source().toString()))
            .replace("@defines@", defines));
    for (Path stale : packages(folder)) {
      Files.delete(stale);
    }
    List<String> command =
        new ArrayList<>(List.of(File.separatorChar == '/' ? "mvn" : "mvn.cmd", "-B", "verify"));
    command.addAll(arguments);
    Command maven = Command.run(folder, command);
    Files.writeString(folder.resolve("build.log"), maven.output());
    return new PluginBuild(folder, maven);
  }

  /** With the lines that say what stays out of the package. */
  List<String> warningsAndErrors() {
    return maven
        .output()
        .replaceAll("\\e\\[[0-9;]*m", "")
        .lines()
        .takeWhile(line -> !line.contains("To see the full stack trace"))
        .filter(
            line ->
                line.matches(
                    "\\[(WARNING|ERROR)] *\\S.*|\\[INFO] (These parts of the project's install|These libraries|Running the install|  [a-zA-Z][^:;]*(them|libraries|prefix|CMake|replace|library): |  documentation: ).*"))
        .toList();
  }

  /** True also if only {@code verify} failed. */
  boolean packaged() throws IOException {
    return !packages(folder).isEmpty();
  }

  Path unpack() throws IOException {
    Path prefix = folder.resolveSibling("unpacked");
    Trees.delete(prefix);
    try (FileSystem zip = FileSystems.newFileSystem(packages(folder).get(0))) {
      for (Path entry : Trees.files(zip.getPath("/"))) {
        Path copy = prefix.resolve(entry.toString().substring(1));
        Files.createDirectories(copy.getParent());
        Files.copy(entry, copy);
      }
    }
    return prefix;
  }

  private static List<Path> packages(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(Files.createDirectories(folder.resolve("target")))) {
      return files
          .filter(file -> file.toString().matches(".*(?<!-headers|-cmake|-objects)\\.zip"))
          .toList();
    }
  }

  private static String xml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
