package io.github.staticlib.shared.link;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.staticlib.cmake.ProjectTools;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.objectfile.SharedLibrary;
import io.github.staticlib.objectfile.elf.ElfLayout;
import io.github.staticlib.objectfile.elf.ElfStripper;
import io.github.staticlib.platform.Platform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Moves a library's debug information and local symbols into a folder.
 *
 * <p>For ELF and MinGW, what is kept is the library as it was linked: it has the same build id and
 * addresses, and every debugger reads it.
 */
record Stripper(ConfiguredProject project, Path folder) {
  /** If not, only the linker can strip, and nothing is kept. */
  static boolean isAble(ConfiguredProject project) {
    Platform platform = project.platform();
    return platform.isMsvc()
        || platform.isElf()
        || isStrippedAlready(project)
        || program(project).isPresent();
  }

  /** Microsoft's linkers and Zig put the debug information here, not into the library. */
  static Path programDatabase(Path library) {
    return library.resolveSibling(
        library.getFileName().toString().replaceFirst("\\.[^.]*$", "") + ".pdb");
  }

  void strip(Path copy, Path original) throws IOException {
    Platform platform = project.platform();
    Path kept = folder.resolve(copy.getFileName() + ".debug");
    Path database = programDatabase(original);
    Optional<Path> program = program(project);
    if (platform.isElf()) {
      stripElf(copy, kept);
    } else if (platform.isWindows() && Files.isRegularFile(database)) {
      AtomicFiles.copy(database, folder.resolve(database.getFileName()));
    } else if (!platform.isMsvc() && program.isPresent() && !isStrippedAlready(project)) {
      Optional<Path> dsymutil =
          platform.isApple()
              ? ProjectTools.find(project, "dsymutil", program.get())
              : Optional.empty();
      if (dsymutil.isPresent()) {
        // A dylib only points at the objects that hold its debug information.
        Files.createDirectories(folder);
        run(dsymutil.get(), copy, "-o", folder.resolve(copy.getFileName() + ".dSYM").toString());
      } else {
        AtomicFiles.copy(copy, kept);
      }
      run(program.get(), copy, stripOptions(program.get()));
    }
  }

  private String[] stripOptions(Path program) {
    if (project.platform().isApple()) {
      return new String[] {"-x", "-S"};
    }
    // Without -p, GNU strip writes the time into a DLL. LLVM's does not, and refuses the option.
    return FileTrees.real(program).getFileName().toString().contains("llvm")
        ? new String[0]
        : new String[] {"-p"};
  }

  /** Outside its debugging configurations, Zig's link leaves nothing to take out. */
  private static boolean isStrippedAlready(ConfiguredProject project) {
    return project.toolchain().isZig() && !project.buildType().matches("(?i).*deb.*");
  }

  private static void stripElf(Path copy, Path kept) throws IOException {
    Optional<ByteBuffer> stripped =
        SharedLibrary.parse(
            copy,
            bytes ->
                Optional.of(new ElfStripper(new ElfLayout(bytes)))
                    .filter(ElfStripper::hasWork)
                    .map(stripper -> stripper.strip(kept.getFileName().toString())));
    if (stripped.isPresent()) {
      AtomicFiles.copy(copy, kept);
      AtomicFiles.write(
          copy,
          temporary -> {
            try (FileChannel out = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
              while (stripped.get().hasRemaining()) {
                out.write(stripped.get());
              }
            }
          });
    }
  }

  private void run(Path program, Path library, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(List.of(options));
    command.add(library.toString());
    ProjectTools.run(
        project, program.getFileName() + " failed on " + library.getFileName(), command);
  }

  /**
   * In a cross build CMake falls back on the host's strip, which knows no other system's format.
   */
  private static Optional<Path> program(ConfiguredProject project) {
    String nativeHost = project.platform().isApple() ? "Darwin" : "Windows";
    return PathText.parse(project.report().value("jni", "STRIP"))
        .filter(Files::isRegularFile)
        .filter(
            program ->
                !program.getFileName().toString().matches("strip(\\.exe)?")
                    || project.report().value("jni", "HOST").equals(nativeHost))
        .or(
            () ->
                project.toolchain().compilers().stream()
                    .findFirst()
                    .flatMap(compiler -> ProjectTools.find(project, "llvm-strip", compiler)));
  }
}
