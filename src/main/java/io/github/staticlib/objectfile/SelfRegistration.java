package io.github.staticlib.objectfile;

import io.github.staticlib.objectfile.coff.CoffLayout;
import io.github.staticlib.objectfile.elf.ElfLayout;
import io.github.staticlib.objectfile.macho.MachOLayout;
import io.github.staticlib.objectfile.macho.MachOSections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells whether an object has an effect on a program that refers to none of its symbols. */
public final class SelfRegistration {

  /** Where compilers put plain code and data for ELF and COFF, and what describes those. */
  private static final Pattern ORDINARY =
      Pattern.compile(
          "\\.(text|[lst]?(data|rodata|bss)\\d?|[rpx]data|tls|eh_frame|gcc_except_table|sframe|toc|opd"
              + "|got2|ARM|MIPS|reginfo|gnu|note\\.gnu|tm_clone_table|debug\\w*|llvm\\w*|drectve"
              + "|sxdata|g(fids|iats|ljmp|ehcont)|chks64|rtc|voltbl|msvcjmc|00cfg|retplne)([.$].*)?");

  private static final Pattern ORDINARY_FOR_APPLE =
      Pattern.compile(
          "__(text|const|[cu]string|cfstring|data|bss|common|literal\\d+|\\w*coal\\w*|StaticInit"
              + "|eh_frame|compact_unwind|gcc_except_tab|thread_(vars|data|bss|ptrs)|\\w+_symbol_ptr"
              + "|(debug|apple|llvm)_\\w+|bitcode|cmdline|objc_(?!\\w*(cls|class|cat)list)\\w+)");

  private SelfRegistration() {}

  /**
   * Whether a section may be read without a symbol that leads to it: by the loader, as constructors
   * are, or as part of a table that the linker or its script gathers.
   */
  public static boolean isPossibleThrough(String section, ObjectFormat format) {
    return !(format == ObjectFormat.MACH_O ? ORDINARY_FOR_APPLE : ORDINARY)
        .matcher(section)
        .matches();
  }

  /** For ELF, only of the sections that are loaded. */
  public static List<String> sectionNames(ObjectFormat format, ByteView bytes) {
    return switch (format) {
      case ELF -> {
        ElfLayout elf = new ElfLayout(bytes);
        StringTable names = elf.sectionNames();
        yield IntStream.range(1, elf.sectionCount())
            .mapToObj(elf::section)
            .filter(section -> (section.flags() & ElfLayout.SHF_ALLOC) != 0)
            .map(section -> names.at(section.name()))
            .toList();
      }
      case COFF -> {
        CoffLayout coff = new CoffLayout(bytes);
        yield IntStream.rangeClosed(1, coff.sectionCount())
            .mapToObj(number -> coff.name(coff.section(number)))
            .toList();
      }
      case MACH_O -> MachOSections.names(new MachOLayout(bytes));
      case BITCODE -> List.of();
    };
  }
}
