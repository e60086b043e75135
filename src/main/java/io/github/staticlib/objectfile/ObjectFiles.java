package io.github.staticlib.objectfile;

import java.nio.ByteBuffer;
import java.util.Optional;

/** Recognises and reads relocatable objects. */
public final class ObjectFiles {
  private ObjectFiles() {}

  /**
   * Reads the buffer's remaining bytes, and keeps no reference to them.
   *
   * @return empty if they are not a relocatable object for one machine
   * @throws MalformedObjectException if they start like one, but are damaged
   */
  public static Optional<ObjectFile> read(ByteBuffer content) {
    ByteView bytes = ByteView.of(content);
    return formatOf(bytes)
        .map(
            format ->
                switch (format) {
                  case ELF -> ElfReader.read(new ElfLayout(bytes));
                  case MACH_O -> MachOReader.read(new MachOLayout(bytes));
                  case COFF -> CoffReader.read(bytes);
                  case BITCODE -> BitcodeReader.read(bytes);
                });
  }

  /** Looks at the header only. Empty for programs and shared libraries too. */
  public static Optional<ObjectFormat> formatOf(ByteView bytes) {
    if (ElfLayout.matches(bytes)) {
      return Optional.of(ObjectFormat.ELF)
          .filter(elf -> ElfLayout.fileType(bytes) == ElfLayout.ET_REL);
    }
    if (MachOLayout.matches(bytes)) {
      return Optional.of(ObjectFormat.MACH_O)
          .filter(machO -> MachOLayout.fileType(bytes) == MachOLayout.MH_OBJECT);
    }
    if (BitcodeReader.matches(bytes)) {
      return Optional.of(ObjectFormat.BITCODE);
    }
    return CoffReader.matches(bytes) ? Optional.of(ObjectFormat.COFF) : Optional.empty();
  }
}
