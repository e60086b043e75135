package io.github.staticlib.objectfile;

import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A folder in which tests compile, edit and link objects. */
public record Workbench(Path folder) {
  /** Runs a command whose words are separated by spaces. */
  public String run(String command) {
    List<String> words = List.of(command.strip().split(" +", -1));
    String program = words.get(0);
    return Tools.run(
        folder,
        program.startsWith("./") ? folder.resolve(program).toString() : program,
        words.subList(1, words.size()).toArray());
  }

  /** Turns {@code name.c} into {@code name.o}. */
  public void compile(String compiler, String file, String source) throws IOException {
    Files.writeString(folder.resolve(file), source);
    run(compiler + " -c " + file + " -o " + file.replaceFirst("\\.\\w+$", ".o"));
  }

  public ByteBuffer bytes(String file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(folder.resolve(file)));
  }

  public ObjectFile read(String file) throws IOException {
    return ObjectFiles.read(bytes(file)).orElseThrow();
  }

  public List<String> symbols(String file) throws IOException {
    return read(file).symbols().stream().map(Symbol::name).toList();
  }

  public void edit(String from, String to, SymbolEdits edits) throws IOException {
    ByteBuffer edited = SymbolEditor.apply(bytes(from), edits);
    byte[] content = new byte[edited.remaining()];
    edited.get(content);
    Files.write(folder.resolve(to), content);
  }

  public static SymbolEdits renaming(Map<String, String> renames) {
    return new SymbolEdits(renames, Set.of(), List.of(), List.of(), Map.of());
  }
}
