package io.github.staticlib.archive.read;

import io.github.staticlib.archive.MergeInput;
import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.ObjectFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the objects of any archive. */
public final class LibraryReader {
  private LibraryReader() {}

  /** Receives the objects of a library. */
  @FunctionalInterface
  public interface MemberVisitor {
    /** The content may be unmapped when the call returns, so nothing may keep it. */
    void visit(String name, ObjectFile object, ByteBuffer content) throws IOException;
  }

  /** Visits each slice of a fat file in turn. A loose object counts as one member. */
  public static void forEachMember(Path archive, MemberVisitor visitor) throws IOException {
    MemberWalker.walk(
        MergeInput.of(archive),
        null,
        (place, region, content) -> {
          Optional<ObjectFile> object = ObjectFiles.read(content);
          if (object.isPresent()) {
            visitor.visit(place.name(), object.get(), content);
          }
          return true;
        });
  }

  public static List<ObjectFile> objects(Path library) throws IOException {
    List<ObjectFile> objects = new ArrayList<>();
    forEachMember(library, (name, object, content) -> objects.add(object));
    return objects;
  }
}
