package io.github.staticlib.objectfile.macho;

import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.support.Sha256;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;

/**
 * The signature that a linker gives an arm64 dylib: a hash of each page, and no key. macOS ends a
 * process that loads a page whose hash is wrong.
 */
final class AdHocSignature {
  private static final int LC_CODE_SIGNATURE = 0x1d;
  private static final int CODE_DIRECTORY = 0xfade0c02;
  private static final int SHA_256 = 2;

  private AdHocSignature() {}

  /** Hashes the pages again, after an edit that moved nothing. An unsigned file stays as it is. */
  static void renew(ByteBuffer file) {
    ByteView bytes = ByteView.of(file);
    MachOLayout layout = new MachOLayout(bytes);
    for (MachOLayout.Command command : layout.commands(LC_CODE_SIGNATURE)) {
      ByteView blobs = bytes.from(layout.content(command).u32(8)).withOrder(ByteOrder.BIG_ENDIAN);
      for (long i = 0; i < blobs.u32(8); i++) {
        ByteView blob = blobs.from(blobs.u32(16 + 8 * i));
        if (blob.i32(0) == CODE_DIRECTORY) {
          hashPages(bytes, blob);
        }
      }
    }
  }

  private static void hashPages(ByteView file, ByteView directory) {
    MessageDigest digest = Sha256.newDigest();
    if (directory.u8(37) != SHA_256 || directory.u8(36) != digest.getDigestLength()) {
      throw new MalformedObjectException("its signature is not made with SHA-256");
    }
    long pages = directory.u32(28);
    long signedLength = directory.u32(32);
    long pageSize = 1L << directory.u8(39);
    ByteBuffer hashes = directory.table(directory.u32(16), pages, directory.u8(36)).buffer();
    for (long page = 0; page < pages; page++) {
      long start = page * pageSize;
      digest.update(file.slice(start, Math.min(pageSize, signedLength - start)).buffer());
      hashes.put(digest.digest());
    }
  }
}
