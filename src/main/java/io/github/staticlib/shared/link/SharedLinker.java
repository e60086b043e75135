package io.github.staticlib.shared.link;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.bundle.Merged;
import io.github.staticlib.bundle.RuntimeNeeds;
import io.github.staticlib.closure.NeededLibraries;
import io.github.staticlib.consumer.ConsumerBuild;
import io.github.staticlib.dependency.Dependencies;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.incremental.BuildTree;
import io.github.staticlib.incremental.StateFile;
import io.github.staticlib.incremental.UpToDate;
import io.github.staticlib.linker.Linker;
import io.github.staticlib.linker.Linkers;
import io.github.staticlib.objectfile.ObjectFormat;
import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.objectfile.coff.PeExports;
import io.github.staticlib.objectfile.elf.ElfImage;
import io.github.staticlib.objectfile.elf.ElfLayout;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.SharedOptions;
import io.github.staticlib.support.Template;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Links a shared library from the merged one. */
public final class SharedLinker {
  /** Clang leaves these to the program, and the JVM was not built with a sanitizer. */
  private static final Pattern OF_A_SANITIZER = Pattern.compile("__(hwa|a|t|ub)san_");

  private final BuildRequest request;
  private final Merged merged;
  private final SharedOptions options;
  private final Path folder;
  private final Platform platform;
  private final Linker linker;

  public SharedLinker(BuildRequest request, Merged merged, SharedOptions options, Path folder) {
    this.request = request;
    this.merged = merged;
    this.options = options;
    this.folder = folder;
    platform = merged.layout().platform();
    linker = Linkers.of(platform, merged.project().toolchain().isZig());
  }

  /** The symbols to export are spelled as in the object files. */
  public LinkedLibrary link(List<String> symbols) throws IOException {
    String name = platform.sharedLibraryName(merged.layout().libraryName());
    Path output = folder.resolve("linked").resolve(name);
    ProjectFlags flags = ProjectFlags.of(merged.project());
    Linker.ExportList exports = linker.exportList(symbols.stream().map(RawNames::decode).toList());
    Path exportList = folder.resolve(exports.fileName());
    AtomicFiles.writeIfChanged(exportList, exports.content());
    LinkedLibrary linked =
        new LinkedLibrary(
            merged.project(),
            output,
            name,
            sharedLibraries(),
            LinkInputs.of(merged),
            List.of("-exported_symbols_list", slashed(exportList)),
            false,
            folder);
    Path warnings = folder.resolve("warnings.json");
    UpToDate check =
        new UpToDate(
            folder.resolve("state.json"),
            request.module(),
            List.of(
                symbols,
                String.valueOf(options.staticRuntime()),
                strip(),
                options.linkWhole(),
                flags,
                BuildTree.cmakeEnvironment(request.host())),
            inputs(flags),
            Set.of(merged.libraryFile()));
    flags.warning().ifPresent(request.log()::warn);
    if (!check.holds()) {
      request.log().info("Linking " + name + " with " + Words.count(symbols.size(), "export"));
      Path file = run(symbols, slashed(exportList), flags, linked);
      FileTrees.delete(folder.resolve("linked"));
      AtomicFiles.copy(file, output);
      if (platform.isWindows() && options.plainNames()) {
        // The linker has added all that is marked dllexport, in private dependencies too.
        Set<String> names = symbols.stream().map(platform::functionName).collect(toSet());
        PostLinkEdits.edit(output, bytes -> PeExports.keepOnly(names, bytes));
      }
      if (Files.isRegularFile(Stripper.programDatabase(file))) {
        AtomicFiles.copy(Stripper.programDatabase(file), Stripper.programDatabase(output));
      }
      StateFile.write(
          warnings,
          platform.isElf()
              ? HidingCheck.warnings(linked, merged, options.plainNames())
              : List.of());
      check.done(List.of(output, warnings));
    }
    StateFile.read(warnings, String[].class).stream()
        .flatMap(Arrays::stream)
        .forEach(request.log()::warn);
    return linked;
  }

  private List<Path> inputs(ProjectFlags flags) throws IOException {
    List<Path> inputs = new ArrayList<>(FileTrees.files(merged.packageDirectory().resolve("lib")));
    inputs.addAll(merged.closure().excluded());
    inputs.addAll(merged.project().toolchain().compilers());
    inputs.addAll(merged.project().model().inputs());
    inputs.addAll(flags.files(request.host()));
    for (NativePackage dependency : merged.dependencies().packages()) {
      inputs.addAll(FileTrees.files(dependency.prefix().resolve("lib")));
    }
    return inputs;
  }

  private Path run(
      List<String> symbols, String exportList, ProjectFlags flags, LinkedLibrary linked)
      throws IOException {

    ConsumerBuild user = new ConsumerBuild(merged, folder.resolve("p"));

    user.project().write("project-flags.cmake", flags.script());
    Linker.SharedLink link =
        new Linker.SharedLink(
            exportList,
            strip(),
            staticRuntime(),
            runsCodeOnTheStack(linked.inputs()),
            flags.text());
    List<String> linkOptions = new ArrayList<>(linker.sharedLibraryOptions(link));
    // A linker takes from an archive only what is asked for. On Windows the .def file does that.
    if (!platform.isWindows()) {
      String required =
          symbols.stream()
              .map(symbol -> linker.require(RawNames.decode(symbol)) + "\n")
              .collect(joining());
      linkOptions.add("@" + slashed(user.project().write("required.rsp", required)));
    }
    if (platform.isElf()) {
      linkOptions.addAll(elfOptions(flags));
    }
    user.configure(
        merged.packageDirectory(),
        Template.text(SharedLinker.class, "shared.cmake"),
        asksForStaticCxxRuntime(),
        Map.of(
            "EXPORT_LIST", exportList,
            "FILE_NAME", linked.fileName(),
            "RUN_PATH", linker.ownFolder(),
            "LINK_OPTIONS", String.join(";", linkOptions),
            "LINK_WHOLE", Boolean.toString(options.linkWhole())));
    return user.link("shared", "The library " + linked.fileName() + " does not link");
  }

  private List<String> elfOptions(ProjectFlags flags) {
    List<String> more = new ArrayList<>();
    if (options.plainNames()) {
      // JNA shows each library's exports to all that are loaded later.
      more.add("LINKER:-Bsymbolic");
    }
    if (merged.library().unresolved().stream()
            .anyMatch(name -> OF_A_SANITIZER.matcher(name).lookingAt())
        && !merged.project().toolchain().isZig()
        && !Linker.allowsUnresolved(flags.text())) {
      more.add("$<$<OR:$<LINK_LANG_AND_ID:C,Clang>,$<LINK_LANG_AND_ID:CXX,Clang>>:-shared-libsan>");
    }
    return more;
  }

  /** Whether the C++ runtime becomes a part of the library. */
  public boolean takesInCxxRuntime() {
    if (platform.isMsvc()) {
      return RuntimeNeeds.cxx(merged.closure(), merged.library())
          && !requireNonNullElse(merged.closure().msvcRuntime(), "DLL").contains("DLL");
    }
    return merged.project().toolchain().isZig()
        ? RuntimeNeeds.cxx(merged.closure(), merged.library())
        : asksForStaticCxxRuntime() && !platform.isApple();
  }

  private boolean asksForStaticCxxRuntime() {
    return RuntimeNeeds.cxx(merged.closure(), merged.library())
        && (staticRuntime()
            || ProjectFlags.of(merged.project()).text().contains("-static-libstdc++"));
  }

  /** A MinGW DLL would otherwise need runtime DLLs that no user's Windows has. */
  private boolean staticRuntime() {
    return requireNonNullElse(options.staticRuntime(), platform.abi() == Platform.Abi.MINGW);
  }

  private Linker.Strip strip() {
    if (!options.strip()) {
      return Linker.Strip.NEVER;
    }
    return Stripper.isAble(merged.project()) ? Linker.Strip.AFTERWARDS : Linker.Strip.NOW;
  }

  private static boolean runsCodeOnTheStack(LinkInputs inputs) throws IOException {
    List<LinkInputs.Place> asking = new ArrayList<>();
    inputs.forEachObject(
        (place, object, content) -> {
          if (object.format() == ObjectFormat.ELF
              && ElfImage.asksForExecutableStack(new ElfLayout(content))) {
            asking.add(place);
          }
        });
    return !asking.isEmpty();
  }

  /** In load order. */
  private List<NeededLibraries.Library> sharedLibraries() {
    List<Path> files = new ArrayList<>();
    for (Dependencies.Entry entry : merged.dependencies().linkedBy(merged.manifest())) {
      for (String path : entry.manifest().sharedLibraries()) {
        files.add(entry.unpacked().prefix().resolve(path));
      }
    }
    for (String path : merged.manifest().sharedLibraries()) {
      files.add(merged.packageDirectory().resolve(path));
    }
    Map<String, NeededLibraries.Library> byName = new LinkedHashMap<>();
    for (Path file : files) {
      String name = file.getFileName().toString();
      byName.put(name, new NeededLibraries.Library(name, file, false));
    }
    return List.copyOf(byName.values());
  }
}
