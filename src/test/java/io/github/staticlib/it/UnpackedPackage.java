package io.github.staticlib.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.support.Sha256;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.opentest4j.TestAbortedException;

/** A package, unpacked under a path with a space. The JDK and binutils read it, not the plugin. */
public final class UnpackedPackage {
  private final Setup setup;
  private final Path prefix;
  private final Path producer;

  private UnpackedPackage(Setup setup, Path prefix, Path producer) {
    this.setup = setup;
    this.prefix = prefix;
    this.producer = producer;
  }

  /** Also asserts that no generated file names the folder of the build. */
  static UnpackedPackage of(Setup setup, Path zip, Path producer) throws IOException {
    Path prefix = Folders.unzip(zip, setup.scratch());
    UnpackedPackage unpacked =
        new UnpackedPackage(
            setup, prefix, producer.startsWith(setup.root()) ? setup.root() : producer);
    for (String name : unpacked.matching(".*\\.(cmake|pc|json)")) {
      assertThat(unpacked.read(name))
          .as(name)
          .doesNotContain(FileTrees.slashed(setup.root().getParent()))
          .doesNotContain(FileTrees.slashed(setup.localRepository()));
    }
    return unpacked;
  }

  public Path prefix() {
    return prefix;
  }

  /** Every file, sorted, with forward slashes. */
  public List<String> files() throws IOException {
    return files("");
  }

  /** The files below a folder, such as {@code include}, relative to it. */
  public List<String> files(String folder) throws IOException {
    Path start = prefix.resolve(folder);
    return FileTrees.files(start).stream()
        .map(file -> FileTrees.slashed(start.relativize(file)))
        .sorted()
        .toList();
  }

  public String read(String name) throws IOException {
    return new String(Files.readAllBytes(prefix.resolve(name)), UTF_8);
  }

  /** The SHA-256 of each file. */
  public Map<String, String> digests() throws IOException {
    Map<String, String> digests = new TreeMap<>();
    for (String name : files()) {
      digests.put(
          name, Sha256.of(new String(Files.readAllBytes(prefix.resolve(name)), ISO_8859_1)));
    }
    return digests;
  }

  public Map<?, ?> manifest() throws IOException {
    return new Gson().fromJson(read(only("share/[^/]+/manifest\\.json")), Map.class);
  }

  public Path library() throws IOException {
    return prefix.resolve(manifest().get("library").toString());
  }

  /** The names of the library's members, in order. */
  public List<String> members() throws IOException {
    return binutil("ar", "t");
  }

  /** The global symbols that the members define, sorted, once for each definition. */
  public List<String> defined() throws IOException {
    return binutil("nm", "-g", "--defined-only", "--quiet", "-P").stream()
        .filter(line -> !line.isBlank() && !line.endsWith(":"))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .sorted()
        .toList();
  }

  /** A consumer that finds this package and links its plain target. */
  public Consumer consumer() throws IOException {
    Object name = manifest().get("packageName");
    return consumer(name.toString(), name + "::" + manifest().get("libraryName"));
  }

  /** A consumer with these arguments for {@code find_package}, and these targets. */
  public Consumer consumer(String find, String... targets) throws IOException {
    return new Consumer(setup, producer).prefix(this).finds(find).links(targets);
  }

  /** What a C consumer prints for an integer expression. */
  public String evaluate(String expression, String... headers) throws Exception {
    return consumer().printing(expression, headers).run();
  }

  /** Builds a C program with the flags that pkg-config gives, and returns its path. */
  public Path buildWithPkgConfig(Path source) throws IOException {
    Path flags = Files.createTempFile(setup.scratch(), "flags", ".txt");
    Files.writeString(
        flags,
        Tools.run(
            prefix,
            "pkg-config",
            "--with-path=" + prefix.resolve("lib/pkgconfig"),
            "--cflags",
            "--libs",
            manifest().get("packageName")));
    Path program = flags.resolveSibling(flags.getFileName() + ".exe");
    // The compiler reads quotes and backslashes in a response file as a shell would.
    Tools.run(prefix, "cc", source, "-o", program, "@" + flags);
    return program;
  }

  private List<String> matching(String pattern) throws IOException {
    return files().stream().filter(name -> name.matches(pattern)).toList();
  }

  private String only(String pattern) throws IOException {
    assertThat(matching(pattern)).as("%s among %s", pattern, files()).hasSize(1);
    return matching(pattern).get(0);
  }

  /** LLVM's tools read every platform's objects; the host's will do for its own. */
  private List<String> binutil(String name, String... options) throws IOException {
    Path program;
    try {
      program = Tools.find("llvm-" + name);
    } catch (TestAbortedException missing) {
      program = Tools.find(name);
    }
    Object[] arguments = Arrays.copyOf(options, options.length + 1, Object[].class);
    arguments[options.length] = library();
    return Tools.run(prefix, program.toString(), arguments).lines().toList();
  }
}
