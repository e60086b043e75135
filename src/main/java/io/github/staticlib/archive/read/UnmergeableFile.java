package io.github.staticlib.archive.read;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.elf.ElfLayout;
import io.github.staticlib.objectfile.macho.MachOLayout;
import io.github.staticlib.support.BuildFailure;
import java.util.List;

/** Says what a file is that cannot be merged, and what to do about it. */
public record UnmergeableFile(String what, String remedy) {
  private static final String LINK_IT =
      "Name it in target_link_libraries instead, or use the static library.";
  private static final String FETCH_IT = "Build or download the file again.";
  private static final String CHECK_IT = "Name a static library or an object file instead.";

  public static final UnmergeableFile IMPORT_LIBRARY =
      new UnmergeableFile("an import library, which only refers to a shared library", LINK_IT);

  public static UnmergeableFile of(ByteView bytes) {
    return switch (FileKind.of(bytes)) {
      case SHARED_LIBRARY -> new UnmergeableFile("a shared library", LINK_IT);
      case IMPORT_LIBRARY -> IMPORT_LIBRARY;
      case LINKER_SCRIPT ->
          new UnmergeableFile("a linker script", "Name the archives that it lists.");
      default -> ofUnknown(bytes);
    };
  }

  /** Compiled resources lie among a project's objects, but no library needs them. */
  public static boolean isWindowsResource(ByteView bytes) {
    return bytes.startsWith("\0\0\0\0 \0\0\0\377\377\0\0\377\377");
  }

  public BuildFailure failure(String thing) {
    return new BuildFailure(thing + ": it is " + what + ".", remedy);
  }

  private static UnmergeableFile ofUnknown(ByteView bytes) {
    if (bytes.size() == 0) {
      return new UnmergeableFile("an empty file", FETCH_IT);
    }
    if (bytes.startsWith("version https://git-lfs")) {
      return new UnmergeableFile(
          "a Git LFS pointer, not the file itself", "Run git lfs install, then git lfs pull.");
    }
    if (bytes.size() < 8 && ArchiveReader.MAGIC.startsWith(bytes.text(0, bytes.size()))) {
      return new UnmergeableFile("a truncated archive", FETCH_IT);
    }
    if (bytes.startsWith("!<arch>\r\n")) {
      return new UnmergeableFile(
          "an archive whose line endings were converted",
          "Mark it as binary in .gitattributes, and check it out again.");
    }
    if (ElfLayout.matches(bytes) || MachOLayout.matches(bytes) || bytes.startsWith("MZ")) {
      return new UnmergeableFile("a program", CHECK_IT);
    }
    if (startsWithAny(bytes, List.of("PK\3\4", "\37\213", "\3757zXZ", "(\265/\375", "BZh"))) {
      return new UnmergeableFile("a compressed file", "Unpack it, and name the library inside.");
    }
    if (startsWithAny(bytes, List.of("\0asm", "<bigaf>", "\1\337", "\1\367"))) {
      return new UnmergeableFile(
          "WebAssembly or XCOFF code", "Only ELF, Mach-O, COFF and LLVM bitcode can be merged.");
    }
    return new UnmergeableFile("neither an archive nor an object", CHECK_IT);
  }

  private static boolean startsWithAny(ByteView bytes, List<String> prefixes) {
    return prefixes.stream().anyMatch(bytes::startsWith);
  }
}
