package io.github.staticlib.shared.link;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.staticlib.closure.NeededLibraries.Library;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.incremental.UpToDate;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.SharedLibrary;
import io.github.staticlib.objectfile.elf.ElfLayout;
import io.github.staticlib.objectfile.elf.ElfLoading;
import io.github.staticlib.objectfile.elf.ElfRpath;
import io.github.staticlib.objectfile.macho.DylibLoads;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.request.SharedOptions;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import io.github.staticlib.zig.ZigExports;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Copies the linked files, and takes the build machine's RPATH and the symbols out of them. */
public final class PostLinkEdits {
  private static final Pattern OWN_FOLDER =
      Pattern.compile("(\\$\\{?ORIGIN}?|@loader_path)(/\\.?)?");

  private final LinkedLibrary linked;
  private final Platform platform;
  private final Path output;
  private final Path symbols;
  private final List<Path> localFolders;

  private PostLinkEdits(LinkedLibrary linked, ModuleInfo module) {
    this.linked = linked;
    platform = linked.project().platform();
    output = linked.folder().resolve("finished");
    symbols = linked.folder().resolve("symbols");
    localFolders =
        Stream.concat(
                Stream.of(
                    linked.project().sourceDirectory(),
                    module.baseDirectory(),
                    module.buildDirectory(),
                    Path.of(System.getProperty("java.home"))),
                linked.needed().stream().map(library -> requireNonNull(library.file().getParent())))
            .map(FileTrees::real)
            .toList();
  }

  /** {@code fileName} is the library's name in the jar. */
  public static FinishedLibrary finish(
      LinkedLibrary linked, String fileName, SharedOptions options, ModuleInfo module, Log log)
      throws IOException {
    return new PostLinkEdits(linked, module).finish(fileName, options, module, log);
  }

  private FinishedLibrary finish(String fileName, SharedOptions options, ModuleInfo module, Log log)
      throws IOException {
    boolean strip = options.strip();
    Path main = output.resolve(fileName);
    List<Library> libraries = new ArrayList<>(linked.needed());
    libraries.add(new Library(fileName, linked.file(), true));
    Stripper stripper = new Stripper(linked.project(), symbols);
    UpToDate check =
        new UpToDate(
            linked.folder().resolve("finished-state.json"),
            module,
            List.of(
                libraries, strip, strip && Stripper.isAble(linked.project()), linked.linkWords()),
            libraries.stream().map(Library::file).toList());
    if (!check.holds()) {
      FileTrees.delete(output);
      FileTrees.delete(symbols);
      for (Library library : libraries) {
        Path copy = output.resolve(library.name());
        AtomicFiles.copy(library.file(), copy);
        if (platform.isElf()) {
          cleanRpath(library, copy);
          if (copy.equals(main) && options.plainNames() && linked.byProject()) {
            bindToItself(copy);
          }
        } else if (isZigDylib() && library.builtHere()) {
          edit(copy, DylibLoads::removeRepeated);
        }
        if (strip && library.builtHere()) {
          stripper.strip(copy, library.file());
        }
      }
      if (isZigDylib()) {
        ZigExports.followLink(linked.linkWords(), linked.project().tree(), main);
      }
      check.done(
          Stream.concat(FileTrees.files(output).stream(), FileTrees.files(symbols).stream())
              .toList());
    }
    SortedMap<String, Path> stripped = new TreeMap<>();
    for (Path file : FileTrees.files(symbols)) {
      stripped.put(slashed(symbols.relativize(file)), file);
      // A library has another path in each run, so only its build id leads a debugger here.
      SharedLibrary.parse(file, ElfLoading::buildId)
          .ifPresent(
              id ->
                  stripped.put(
                      ".build-id/" + id.substring(0, 2) + "/" + id.substring(2) + ".debug", file));
    }
    if (strip) {
      explainStripping(stripped.isEmpty(), log);
    }
    return new FinishedLibrary(
        main,
        linked.needed().stream().map(library -> output.resolve(library.name())).toList(),
        !linked.needed().isEmpty()
            && SharedLibrary.read(main).rpaths().stream().anyMatch(OWN_FOLDER.asMatchPredicate()),
        stripped);
  }

  /** Changes a library of ours in memory. */
  static void edit(Path library, Consumer<ByteBuffer> change) throws IOException {
    byte[] bytes = Files.readAllBytes(library);
    try {
      change.accept(ByteBuffer.wrap(bytes));
    } catch (MalformedObjectException e) {
      throw new BuildFailure(
          "The linker has written %s in a form that the plugin cannot edit: %s."
              .formatted(library.getFileName(), e.getMessage()),
          "Use another version of the linker.");
    }
    AtomicFiles.writeIfChanged(library, bytes);
  }

  private boolean isZigDylib() {
    return platform.isApple() && linked.project().toolchain().isZig();
  }

  /**
   * JNA shows each library's exports to all that are loaded later. One with its own allocator is
   * left alone, as it would then free what the C library has allocated.
   */
  static void bindToItself(Path copy) throws IOException {
    if (LinkedImage.read(copy).exports().stream()
        .noneMatch(HidingCheck.ALLOCATOR.asMatchPredicate())) {
      patch(copy, ElfRpath::searchItselfFirst);
    }
  }

  private void explainStripping(boolean nothingKept, Log log) {
    if (!Stripper.isAble(linked.project())) {
      String effect =
          linked.byProject()
              ? "<strip> does not apply to " + linked.fileName() + ", which the project links"
              : linked.fileName() + " is stripped by the linker, and its symbols are lost";
      log.warn(
          "%s, because there is no strip program for %s. Put llvm-strip on the PATH."
              .formatted(effect, platform.classifier()));
    } else if (nothingKept) {
      log.info(
          "No symbols are attached, because " + linked.fileName() + " has no debug information.");
    }
  }

  /** A dylib is signed, so there the project's targets are given the right RPATH to begin with. */
  private void cleanRpath(Library library, Path copy) throws IOException {
    SharedLibrary read = SharedLibrary.read(copy);
    boolean ownFolderFirst =
        read.rpaths().stream().limit(1).anyMatch(OWN_FOLDER.asMatchPredicate());
    // The main library may also open one by name. A vendor's that will find them keeps its bytes.
    boolean needsShipped =
        (library.builtHere() || !ownFolderFirst)
            && linked.needed().stream()
                .anyMatch(
                    other ->
                        read.needed().contains(other.name())
                            || library.file().equals(linked.file()));
    List<String> kept =
        read.rpaths().stream().filter(folder -> !isLocal(folder, library, needsShipped)).toList();
    boolean allKept = kept.equals(read.rpaths());
    // Ours are rewritten even so: CMake pads with empty entries, which mean the current folder.
    if (library.builtHere() || !allKept) {
      String rpath =
          Stream.concat(allKept ? Stream.empty() : Stream.of("$ORIGIN"), kept.stream())
              .distinct()
              .collect(joining(":"));
      patch(copy, elf -> ElfRpath.replace(elf, rpath));
    }
    // With a RUNPATH, a vendor's library would not inherit our folder, and ours would not pass it
    // on. Only the java program's RPATH leads to the libraries of the JDK that will run.
    if (needsShipped || (library.builtHere() && read.needed().contains(BinaryCheck.AWT_LIBRARY))) {
      patch(copy, ElfRpath::searchTheProgramsToo);
    }
  }

  private static void patch(Path copy, Function<ElfLayout, List<ElfRpath.Patch>> change)
      throws IOException {
    List<ElfRpath.Patch> patches =
        SharedLibrary.parse(copy, bytes -> change.apply(new ElfLayout(bytes)));
    try (RandomAccessFile file = new RandomAccessFile(copy.toFile(), "rw")) {
      for (ElfRpath.Patch patch : patches) {
        file.seek(patch.offset());
        file.write(patch.content());
      }
    }
  }

  private boolean isLocal(String entry, Library library, boolean needsShipped) {
    String relative = entry.replaceFirst("^\\$\\{?ORIGIN}?", ".");
    Optional<Path> folder = PathText.parse(relative);
    if (folder.isEmpty()) {
      return false;
    }
    if (!relative.equals(entry)) {
      // From the folder that the loader extracts to, such a way would lead into the shared
      // temporary one.
      return !relative.equals(".")
          && (needsShipped
              || (library.builtHere()
                  && Files.isDirectory(
                      FileTrees.real(library.file()).resolveSibling(folder.get()))));
    }
    return folder.get().isAbsolute()
        && FileTrees.isUnderAny(
            FileTrees.real(folder.get()),
            library.builtHere() ? localFolders : List.of(FileTrees.real(linked.project().tree())));
  }
}
