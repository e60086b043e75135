package io.github.staticlib.archive.read;

import io.github.staticlib.archive.MergeInput;
import io.github.staticlib.archive.Region;
import io.github.staticlib.archive.read.ArchiveReader.Header;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.MalformedObjectException;
import io.github.staticlib.objectfile.MappedFile;
import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.objectfile.macho.FatFile;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Visits what a file holds, through fat files and nested and thin archives, in order. */
public final class MemberWalker {
  public static final int MAX_DEPTH = 8;
  static final int MAX_MEMBERS = 1_000_000;

  @FunctionalInterface
  public interface Visitor {
    /** Returns whether to go on. The content is valid until the index is asked, at the latest. */
    boolean visit(Place place, Region region, ByteBuffer content) throws IOException;
  }

  /**
   * How a member was reached.
   *
   * @param depth how many archives enclose it; 0 for a loose file
   * @param index of the innermost of them
   * @param position of the member in that archive
   */
  public record Place(String name, int depth, @Nullable InputIndex index, long position) {
    /** Empty if there is no index. */
    public Optional<List<String>> indexedSymbols() throws IOException {
      return index == null ? Optional.empty() : Optional.of(index.symbolsOf(position));
    }
  }

  private final MergeInput input;
  private final @Nullable String cpu;
  private final Visitor visitor;
  private int members;

  private MemberWalker(MergeInput input, @Nullable String cpu, Visitor visitor) {
    this.input = input;
    this.cpu = cpu;
    this.visitor = visitor;
  }

  /**
   * Turns the damage that it or the visitor finds into a {@link BuildFailure}.
   *
   * @param cpu the slice to take from fat files; null for all
   */
  public static void walk(MergeInput input, @Nullable String cpu, Visitor visitor)
      throws IOException {
    if (!Files.isRegularFile(input.file())) {
      throw new BuildFailure(
          input.describe()
              + (Files.exists(input.file()) ? ": it is not a file." : ": it does not exist."),
          "Check the path, and that the build creates " + input.file() + ".");
    }
    try (MappedFile file = new MappedFile(input.file())) {
      Place top = new Place(input.file().getFileName().toString(), 0, null, 0);
      new MemberWalker(input, cpu, visitor)
          .enter(file, new Region(input.file(), 0, file.size()), top, true);
    }
  }

  private boolean enter(MappedFile file, Region region, Place place, boolean mayBeFat)
      throws IOException {
    try {
      if (++members > MAX_MEMBERS) {
        throw new MalformedObjectException("it is past the limit of " + MAX_MEMBERS + " members");
      }
      ByteView start =
          ByteView.of(
              file.borrow(region.offset(), Math.min(region.size(), FatFile.MAX_HEADER_SIZE)));
      if (ArchiveReader.matches(start)) {
        return enterArchive(file, region, place);
      }
      if (mayBeFat && FatFile.matches(start)) {
        return enterSlices(file, region, place, FatFile.slices(start, region.size()));
      }
      return visitor.visit(place, region, file.borrow(region.offset(), region.size()));
    } catch (MalformedObjectException e) {
      throw new BuildFailure(
          describe(place) + ": " + e.getMessage() + ".",
          "Build or download the file again, or leave it out with <excludes>.");
    }
  }

  private boolean enterSlices(
      MappedFile file, Region region, Place place, List<FatFile.Slice> slices) throws IOException {
    for (FatFile.Slice slice : cpu == null ? slices : List.of(choose(slices, place))) {
      if (!enter(file, region.part(slice.offset(), slice.size()), place, false)) {
        return false;
      }
    }
    return true;
  }

  private FatFile.Slice choose(List<FatFile.Slice> slices, Place place) {
    List<String> present =
        slices.stream().map(slice -> Objects.toString(slice.cpu().name(), "another")).toList();
    return slices.stream()
        .filter(slice -> Objects.equals(slice.cpu().name(), cpu))
        .max(Comparator.comparing(slice -> slice.cpu().isBaseline()))
        .orElseThrow(() -> missingSlice(describe(place), Objects.requireNonNull(cpu), present));
  }

  public static BuildFailure missingSlice(String thing, String cpu, List<String> present) {
    return new BuildFailure(
        thing + ": it has no slice for " + cpu + ", only for " + String.join(", ", present) + ".",
        "Use a build of it that includes " + cpu + ", or change CMAKE_OSX_ARCHITECTURES.");
  }

  private boolean enterArchive(MappedFile file, Region region, Place place) throws IOException {
    if (place.depth() >= MAX_DEPTH) {
      throw new MalformedObjectException("archives are nested past the limit of " + MAX_DEPTH);
    }
    ArchiveReader reader = new ArchiveReader(file, region);
    for (Header header = reader.next(); header != null; header = reader.next()) {
      Place inner =
          new Place(
              RawNames.decode(header.name()), place.depth() + 1, reader.index(), header.position());
      boolean goOn =
          header.content() != null
              ? enter(file, header.content(), inner, true)
              : enterExternal(locate(region.file(), inner), header.nestedPosition(), inner);
      if (!goOn) {
        return false;
      }
    }
    InputIndex index = reader.index();
    if (index != null) {
      index.checkMembersLieWithin(region.size());
    }
    return true;
  }

  private boolean enterExternal(Path path, long nestedPosition, Place place) throws IOException {
    try (MappedFile file = new MappedFile(path)) {
      Region all = new Region(path, 0, file.size());
      if (nestedPosition == 0) {
        return enter(file, all, place, true);
      }
      ArchiveReader nested = new ArchiveReader(file, all);
      nested.next();
      Header header = nested.headerAt(nestedPosition);
      if (header.content() == null) {
        throw new MalformedObjectException("it is out of date: " + place.name() + " has changed");
      }
      Place inner =
          new Place(RawNames.decode(header.name()), place.depth(), place.index(), place.position());
      return enter(file, header.content(), inner, true);
    }
  }

  private Path locate(Path thinArchive, Place member) {
    try {
      for (Path base : List.of(thinArchive.toAbsolutePath(), FileTrees.real(thinArchive))) {
        Path path = base.resolveSibling(member.name());
        if (Files.isRegularFile(path)) {
          return path;
        }
      }
    } catch (InvalidPathException e) {
      throw missingMember(member, "is not a valid path on this system");
    }
    throw missingMember(member, "is missing");
  }

  private BuildFailure missingMember(Place member, String problem) {
    return new BuildFailure(
        "%s: it is a thin archive, which only refers to its members, and %s %s."
            .formatted(input.describe(), member.name(), problem),
        "Put the file back, or use an archive that was made without ar's T option.");
  }

  private String describe(Place place) {
    return place.depth() == 0 ? input.describe() : input.describe(place.name());
  }
}
