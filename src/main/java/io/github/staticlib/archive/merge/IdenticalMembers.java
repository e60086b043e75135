package io.github.staticlib.archive.merge;

import io.github.staticlib.archive.Member;
import io.github.staticlib.archive.MergeInput;
import io.github.staticlib.archive.Region;
import io.github.staticlib.archive.read.MemberWalker;
import io.github.staticlib.objectfile.NameTable;
import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.ObjectFiles;
import io.github.staticlib.objectfile.ObjectFormat;
import io.github.staticlib.support.Sha256;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the first of members that have the same bytes. */
final class IdenticalMembers {
  private IdenticalMembers() {}

  /** Also drops the members that equal one of the omitted objects. */
  static List<Member> keepFirst(
      List<Member> members, List<Path> omitted, NameTable names, Workers workers)
      throws IOException {
    List<Member> all = new ArrayList<>();
    workers
        .start(omitted.size(), i -> objectsIn(omitted.get(i), names))
        .await()
        .forEach(all::addAll);
    all.addAll(members);
    List<Member> suspects = withSharedFingerprint(all);
    List<String> digests =
        workers.start(suspects.size(), i -> sha256(suspects.get(i).region())).await();
    Map<String, Member> firstByDigest = new HashMap<>();
    Set<Member> copies = new HashSet<>();
    for (int i = 0; i < suspects.size(); i++) {
      Member first = firstByDigest.putIfAbsent(digests.get(i), suspects.get(i));
      if (first != null) {
        first.standInFor(suspects.get(i));
        copies.add(suspects.get(i));
      }
    }
    List<Member> kept = new ArrayList<>(members);
    kept.removeAll(copies);
    return kept;
  }

  /** Apple's archives count their padding as content, which would hide that two members are one. */
  static Region withoutPadding(ObjectFile object, Region region, ByteBuffer content) {
    int size = content.limit();
    if (object.format() == ObjectFormat.MACH_O && size % 8 == 0) {
      while (size > content.limit() - 7 && content.get(size - 1) == '\n') {
        size--;
      }
    }
    return region.part(0, size);
  }

  private static String sha256(Region region) throws IOException {
    return Sha256.of(region.file(), region.offset(), region.size());
  }

  private static List<Member> objectsIn(Path file, NameTable names) throws IOException {
    MergeInput input = MergeInput.of(file);
    List<Member> objects = new ArrayList<>();
    MemberWalker.walk(
        input,
        null,
        (place, region, content) -> {
          ObjectFiles.read(content, names)
              .map(
                  object ->
                      new Member(
                          input, -1, place.name(), withoutPadding(object, region, content), object))
              .ifPresent(objects::add);
          return true;
        });
    return objects;
  }

  /** Size and symbols tell nearly all members apart, so few need hashing. */
  private static List<Member> withSharedFingerprint(List<Member> members) {
    long[] fingerprints = new long[members.size()];
    Set<Long> seen = new HashSet<>();
    Set<Long> shared = new HashSet<>();
    for (int i = 0; i < fingerprints.length; i++) {
      fingerprints[i] = fingerprint(members.get(i));
      if (!seen.add(fingerprints[i])) {
        shared.add(fingerprints[i]);
      }
    }
    List<Member> suspects = new ArrayList<>();
    for (int i = 0; i < fingerprints.length; i++) {
      if (shared.contains(fingerprints[i])) {
        suspects.add(members.get(i));
      }
    }
    return suspects;
  }

  private static long fingerprint(Member member) {
    // The symbols of an opaque object depend on the archive that it came in.
    boolean opaque = member.object().content() == ObjectFile.Content.OPAQUE;
    return (member.region().size() << 32) + (opaque ? 0 : member.symbols().hashOfNames());
  }
}
