package io.github.staticlib.objectfile;

import io.github.staticlib.objectfile.coff.PeImports;
import io.github.staticlib.objectfile.elf.ElfDynamicSection;
import io.github.staticlib.objectfile.elf.ElfLayout;
import io.github.staticlib.objectfile.macho.FatFile;
import io.github.staticlib.objectfile.macho.MachODylib;
import io.github.staticlib.objectfile.macho.MachOLayout;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the loader reads from a shared library.
 *
 * @param soname ELF's soname or Mach-O's install name; null if there is none, as for every DLL
 * @param needed the libraries that it loads, as it names them
 * @param rpaths the folders that it asks the loader to search
 */
public record SharedLibrary(@Nullable String soname, List<String> needed, List<String> rpaths) {
  public SharedLibrary {
    needed = needed.stream().distinct().toList();
    rpaths = rpaths.stream().distinct().toList();
  }

  public static SharedLibrary read(Path file) throws IOException {
    return parse(file, SharedLibrary::read);
  }

  /** Whether it is a shared library that one of these processors can load. */
  public static boolean isFor(Path file, List<String> cpus) throws IOException {
    return parse(
        file,
        bytes -> {
          if (ElfLayout.matches(bytes)) {
            String cpu = new ElfLayout(bytes).cpu();
            return cpu == null || cpus.contains(cpu);
          }
          if (MachOLayout.matches(bytes) || FatFile.matches(bytes) || PeImports.matches(bytes)) {
            List<String> own = LinkedImage.read(bytes).cpus();
            return own.isEmpty() || !Collections.disjoint(own, cpus);
          }
          return false;
        });
  }

  /** The reader must keep no reference to the bytes. */
  public static <T> T parse(Path file, Function<ByteView, T> reader) throws IOException {
    try (MappedFile mapped = new MappedFile(file)) {
      // The loader's tables come before the debug information that makes a library larger.
      long length = Math.min(mapped.size(), MappedFile.MAX_PART_SIZE);
      return reader.apply(ByteView.of(mapped.borrow(0, length)));
    } catch (MalformedObjectException e) {
      throw new BuildFailure(
          "The shared library " + file + " cannot be read: " + e.getMessage() + ".",
          "Replace it with an intact copy.");
    }
  }

  /** Reads a library or a program, and throws {@link MalformedObjectException} for all else. */
  public static SharedLibrary read(ByteView bytes) {
    if (ElfLayout.matches(bytes)) {
      return ElfDynamicSection.read(bytes);
    }
    if (MachOLayout.matches(bytes) || FatFile.matches(bytes)) {
      return MachODylib.read(bytes);
    }
    if (PeImports.matches(bytes)) {
      return PeImports.read(bytes);
    }
    throw new MalformedObjectException("it is neither ELF nor Mach-O nor a DLL");
  }

  /** Whether a file for one processor starts like a shared library. */
  public static boolean matches(ByteView start) {
    if (ElfLayout.matches(start)) {
      return ElfLayout.fileType(start) == ElfLayout.ET_DYN;
    }
    if (MachOLayout.matches(start)) {
      return List.of(MachOLayout.MH_DYLIB, MachOLayout.MH_BUNDLE, MachOLayout.MH_DYLIB_STUB)
          .contains(MachOLayout.fileType(start));
    }
    return PeImports.matches(start) && PeImports.isDll(start);
  }
}
