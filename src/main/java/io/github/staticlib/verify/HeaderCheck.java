package io.github.staticlib.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.cmake.ConsumerProject;
import io.github.staticlib.headers.Header;
import io.github.staticlib.headers.ShippedHeaders;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.HeaderNames;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Preprocesses each shipped header on its own. Most failures are harmless: a header may be for
 * another platform, need another library, or refuse to be included alone. The only error is an
 * include of a file that the project has and the package lacks.
 */
final class HeaderCheck {
  private static final Pattern INCLUDES = Pattern.compile("#\\s*(include|import|embed)");
  private static final Pattern ONLY_CXX =
      Pattern.compile("(?i).*\\.(hh|hp|hpp|hxx|h\\+\\+|cuh|ipp|tpp|tcc|txx|icc)");
  private static final int MOST_LISTED = 20;

  /** One source includes this, to prove that the compiler's complaints are understood. */
  private static final String CANARY = "staticlib-absent.h";

  private final ShippedHeaders headers;
  private final ConsumerProject project;
  private final Path prefix;
  private final List<String> sources = new ArrayList<>();

  /** The project and the unpacked package lie side by side. */
  HeaderCheck(ShippedHeaders headers, ConsumerProject project, Path prefix) {
    this.headers = headers;
    this.project = project;
    this.prefix = prefix;
  }

  /** Adds the sources that verify.cmake looks for. It leaves out a language that is not enabled. */
  void writeSources() throws IOException {
    for (Map.Entry<String, Header> header : headers.files().entrySet()) {
      String path = header.getKey();
      if (needsCheck(path, header.getValue())) {
        addSources("../../" + includeFolder() + path, !ONLY_CXX.matcher(path).matches());
      }
    }
    if (!sources.isEmpty()) {
      addSources(CANARY, true);
    }
    project.write("headers.txt", String.join("\n", sources));
  }

  /** Tells whether the headers could be checked. */
  boolean run(String packageFile, Log log) throws IOException {
    if (sources.isEmpty()) {
      return true;
    }
    List<MissingInclude> complaints =
        project.attempt("headers").stream()
            .flatMap(line -> MissingInclude.parse(line).stream())
            .distinct()
            .toList();
    Set<String> faults = new TreeSet<>();
    for (MissingInclude complaint : complaints) {
      fault(complaint).ifPresent(faults::add);
    }
    if (!faults.isEmpty()) {
      throw new BuildFailure(
          "Headers in " + packageFile + " include project files that are not in the package:",
          String.join("\n", Words.first(MOST_LISTED, List.copyOf(faults))),
          "Install those files in CMake, or ship them at those paths with <headers>.");
    }
    if (complaints.stream().noneMatch(complaint -> complaint.name().equals(CANARY))) {
      log.warn(
          "The headers of %s were not checked: this compiler does not report a missing #include as GCC, Clang or MSVC do. Run Maven with -X to see its output."
              .formatted(packageFile));
      return false;
    }
    return true;
  }

  private void addSources(String included, boolean alsoAsC) throws IOException {
    for (String extension : alsoAsC ? List.of(".c", ".cpp") : List.of(".cpp")) {
      String name = "h/" + sources.size() + extension;
      project.write(name, "#include \"" + included + "\"\n");
      sources.add(name);
    }
  }

  private Optional<String> fault(MissingInclude complaint) throws IOException {
    int start = complaint.includer().lastIndexOf(includeFolder());
    if (start < 0) {
      return Optional.empty();
    }
    String includer =
        PathText.parse(complaint.includer().substring(start + includeFolder().length()))
            .map(path -> FileTrees.slashed(path.normalize()))
            .orElse("");
    Header header = headers.files().get(includer);
    Optional<Path> file = headers.projectFile(includer, complaint.name());
    // An adapter is often named like the header of the library that it wraps.
    if (header == null || file.isEmpty() || Files.isSameFile(header.source(), file.get())) {
      return Optional.empty();
    }
    return Optional.of(includer + " includes " + complaint.name() + ", which is " + file.get());
  }

  private boolean needsCheck(String path, Header header) throws IOException {
    String name = path.substring(path.lastIndexOf('/') + 1);
    boolean isHeader =
        !name.contains(".")
            || (HeaderNames.hasHeaderExtension(name) && !name.endsWith("modulemap"));
    Path file = prefix.resolve("include").resolve(path);
    // One that forwards to another adds nothing to the check of that one.
    return isHeader
        && !(header.text() != null && header.text().strip().lines().count() == 1)
        && Files.isRegularFile(file)
        && INCLUDES.matcher(Files.readString(file, ISO_8859_1)).find();
  }

  private String includeFolder() {
    return prefix.getFileName() + "/include/";
  }
}
