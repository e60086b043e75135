package io.github.staticlib.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What Maven or another program printed. */
public record BuildLog(String text) {
  static BuildLog read(Path file) throws IOException {
    return new BuildLog(
        new String(Files.readAllBytes(file), UTF_8).replaceAll("\\e\\[[0-9;]*m|\\r", ""));
  }

  public BuildLog says(String... parts) {
    assertThat(text).contains(parts);
    return this;
  }

  public BuildLog lacks(String... parts) {
    assertThat(text).doesNotContain(parts);
    return this;
  }

  /** Asserts that the warnings, taken together, hold every part. */
  public BuildLog warns(String... parts) {
    assertThat(warnings()).as("warnings in%n%s", text).contains(parts);
    return this;
  }

  /** Asserts that the final message holds every part, and that there is no stack trace. */
  public BuildLog failsWith(String... parts) {
    assertThat(error()).contains(parts).doesNotContain("Exception:");
    assertThat(text).doesNotContainPattern("\\sat [\\w.$/]+ ?\\(\\w+\\.java:");
    return this;
  }

  /** The message that a failed build ends with. */
  public String error() {
    says("BUILD FAILURE");
    return text.substring(text.lastIndexOf("BUILD FAILURE"));
  }

  public String warnings() {
    return text.lines().filter(line -> line.startsWith("[WARNING]")).collect(joining("\n"));
  }

  /** How many lines hold the part. */
  public long count(String part) {
    return text.lines().filter(line -> line.contains(part)).count();
  }

  @Override
  public String toString() {
    return text;
  }
}
