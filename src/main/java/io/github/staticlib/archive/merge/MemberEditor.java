package io.github.staticlib.archive.merge;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import io.github.staticlib.archive.Member;
import io.github.staticlib.archive.Region;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.MappedFile;
import io.github.staticlib.objectfile.NameTable;
import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.ObjectFiles;
import io.github.staticlib.objectfile.SymbolEditor;
import io.github.staticlib.objectfile.SymbolEdits;
import io.github.staticlib.support.BuildFailure;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Rewrites members into a scratch file. They cannot go straight into the library, whose index comes
 * first and needs their new sizes.
 */
final class MemberEditor implements Closeable {
  /** Java copies what it writes through a native buffer of the same size, and keeps that. */
  private static final int WRITE_STEP = 1 << 20;

  private final Path scratch;
  private final NameTable names;

  MemberEditor(Path output, NameTable names) throws IOException {
    this.names = names;
    // A fixed name, so that the next build clears what a killed one left.
    scratch = output.toAbsolutePath().resolveSibling("." + output.getFileName() + ".edited");
    FileTrees.delete(scratch);
  }

  void apply(Map<Member, SymbolEdits> edits, Workers workers) throws IOException {
    if (edits.isEmpty()) {
      return;
    }
    Files.createDirectories(scratch.getParent());
    List<Map.Entry<Member, SymbolEdits>> jobs = List.copyOf(edits.entrySet());
    try (FileChannel out = FileChannel.open(scratch, CREATE, APPEND)) {
      workers
          .start(jobs.size(), i -> edit(jobs.get(i).getKey(), jobs.get(i).getValue(), out))
          .await();
    }
  }

  @Override
  public void close() {
    FileTrees.tidy(scratch);
  }

  private Member edit(Member member, SymbolEdits edits, FileChannel out) throws IOException {
    Region region = member.region();
    try (MappedFile file = new MappedFile(region.file())) {
      ByteBuffer content = SymbolEditor.apply(file.borrow(region.offset(), region.size()), edits);
      ObjectFile object = ObjectFiles.read(content, names).orElseThrow();
      member.replaceContent(append(content, out), object);
      return member;
    } catch (MalformedObjectException e) {
      throw new BuildFailure(
          member.describe() + ": its symbols cannot be changed: " + e.getMessage() + ".",
          "The plugin changes symbols only for <exports>, SHARED targets, whole-archive linking, <duplicateSymbols>warn</duplicateSymbols>,"
              + " and object libraries with static initializers or overrides of weak symbols. Do without that feature, or leave the file out with <excludes>.");
    }
  }

  private synchronized Region append(ByteBuffer content, FileChannel out) throws IOException {
    Region region = new Region(scratch, out.size(), content.remaining());
    int at = content.position();
    while (at < content.limit()) {
      at += out.write(content.slice(at, Math.min(WRITE_STEP, content.limit() - at)));
    }
    return region;
  }
}
