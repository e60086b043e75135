package io.github.staticlib.shared.link;

import io.github.staticlib.archive.read.LibraryReader;
import io.github.staticlib.bundle.Merged;
import io.github.staticlib.closure.Input;
import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.ObjectFormat;
import io.github.staticlib.objectfile.Symbol;
import io.github.staticlib.objectfile.elf.ElfImage;
import io.github.staticlib.objectfile.elf.ElfLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The objects and archives that a library was linked from. They are read only to explain it. */
public record LinkInputs(List<Path> files) {
  /** An object: a file of its own, or a member of an archive. */
  public record Place(Path file, String member) {
    public boolean inArchive() {
      return !file.toString().matches("(?i).*\\.(o|obj|lo)");
    }

    public String label() {
      return file.getFileName() + (inArchive() ? "(" + member + ")" : "");
    }
  }

  /** How far a symbol can be seen. */
  public enum Linkage {
    GLOBAL,
    HIDDEN,
    STATIC
  }

  /** Where a symbol is defined. */
  public record Definition(Place place, Linkage linkage) {}

  /** Must not keep the content. */
  @FunctionalInterface
  public interface Visitor {
    void visit(Place place, ObjectFile object, ByteView content);
  }

  /** Those of the merged library, and the native dependencies that it links. */
  public static LinkInputs of(Merged merged) {
    return new LinkInputs(
        Stream.concat(
                merged.closure().inputs().stream().map(Input::file),
                merged.dependencies().linkedBy(merged.manifest()).stream()
                    .map(each -> each.unpacked().library()))
            .toList());
  }

  public void forEachObject(Visitor visitor) throws IOException {
    for (Path file : files) {
      if (Files.isRegularFile(file)) {
        LibraryReader.forEachMember(
            file,
            (member, object, content) ->
                visitor.visit(new Place(file, member), object, ByteView.of(content)));
      }
    }
  }

  /** The first global definition of each, or else a static one, which is known for ELF only. */
  public Map<String, Definition> definitions(Predicate<String> wanted) throws IOException {
    Map<String, Definition> globals = new HashMap<>();
    Map<String, Definition> all = new HashMap<>();
    forEachObject(
        (place, object, content) -> {
          for (Symbol symbol : object.symbols()) {
            if (symbol.defined()
                && object.content() == ObjectFile.Content.CODE
                && wanted.test(symbol.name())) {
              globals.putIfAbsent(
                  symbol.name(),
                  new Definition(place, symbol.hidden() ? Linkage.HIDDEN : Linkage.GLOBAL));
            }
          }
          if (object.format() == ObjectFormat.ELF) {
            ElfImage.localNames(new ElfLayout(content)).stream()
                .filter(wanted)
                .forEach(name -> all.put(name, new Definition(place, Linkage.STATIC)));
          }
        });
    all.putAll(globals);
    return all;
  }

  /** For each of the symbols that an object refers to, the labels of those that do. */
  public Map<String, List<String>> users(Set<String> symbols) throws IOException {
    Map<String, List<String>> users = new TreeMap<>();
    forEachObject(
        (place, object, content) ->
            object.symbols().stream()
                .filter(symbol -> !symbol.defined() && symbols.contains(symbol.name()))
                .forEach(
                    symbol ->
                        users
                            .computeIfAbsent(symbol.name(), name -> new ArrayList<>())
                            .add(place.label())));
    return users;
  }
}
