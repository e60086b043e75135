package io.github.staticlib.archive.merge;

import io.github.staticlib.archive.Member;
import io.github.staticlib.archive.MergeInput;
import io.github.staticlib.archive.Region;
import io.github.staticlib.archive.read.MemberWalker;
import io.github.staticlib.archive.read.MemberWalker.Place;
import io.github.staticlib.archive.read.UnmergeableFile;
import io.github.staticlib.objectfile.ByteView;
import io.github.staticlib.objectfile.NameTable;
import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.ObjectFile.Content;
import io.github.staticlib.objectfile.ObjectFiles;
import io.github.staticlib.objectfile.ObjectFormat;
import io.github.staticlib.objectfile.Symbol;
import io.github.staticlib.objectfile.SymbolList;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The objects that one input has for one processor, checked against the platform. */
public final class InputScan {
  private final MergeInput input;
  private final int inputNumber;
  private final Target target;
  private final List<Member> members = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final Set<String> otherFiles = new LinkedHashSet<>();

  /** What all scans for one processor have in common. */
  public record Target(Platform platform, String cpu, NameTable names) {}

  private InputScan(MergeInput input, int inputNumber, Target target) {
    this.input = input;
    this.inputNumber = inputNumber;
    this.target = target;
  }

  public static InputScan of(MergeInput input, int inputNumber, Target target) throws IOException {
    InputScan scan = new InputScan(input, inputNumber, target);
    MemberWalker.walk(input, target.platform().isApple() ? target.cpu() : null, scan::add);
    return scan;
  }

  public List<Member> members() {
    return members;
  }

  /** The files that a thin archive refers to. */
  Set<String> otherFiles() {
    return otherFiles;
  }

  Optional<String> warning() {
    return leftOut.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s: left out members that are not object files: %s."
                .formatted(input.describe(), Words.firstFew(leftOut)));
  }

  private boolean add(Place place, Region region, ByteBuffer content) throws IOException {
    if (!region.file().equals(input.file())) {
      otherFiles.add(region.file().toAbsolutePath().toString());
    }
    Optional<ObjectFile> read = ObjectFiles.read(content, target.names());
    if (read.isEmpty()) {
      leaveOut(place, ByteView.of(content));
      return true;
    }
    ObjectFile object = read.get();
    check(object, place);
    Region exact = IdenticalMembers.withoutPadding(object, region, content);
    if (object.content() == Content.OPAQUE) {
      object = object.withSymbols(SymbolList.of(symbolsFromIndex(place), target.names()));
    }
    members.add(new Member(input, inputNumber, place.name(), exact, object));
    return true;
  }

  private void leaveOut(Place place, ByteView bytes) throws IOException {
    if (!UnmergeableFile.isWindowsResource(bytes)) {
      UnmergeableFile foreign = UnmergeableFile.of(bytes);
      // Without a member that the index has symbols for, the library would be incomplete.
      // An archiver indexes nothing for an object that was half written.
      boolean compiled = input.own() && place.name().matches("(?i).*\\.(o|obj)");
      if (place.depth() == 0 || compiled || !place.indexedSymbols().orElse(List.of()).isEmpty()) {
        throw foreign.failure(input.describe(place.name()));
      }
    }
    leftOut.add(place.name());
  }

  private void check(ObjectFile object, Place place) {
    if (object.content() == Content.DLL_IMPORT) {
      throw UnmergeableFile.IMPORT_LIBRARY.failure(input.describe());
    }
    ObjectFormat format = object.targetFormat();
    ObjectFormat wanted = ObjectFormat.of(target.platform());
    if (format != wanted && format != ObjectFormat.BITCODE) {
      throw mismatch(place, "it is in " + format.displayName() + " format", wanted.displayName());
    }
    String cpu = object.cpu();
    if (cpu != null && !cpu.equals(target.cpu())) {
      throw target.platform().cpus().size() > 1
          ? MemberWalker.missingSlice(input.describe(place.name()), target.cpu(), List.of(cpu))
          : mismatch(place, "it was built for another machine, " + cpu, target.cpu());
    }
  }

  private BuildFailure mismatch(Place place, String found, String wanted) {
    String platform = target.platform().classifier();
    return new BuildFailure(
        input.describe(place.name()) + ": " + found + ", but this build is for " + wanted + ".",
        "Use a build of it for " + platform + ", or choose the toolchain that it was built with.");
  }

  /** An index does not say which symbols may repeat, so all of them may. */
  private List<Symbol> symbolsFromIndex(Place place) throws IOException {
    return place
        .indexedSymbols()
        .orElseThrow(
            () ->
                new BuildFailure(
                    input.describe(place.name())
                        + ": only its compiler can read its symbols (as with /GL), and it is not in an archive with a symbol index.",
                    "Put it into a static library with that compiler's archiver, or build it"
                        + " without link-time optimisation."))
        .stream()
        .map(name -> new Symbol(name, Symbol.Kind.WEAK, false, true, null))
        .toList();
  }
}
