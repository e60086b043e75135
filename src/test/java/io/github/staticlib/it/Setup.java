package io.github.staticlib.it;

import io.github.staticlib.host.Executables;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Maven, JDK and CMakes of this run, from the script variables that pom.xml sets. */
record Setup(Map<String, ?> variables) {
  /** The folder of the test, which holds build.log. */
  Path root() {
    return path("basedir");
  }

  Path localRepository() {
    return path("localRepositoryPath");
  }

  Path scratch() {
    return root().resolveSibling("scratch").resolve(root().getFileName());
  }

  List<String> maven(List<String> arguments) {
    Path home = Path.of(value("mavenHome").orElse(System.getProperty("maven.home")));
    List<String> command = new ArrayList<>();
    command.add(home.resolve(File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd").toString());
    command.addAll(List.of("-B", "-ntp", "-gs", path("settingsFile").toString()));
    command.add("-Dmaven.repo.local=" + localRepository());
    String cmakeOption = "-Dstaticlib.cmakeExecutable=";
    if (arguments.stream().noneMatch(argument -> argument.startsWith(cmakeOption))) {
      value("pluginCMake").ifPresent(cmake -> command.add(cmakeOption + cmake));
    }
    command.addAll(arguments);
    return command;
  }

  Map<String, String> mavenEnvironment() {
    Map<String, String> environment = new HashMap<>();
    value("javaHome").ifPresent(home -> environment.put("JAVA_HOME", home));
    // A test may run Maven on another JDK, whose own certificates may not include a mirror's.
    Path trusted = Path.of(System.getProperty("java.home"), "lib", "security", "cacerts");
    String trust = trusted.toString().contains(" ") ? "" : " -Djavax.net.ssl.trustStore=" + trusted;
    environment.put("MAVEN_OPTS", value("mavenOpts").orElse("") + trust);
    return environment;
  }

  Path javaHome() {
    return Path.of(value("javaHome").orElse(System.getProperty("java.home")));
  }

  /** The chosen one, else that on the PATH, else the one that the plugin fetched. */
  Path consumerCMake() throws IOException {
    Optional<Path> own =
        Executables.find(value("consumerCMake").orElse("cmake"), Map.of(), Host.CURRENT);
    if (own.isPresent() || value("consumerCMake").isPresent()) {
      return own.orElseThrow(() -> new AssertionError("it.consumerCMake names no program"));
    }
    return FileTrees.files(localRepository().resolve("com/googlecode/cmake-maven-project")).stream()
        .filter(file -> file.endsWith("bin/cmake") || file.endsWith("bin/cmake.exe"))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no CMake for the consumer"));
  }

  private Path path(String name) {
    return Path.of(value(name).orElseThrow()).toAbsolutePath();
  }

  private Optional<String> value(String name) {
    return Optional.ofNullable(variables.get(name))
        .map(Object::toString)
        .filter(text -> !text.isBlank());
  }
}
