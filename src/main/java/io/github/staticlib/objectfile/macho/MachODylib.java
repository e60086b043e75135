package io.github.staticlib.objectfile.macho;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.LoadedImage;
import io.github.staticlib.objectfile.SharedLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the load commands of a dylib; of a fat one, those of all slices together. */
public final class MachODylib {
  private static final int LC_LOAD_DYLIB = 0xc;
  private static final int LC_ID_DYLIB = 0xd;
  private static final int LC_LAZY_LOAD_DYLIB = 0x20;
  private static final int LC_LOAD_WEAK_DYLIB = 0x80000018;
  private static final int LC_RPATH = 0x8000001c;
  private static final int LC_REEXPORT_DYLIB = 0x8000001f;
  private static final int LC_LOAD_UPWARD_DYLIB = 0x80000023;

  /** The commands that name a library to load. Symbols refer to one by its place among these. */
  static final Set<Integer> LOADS =
      Set.of(
          LC_LOAD_DYLIB,
          LC_LAZY_LOAD_DYLIB,
          LC_LOAD_WEAK_DYLIB,
          LC_REEXPORT_DYLIB,
          LC_LOAD_UPWARD_DYLIB);

  private final List<String> installNames = new ArrayList<>();
  private final List<String> needed = new ArrayList<>();
  private final List<String> rpaths = new ArrayList<>();

  private MachODylib() {}

  public static SharedLibrary read(ByteView bytes) {
    MachODylib dylib = new MachODylib();
    MachOImage.slices(bytes).forEach(dylib::add);
    String installName = dylib.installNames.isEmpty() ? null : dylib.installNames.get(0);
    return new SharedLibrary(installName, dylib.needed, dylib.rpaths);
  }

  private void add(MachOLayout machO) {
    for (MachOLayout.Command command : machO.commands()) {
      ByteView fields = machO.content(command);
      if (command.type() == LC_ID_DYLIB) {
        installNames.add(pathIn(fields));
      } else if (command.type() == LC_RPATH) {
        rpaths.add(pathIn(fields));
      } else if (LOADS.contains(command.type())) {
        needed.add(pathIn(fields));
      }
    }
  }

  static String pathIn(ByteView command) {
    return LoadedImage.fileName(command.from(command.u32(8)));
  }
}
