package io.github.staticlib.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs StaticlibFetch.cmake with a cache of its own. {@code -Dit.consumerCMake} picks the CMake.
 */
final class Client {
  private static final Path MODULE = Path.of("cmake/StaticlibFetch.cmake").toAbsolutePath();

  final Map<String, String> environment = new HashMap<>();
  private final Path folder;

  /** A started CMake. Its output comes with CMake's line breaks undone. */
  record Run(Process process) {
    String succeeds() throws IOException, InterruptedException {
      String output = output();
      assertThat(process.waitFor()).as(output).isZero();
      return output;
    }

    String fails() throws IOException, InterruptedException {
      String output = output();
      assertThat(process.waitFor()).as(output).isNotZero();
      return output;
    }

    private String output() throws IOException {
      String output =
          new String(process.getInputStream().readAllBytes(), UTF_8).replaceAll("\\s+", " ");
      assertThat(output).doesNotContain("uninitialized variable");
      return output;
    }
  }

  Client(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    // CMake warns of unset variables only in the project's own files.
    Files.copy(MODULE, path("StaticlibFetch.cmake"));
    environment.put("STATICLIB_CACHE", cache().toString());
    environment.put("HOME", folder.toString());
    environment.put("LC_ALL", "C");
    environment.put("no_proxy", "127.0.0.1,localhost");
  }

  Path cache() {
    return folder.resolve("the [cache]");
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  /** What the header of a package in the prefix says. */
  String header(String artifact) throws IOException {
    return Files.readString(path("prefix/include/" + artifact + ".h"));
  }

  /** The files in the cache, but for its lock. */
  List<Path> cached() throws IOException {
    return FileTrees.files(cache()).stream().filter(file -> !file.endsWith("lock")).toList();
  }

  /** Fills the prefix with packages of the group org.acme, for linux-x86_64 unless told. */
  Run script(String packages, String repositories, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-DCLASSIFIER=" + Repository.PLATFORM));
    arguments.add("-DPACKAGES=org.acme:" + packages.replace(";", ";org.acme:"));
    arguments.addAll(List.of("-DREPOSITORIES=" + repositories, "-DPREFIX=prefix"));
    arguments.addAll(List.of(options));
    arguments.addAll(List.of("-P", "StaticlibFetch.cmake"));
    return cmake(arguments);
  }

  /** Configures a project of these commands, in the same build tree each time. */
  Run project(String languages, String commands, String... options) throws IOException {
    Files.writeString(
        path("CMakeLists.txt"),
        "cmake_minimum_required(VERSION 3.19)\nproject(app %s)\ninclude(StaticlibFetch.cmake)\n%s\n"
            .formatted(languages, commands));
    List<String> arguments = new ArrayList<>(List.of("-S.", "-Bbuild"));
    arguments.addAll(List.of(options));
    return cmake(arguments);
  }

  private Run cmake(List<String> arguments) throws IOException {
    String chosen = System.getProperty("it.consumerCMake", "");
    List<String> command = new ArrayList<>(arguments);
    command.add(0, "--warn-uninitialized");
    command.add(0, chosen.isEmpty() ? Tools.find("cmake").toString() : chosen);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.matches("STATICLIB_.*|NETRC|CC|CFLAGS"));
    builder.environment().putAll(environment);
    return new Run(builder.start());
  }
}
