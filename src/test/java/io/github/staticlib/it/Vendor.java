package io.github.staticlib.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes prebuilt files from C source in a project, as a vendor would deliver them. */
public record Vendor(Project project) {
  public Path object(String name, String source, String... flags)
      throws IOException, InterruptedException {
    return compile(name, source, "-c", flags);
  }

  public Path sharedLibrary(String name, String soname, String source)
      throws IOException, InterruptedException {
    return compile(name, source, "-shared", "-Wl,-soname," + soname);
  }

  /** Takes the source of each member by its path, of which the archive keeps the last part. */
  public Path archive(String name, Map<String, ?> members, String... flags)
      throws IOException, InterruptedException {
    Path objects = Files.createTempDirectory(project.scratch(), "objects");
    List<Object> arguments = new ArrayList<>(List.of("qcs", cleared(name)));
    for (Map.Entry<String, ?> member : members.entrySet()) {
      arguments.add(
          object(objects.resolve(member.getKey()).toString(), member.getValue().toString(), flags));
    }
    project.run("ar", arguments.toArray());
    return project.path(name);
  }

  private Path compile(String name, String source, String mode, String... flags)
      throws IOException, InterruptedException {
    Path file = Files.writeString(project.scratch().resolve("vendor.c"), source + "\n");
    List<Object> arguments = new ArrayList<>(List.of(flags));
    arguments.addAll(List.of("-fPIC", mode, file, "-o", cleared(name)));
    project.run("cc", arguments.toArray());
    return project.path(name);
  }

  private Path cleared(String name) throws IOException {
    project.delete(name);
    Files.createDirectories(project.path(name).getParent());
    return project.path(name);
  }
}
