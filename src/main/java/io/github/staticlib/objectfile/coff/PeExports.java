package io.github.staticlib.objectfile.coff;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.Cpus;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.objectfile.LoadedImage;
import io.github.staticlib.objectfile.ObjectFormat;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads and limits the names that a DLL exports. */
public final class PeExports {
  private static final int EXPORT_DIRECTORY = 0;

  private PeExports() {}

  public static LinkedImage read(ByteView bytes) {
    Set<String> exports = new HashSet<>();
    LoadedImage image = PeImports.image(bytes);
    long address = PeImports.directory(bytes, EXPORT_DIRECTORY);
    long count = address == 0 ? 0 : image.from(address).u32(24);
    if (count > 0) {
      ByteView names = image.from(image.from(address).u32(32)).table(0, count, 4);
      for (long at = 0; at < names.size(); at += 4) {
        exports.add(LoadedImage.fileName(image.from(names.u32(at))));
      }
    }
    List<String> cpus = Stream.ofNullable(Cpus.ofCoff(PeImports.fileHeader(bytes).u16(0))).toList();
    return new LinkedImage(ObjectFormat.COFF, cpus, exports, List.of(), Map.of(), false);
  }

  /** Takes all other names out of the DLL's sorted table, in place. The names are raw. */
  public static void keepOnly(Set<String> kept, ByteBuffer file) {
    ByteView bytes = ByteView.of(file);
    LoadedImage image = PeImports.image(bytes);
    ByteView directory = image.from(PeImports.directory(bytes, EXPORT_DIRECTORY));
    ByteView names = image.from(directory.u32(32)).table(0, directory.u32(24), 4);
    ByteView ordinals = image.from(directory.u32(36)).table(0, directory.u32(24), 2);
    ByteView addresses = image.from(directory.u32(28)).table(0, directory.u32(20), 4);
    int count = 0;
    for (long i = 0; i < names.size() / 4; i++) {
      if (kept.contains(image.from(names.u32(4 * i)).terminatedText(0))) {
        names.buffer().putInt(4 * count, names.i32(4 * i));
        ordinals.buffer().putShort(2 * count, (short) ordinals.u16(2 * i));
        count++;
      } else {
        addresses.slice(4L * ordinals.u16(2 * i), 4).buffer().putInt(0);
      }
    }
    directory.buffer().putInt(24, count);
  }
}
