package io.github.staticlib.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.archive.merge.MergeRequest;
import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.archive.merge.Merger;
import io.github.staticlib.archive.write.ArchiveLayout;
import io.github.staticlib.objectfile.Workbench;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.RecordingLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder in which a test compiles objects, merges them into {@code out.a} and links that. */
public abstract class MergeFixture {
  public @TempDir Path folder;
  public Workbench bench;
  public Toolchain toolchain = Toolchain.GNU;
  List<Path> omitted = List.of();
  List<String> exports = List.of();
  Set<String> kept = Set.of();
  SharedLinks sharedLinks = SharedLinks.NONE;
  boolean own;
  boolean failOnDuplicates = true;
  Demangler demangler =
      symbols -> {
        throw new AssertionError("Nothing needs demangling: " + symbols);
      };

  @BeforeEach
  void openBench() {
    bench = new Workbench(folder);
  }

  /** Turns {@code name.c} into {@code name.o}. */
  void compile(String file, String source) throws IOException {
    bench.compile(toolchain.compiler, file, source);
  }

  /** An input with a leading {@code +} is whole, and one with {@code =} is direct. */
  MergedLibrary merge(String... inputs) throws IOException {
    return merge(toolchain.platform(), inputs);
  }

  MergedLibrary merge(Platform platform, String... inputs) throws IOException {
    List<MergeInput> files = new ArrayList<>();
    for (String input : inputs) {
      boolean whole = input.startsWith("+");
      boolean direct = input.startsWith("=");
      String name = input.substring(whole || direct ? 1 : 0);
      files.add(new MergeInput(folder.resolve(name), name, "from the test", whole, direct, own));
    }
    return Merger.merge(
        new MergeRequest(
            files,
            omitted,
            platform,
            failOnDuplicates,
            exports,
            kept,
            sharedLinks,
            "org.acme:demo:1:demo",
            output()),
        demangler,
        new RecordingLog(),
        file -> Optional.empty());
  }

  Path output() {
    return folder.resolve("out.a");
  }

  /** Links a program against the library, and returns the program's bytes. */
  String link(MergedLibrary library, String source) throws IOException {
    compile("main.c", source);
    StringBuilder command = new StringBuilder(toolchain.linker);
    for (String anchor : library.anchors()) {
      command.append(' ').append(toolchain.undefinedOption).append(anchor);
    }
    bench.run(command + " main.o out.a");
    return text(toolchain.platform().isWindows() ? "app.exe" : "app");
  }

  String text(String file) throws IOException {
    return Files.readString(folder.resolve(file), ISO_8859_1);
  }

  void write(String file, String bytes) throws IOException {
    Files.writeString(folder.resolve(file), bytes, ISO_8859_1);
  }

  /** Lines such as {@code crc32 in crc32.o}, as LLVM reads them from an archive's index. */
  List<String> index(String archive) {
    return bench
        .run("llvm-nm --print-armap --quiet " + archive)
        .lines()
        .dropWhile(line -> !line.equals("Archive map"))
        .skip(1)
        .takeWhile(line -> !line.isEmpty())
        .toList();
  }

  static List<String> names(MergedLibrary library) {
    return library.inputs().stream()
        .flatMap(input -> input.members().stream())
        .map(MergedLibrary.Member::name)
        .toList();
  }

  /** One member of an archive that a test writes by hand. */
  static String member(String nameField, String content) {
    byte[] header = ArchiveLayout.fixedHeader(nameField, "644", content.length());
    return new String(header, ISO_8859_1) + content + "\n".repeat(content.length() % 2);
  }
}
