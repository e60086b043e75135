package io.github.staticlib.zip;

import io.github.staticlib.zip.BlockCompressor.Result;
import io.github.staticlib.zip.ZipRecords.Entry;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** Lays compressed blocks out as a zip file. */
final class ZipOutput {
  private final FileOutputStream file;
  private final OutputStream buffered;
  private final ZipRecords records;
  private final List<Entry> entries = new ArrayList<>();
  private final CRC32 crc = new CRC32();
  private long position;
  private long headerPosition;
  private long compressedSize;

  ZipOutput(FileOutputStream file, OffsetDateTime timestamp) {
    this.file = file;
    buffered = new BufferedOutputStream(file, 64 * 1024);
    records = new ZipRecords(timestamp);
  }

  void add(Result result) throws IOException {
    Block block = result.block();
    if (block.isFirst()) {
      crc.reset();
      headerPosition = position;
      compressedSize = 0;
    }
    crc.update(result.plain());
    compressedSize += result.data().remaining();
    Entry soFar =
        new Entry(
            block.name(),
            block.source().isExecutable(),
            result.deflated(),
            (int) crc.getValue(),
            block.entrySize(),
            compressedSize,
            headerPosition);
    if (block.isFirst()) {
      append(records.localHeader(soFar));
    }
    append(result.data());
    if (block.isLast()) {
      entries.add(soFar);
      if (!block.isFirst()) {
        correctLocalHeader(soFar);
      }
    }
  }

  void finish() throws IOException {
    long directoryStart = position;
    for (Entry entry : entries) {
      append(records.centralHeader(entry));
    }
    append(ZipRecords.end(entries.size(), directoryStart, position));
    buffered.flush();
  }

  private void correctLocalHeader(Entry entry) throws IOException {
    buffered.flush();
    ByteBuffer header = records.localHeader(entry);
    while (header.hasRemaining()) {
      file.getChannel().write(header, entry.offset() + header.position());
    }
  }

  private void append(ByteBuffer bytes) throws IOException {
    buffered.write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
    position += bytes.remaining();
  }
}
