package io.github.staticlib.bundle;

import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.archive.read.LibraryReader;
import io.github.staticlib.closure.Input;
import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Takes the project's own objects out of the merged library, under plain names. */
public final class PlainObjects {
  private PlainObjects() {}

  public static void extract(Path library, List<Input> inputs, MergedLibrary merged, Path folder)
      throws IOException {
    Map<String, String> originalNames = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).own()) {
        for (MergedLibrary.Member member : merged.inputs().get(i).members()) {
          originalNames.put(member.name(), member.originalName());
        }
      }
    }
    FileTrees.delete(folder);
    Files.createDirectories(folder);
    Set<String> taken = new HashSet<>();
    LibraryReader.forEachMember(
        library,
        (name, object, content) -> {
          String original = originalNames.get(name);
          if (original != null) {
            Path file = folder.resolve(plainName(original, taken));
            try (FileChannel out =
                FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
              while (content.hasRemaining()) {
                out.write(content);
              }
            }
          }
        });
  }

  /**
   * {@code foo.cpp.o} becomes {@code foo.o}, or {@code foo-2.o} if that is taken in any case of
   * letters.
   */
  static String plainName(String member, Set<String> taken) {
    String name = member.replaceFirst(".*[/\\\\]", "");
    String extension = name.endsWith(".obj") ? ".obj" : ".o";
    String stem =
        name.replaceFirst(
            "(?i)(\\.(c|cc|cp|cpp|cxx|c\\+\\+|m|mm|s|sx|asm|cu|f|f90))?\\.(o|obj)$", "");
    String plain = stem + extension;
    for (int copy = 2; !taken.add(plain.toLowerCase(Locale.ROOT)); copy++) {
      plain = stem + "-" + copy + extension;
    }
    return plain;
  }
}
