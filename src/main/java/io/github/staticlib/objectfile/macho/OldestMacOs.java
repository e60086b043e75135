package io.github.staticlib.objectfile.macho;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.platform.Version;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads the deployment target that a linker has written into a dylib. */
public final class OldestMacOs {
  private static final int LC_VERSION_MIN_MACOSX = 0x24;
  private static final int LC_BUILD_VERSION = 0x32;
  private static final int PLATFORM_MACOS = 1;

  private OldestMacOs() {}

  /** Of a universal library, the oldest on which every slice loads. Empty for other systems. */
  public static Optional<Version> of(ByteView bytes) {
    if (!FatFile.matches(bytes) && !MachOLayout.matches(bytes)) {
      return Optional.empty();
    }
    List<Version> versions = new ArrayList<>();
    for (MachOLayout layout : MachOImage.slices(bytes)) {
      for (MachOLayout.Command command : layout.commands()) {
        ByteView fields = layout.content(command);
        if (command.type() == LC_VERSION_MIN_MACOSX) {
          versions.add(unpack(fields.i32(8)));
        } else if (command.type() == LC_BUILD_VERSION && fields.i32(8) == PLATFORM_MACOS) {
          versions.add(unpack(fields.i32(12)));
        }
      }
    }
    return versions.stream().max(Comparator.naturalOrder());
  }

  private static Version unpack(int packed) {
    int major = packed >>> 16;
    int minor = packed >> 8 & 0xff;
    int patch = packed & 0xff;
    return patch == 0 ? Version.of(major, minor) : Version.of(major, minor, patch);
  }
}
