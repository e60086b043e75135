package io.github.staticlib.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;

/**
 * The records of a zip file, as PKWARE's APPNOTE lays them out. They are ours because loading
 * commons-compress costs a fresh JVM several times what writing a small package does.
 */
final class ZipRecords {
  /** The offset is that of the local header. */
  record Entry(
      String name,
      boolean executable,
      boolean deflated,
      int crc,
      long size,
      long compressedSize,
      long offset) {
    /** Decided by the size alone, as the local header is laid out before the data is deflated. */
    boolean hasLargeSizes() {
      return size + size / 64 >= MAX_32;
    }

    boolean hasLargeOffset() {
      return offset >= MAX_32;
    }
  }

  private static final long MAX_32 = 0xFFFFFFFFL;
  private static final int MAX_16 = 0xFFFF;
  private static final int LOCAL_HEADER = 0x04034b50;
  private static final int CENTRAL_HEADER = 0x02014b50;
  private static final int END = 0x06054b50;
  private static final int ZIP64_END = 0x06064b50;
  private static final int ZIP64_LOCATOR = 0x07064b50;
  private static final short ZIP64_FIELD = 1;
  private static final short TIMESTAMP_FIELD = 0x5455;
  private static final byte ONLY_MODIFIED = 1;
  private static final short VERSION_DEFLATE = 20;
  private static final short VERSION_ZIP64 = 45;
  private static final short MADE_ON_UNIX = 3 << 8 | VERSION_ZIP64;
  private static final short UTF8_NAMES = 1 << 11;
  private static final short STORED = 0;
  private static final short DEFLATED = 8;
  private static final int FILE_ATTRIBUTES = 0100644 << 16;
  private static final int PROGRAM_ATTRIBUTES = 0100755 << 16;
  private static final int FOLDER_ATTRIBUTES = 040755 << 16 | 0x10;

  /** 1980-01-02, which is within the format's range in every time zone. */
  private static final long EARLIEST_SECOND = 315_619_200L;

  /** 2099-12-31. */
  private static final long LATEST_SECOND = 4_102_358_400L;

  /** The clock time, which readers take for that of their own zone. */
  private final int dosTime;

  /** The instant, for readers that know Info-ZIP's extended timestamp. */
  private final long unixTime;

  ZipRecords(OffsetDateTime timestamp) {
    unixTime = Math.max(EARLIEST_SECOND, Math.min(timestamp.toEpochSecond(), LATEST_SECOND));
    LocalDateTime time = LocalDateTime.ofEpochSecond(unixTime, 0, timestamp.getOffset());
    int date = (time.getYear() - 1980) << 9 | time.getMonthValue() << 5 | time.getDayOfMonth();
    dosTime = date << 16 | time.getHour() << 11 | time.getMinute() << 5 | time.getSecond() >> 1;
  }

  ByteBuffer localHeader(Entry entry) {
    byte[] name = entry.name().getBytes(UTF_8);
    ByteBuffer extra = extraFields(entry, false);
    ByteBuffer header = allocate(name.length).putInt(LOCAL_HEADER);
    putSharedFields(header, entry, name, extra);
    return header.put(name).put(extra).flip();
  }

  ByteBuffer centralHeader(Entry entry) {
    byte[] name = entry.name().getBytes(UTF_8);
    ByteBuffer extra = extraFields(entry, entry.hasLargeOffset());
    ByteBuffer header = allocate(name.length).putInt(CENTRAL_HEADER).putShort(MADE_ON_UNIX);
    putSharedFields(header, entry, name, extra);
    header.put(new byte[6]); // comment length, disk, internal attributes
    header.putInt(
        entry.name().endsWith("/")
            ? FOLDER_ATTRIBUTES
            : entry.executable() ? PROGRAM_ATTRIBUTES : FILE_ATTRIBUTES);
    header.putInt((int) Math.min(entry.offset(), MAX_32));
    return header.put(name).put(extra).flip();
  }

  /** What follows the central directory, which lies between the two offsets. */
  static ByteBuffer end(int entries, long directoryStart, long directoryEnd) {
    long directorySize = directoryEnd - directoryStart;
    ByteBuffer end = allocate(0);
    if (entries >= MAX_16 || directoryEnd >= MAX_32) {
      end.putInt(ZIP64_END).putLong(44).putShort(MADE_ON_UNIX).putShort(VERSION_ZIP64);
      end.putLong(0); // two disk numbers
      end.putLong(entries).putLong(entries).putLong(directorySize).putLong(directoryStart);
      end.putInt(ZIP64_LOCATOR).putInt(0).putLong(directoryEnd).putInt(1);
    }
    short count = (short) Math.min(entries, MAX_16);
    end.putInt(END).putInt(0).putShort(count).putShort(count);
    end.putInt((int) Math.min(directorySize, MAX_32));
    end.putInt((int) Math.min(directoryStart, MAX_32));
    return end.putShort((short) 0).flip();
  }

  private void putSharedFields(ByteBuffer header, Entry entry, byte[] name, ByteBuffer extra) {
    boolean large = entry.hasLargeSizes();
    header.putShort(large || entry.hasLargeOffset() ? VERSION_ZIP64 : VERSION_DEFLATE);
    header.putShort(UTF8_NAMES).putShort(entry.deflated() ? DEFLATED : STORED);
    header.putInt(dosTime).putInt(entry.crc());
    header.putInt((int) (large ? MAX_32 : entry.compressedSize()));
    header.putInt((int) (large ? MAX_32 : entry.size()));
    header.putShort((short) name.length).putShort((short) extra.remaining());
  }

  private ByteBuffer extraFields(Entry entry, boolean withOffset) {
    ByteBuffer field = allocate(0);
    int length = (entry.hasLargeSizes() ? 16 : 0) + (withOffset ? 8 : 0);
    if (length > 0) {
      field.putShort(ZIP64_FIELD).putShort((short) length);
    }
    if (entry.hasLargeSizes()) {
      field.putLong(entry.size()).putLong(entry.compressedSize());
    }
    if (withOffset) {
      field.putLong(entry.offset());
    }
    // Its 32 bits are signed, and end in 2038.
    if (unixTime <= Integer.MAX_VALUE) {
      field.putShort(TIMESTAMP_FIELD).putShort((short) 5).put(ONLY_MODIFIED).putInt((int) unixTime);
    }
    return field.flip();
  }

  /** Room for any record with a name of this length. */
  private static ByteBuffer allocate(int nameLength) {
    return ByteBuffer.allocate(100 + nameLength).order(ByteOrder.LITTLE_ENDIAN);
  }
}
