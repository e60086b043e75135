package io.github.staticlib.closure;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.Objects.requireNonNull;

import io.github.staticlib.archive.read.FileKind;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.host.WindowsSdk;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.objectfile.SharedLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells whether a path belongs to the system, to the project or to a native dependency. */
public final class PathOwners {
  private static final Pattern SYSTEM_RUNTIME =
      Pattern.compile(
          "(?i)(lib)?(c|c_nonshared|m|m-[\\d.]+|mvec|pthread|winpthread|dl|rt|util|resolv|anl|atomic|unwind|ssp|mingw\\w*|moldname"
              + "|msvcrtd?|msvcprtd?|ucrt\\w*|vcruntimed?|cmtd?|cpmtd?|oldnames|clang_rt\\..*|[altm]san|ubsan)");
  private static final Pattern RUNTIME =
      Pattern.compile("stdc\\+\\+|supc\\+\\+|c\\+\\+(abi|_static|_shared)?|gcc(_eh|_s)?");

  private final List<Path> systemLibraries;
  private final List<Path> own;
  private final List<NativePackage> packages;
  private final Path tree;

  /** Thousands of inputs lie in a few folders. */
  private final Map<Path, Path> realFolders = new HashMap<>();

  PathOwners(ConfiguredProject project, ClosureRequest request) {
    systemLibraries = project.toolchain().systemLinkDirectories();
    packages = request.packages();
    tree = FileTrees.real(project.tree());
    own =
        List.of(
            tree,
            FileTrees.real(request.baseDirectory()),
            FileTrees.real(project.sourceDirectory()));
  }

  List<Path> systemLibraries() {
    return systemLibraries;
  }

  /**
   * Whether the linker searches this folder by default. The project's folders never count, even in
   * LIBRARY_PATH.
   */
  boolean isSystemFolder(Path folder) {
    return systemLibraries.contains(FileTrees.real(folder)) && !isOwn(folder);
  }

  public boolean isSystemFile(Path file) {
    return isSystemFolder(requireNonNull(file.getParent()))
        || isSystemFolder(requireNonNull(FileTrees.real(file).getParent()));
  }

  /** As {@link #isSystemFile}, with subfolders such as {@code /usr/lib/llvm-14/lib}. */
  boolean isBelowSystem(Path file) {
    return !isOwn(file) && FileTrees.isUnderAny(FileTrees.real(file), systemLibraries);
  }

  /**
   * A vendor's {@code libutil.a} is not a runtime library, so the short names count only in the
   * system's folders.
   */
  boolean isRuntime(Path file) {
    String stem = LibraryNames.stem(file);
    return RUNTIME.matcher(stem).matches()
        || (SYSTEM_RUNTIME.matcher(stem).matches() && isBelowSystem(file))
        || (!isOwn(file) && packageOf(file).isEmpty() && WindowsSdk.provides(file));
  }

  /**
   * The name under which another system has a library: {@code libz.so} for {@code libz.so.1.2.13},
   * or else the one that programs load it by.
   */
  public Path linkName(Path file) throws IOException {
    String name = file.getFileName().toString();
    if (!name.matches(".*\\.so(\\.\\d+)+|.*-[\\d.]+\\.so")
        || !Files.isRegularFile(file)
        || FileKind.of(file) != FileKind.SHARED_LIBRARY) {
      return file;
    }
    Path plain =
        file.resolveSibling(name.replaceFirst("(-[\\d.]+(?=\\.so$))?\\.so[\\d.]*$", ".so"));
    if (FileTrees.real(plain).equals(FileTrees.real(file))) {
      return plain;
    }
    return Optional.ofNullable(SharedLibrary.read(file).soname())
        .filter(soname -> !name.endsWith(".so"))
        .flatMap(PathText::parse)
        .map(file::resolveSibling)
        .orElse(file);
  }

  public boolean isOwn(Path path) {
    return FileTrees.isUnderAny(FileTrees.real(path), own);
  }

  public boolean isDependency(Path path) {
    return packageOf(path).isPresent();
  }

  Optional<NativePackage> packageOf(Path path) {
    if (packages.isEmpty()) {
      return Optional.empty();
    }
    Path real = FileTrees.real(path);
    return packages.stream()
        .filter(each -> real.startsWith(FileTrees.real(each.prefix())))
        .findFirst();
  }

  /** A name for messages and the manifest; absolute only for a file outside the project. */
  public String label(Path file) {
    Path real =
        realFolders
            .computeIfAbsent(requireNonNull(file.getParent()), FileTrees::real)
            .resolve(file.getFileName());
    Optional<NativePackage> dependency = packageOf(file);
    if (dependency.isPresent()) {
      return dependency.get().id() + "/" + file.getFileName();
    }
    for (Path root : own) {
      if (real.startsWith(root)) {
        return slashed(root.relativize(real));
      }
    }
    return slashed(file);
  }
}
