package io.github.staticlib.archive.write;

import static io.github.staticlib.objectfile.Alignment.roundUp;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.staticlib.archive.Region;
import io.github.staticlib.archive.read.ArchiveReader;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.objectfile.macho.FatFile;
import io.github.staticlib.objectfile.macho.MachOCpu;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;

/** Writes an archive, or a fat file of several, copying members from file to file. */
public final class ArchiveWriter {
  private static final int SLICE_ALIGNMENT_BITS = 3;
  private static final long PROGRESS_STEP = 512L << 20;

  private final FileChannel channel;
  private final DataOutputStream out;
  private final long totalSize;
  private final Log log;
  private long copied;

  private ArchiveWriter(FileChannel channel, long totalSize, Log log) {
    this.channel = channel;
    this.out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16));
    this.totalSize = totalSize;
    this.log = log;
  }

  /** Takes one archive for each processor. */
  public static void write(Path output, List<String> cpus, List<ArchiveLayout> archives, Log log)
      throws IOException {
    long totalSize = archives.stream().mapToLong(ArchiveLayout::size).sum();
    AtomicFiles.write(
        output,
        temporary -> {
          try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
            ArchiveWriter writer = new ArchiveWriter(channel, totalSize, log);
            if (archives.size() > 1) {
              writer.writeFatHeader(cpus, archives);
            }
            for (ArchiveLayout archive : archives) {
              writer.writeArchive(archive);
            }
          }
        });
  }

  /** Apple's archives are a multiple of the alignment long, so they follow without gaps. */
  private void writeFatHeader(List<String> cpus, List<ArchiveLayout> archives) throws IOException {
    boolean wide = totalSize + FatFile.MAX_HEADER_SIZE >= ArchiveLayout.WIDE_FROM;
    int headerSize = 8 + cpus.size() * (wide ? 32 : 20);
    long first = roundUp(headerSize, 1 << SLICE_ALIGNMENT_BITS);
    out.writeInt(wide ? FatFile.MAGIC_64 : FatFile.MAGIC);
    out.writeInt(cpus.size());
    long offset = first;
    for (int i = 0; i < cpus.size(); i++) {
      MachOCpu cpu = machOCpu(cpus.get(i));
      long size = archives.get(i).size();
      out.writeInt(cpu.type());
      out.writeInt(cpu.subtype());
      ArchiveLayout.writeWord(out, offset, wide);
      ArchiveLayout.writeWord(out, size, wide);
      out.writeInt(SLICE_ALIGNMENT_BITS);
      out.write(new byte[wide ? 4 : 0]);
      offset += size;
    }
    out.write(new byte[(int) first - headerSize]);
  }

  private static MachOCpu machOCpu(String name) {
    return MachOCpu.named(name)
        .orElseThrow(
            () ->
                new BuildFailure(
                    "A universal library cannot have a slice for " + name + ".",
                    "Build that architecture in an execution of its own."));
  }

  private void writeArchive(ArchiveLayout archive) throws IOException {
    out.writeBytes(ArchiveReader.MAGIC);
    archive.writeTables(out);
    int member = 0;
    while (member < archive.entries().size()) {
      member = writeMembersOfOneFile(archive, member);
    }
    out.flush();
  }

  /** Returns the first member that lies in another file. */
  private int writeMembersOfOneFile(ArchiveLayout archive, int first) throws IOException {
    List<ArchiveLayout.Entry> entries = archive.entries();
    Path file = entries.get(first).content().file();
    int member = first;
    try (FileChannel source = FileChannel.open(file)) {
      for (;
          member < entries.size() && entries.get(member).content().file().equals(file);
          member++) {
        Region content = entries.get(member).content();
        out.write(archive.header(member));
        out.flush();
        copy(source, content);
        out.writeBytes("\n".repeat(archive.padding(content.size())));
      }
    }
    return member;
  }

  private void copy(FileChannel source, Region content) throws IOException {
    long done = 0;
    while (done < content.size()) {
      long count = source.transferTo(content.offset() + done, content.size() - done, channel);
      if (count <= 0) {
        throw new BuildFailure(
            content.file() + " was truncated while it was being merged.",
            "Build again when nothing else writes to it.");
      }
      done += count;
    }
    if ((copied + done) / PROGRESS_STEP > copied / PROGRESS_STEP) {
      log.info("Merged " + ((copied + done) >> 20) + " of " + (totalSize >> 20) + " MiB");
    }
    copied += done;
  }
}
