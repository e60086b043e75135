package io.github.staticlib.archive.merge;

import io.github.staticlib.archive.Demangler;
import io.github.staticlib.archive.Member;
import io.github.staticlib.archive.MergeInput;
import io.github.staticlib.archive.merge.Definitions.Clash;
import io.github.staticlib.archive.write.ArchiveLayout;
import io.github.staticlib.archive.write.ArchiveWriter;
import io.github.staticlib.objectfile.NameTable;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Sha256;
import io.github.staticlib.support.Warning;
import io.github.staticlib.support.Warning.Kind;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Merges archives and objects into one static library. */
public final class Merger {
  /** Each thread may hold an object in memory, and the disk is the limit long before this. */
  private static final int MAX_THREADS = 8;

  private final MergeRequest request;
  private final Demangler demangler;
  private final Workers workers;
  private final SharedTargetEdits shared;
  private final NameTable names = new NameTable();
  private final Set<String> filesRead = new LinkedHashSet<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();

  private Merger(MergeRequest request, Demangler demangler, Workers workers) {
    this.request = request;
    this.demangler = demangler;
    this.workers = workers;
    shared = new SharedTargetEdits(request.sharedLinks(), request.platform());
  }

  /**
   * Leaves the output alone unless every check passes.
   *
   * @param log gets the progress of a long merge; warnings are returned instead
   * @param knownDigests the SHA-256 of those inputs that the caller has hashed already
   */
  public static MergedLibrary merge(
      MergeRequest request,
      Demangler demangler,
      Log log,
      Function<Path, Optional<String>> knownDigests)
      throws IOException {
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    // Hashing has threads of its own, so that it fills every pause of the other steps.
    try (Workers workers = new Workers(threads);
        Workers hashers = new Workers(Math.max(1, threads / 2))) {
      List<MergeInput> inputs = request.inputs();
      Workers.Batch<String> digests =
          hashers.start(inputs.size(), i -> sha256(inputs.get(i).file(), knownDigests));
      return new Merger(request, demangler, workers).merge(digests, log);
    } catch (OutOfMemoryError e) {
      throw new BuildFailure(
          "The symbols of %s do not fit into Maven's heap of %s MiB."
              .formatted(request.output().getFileName(), Runtime.getRuntime().maxMemory() >> 20),
          "Raise it with -Xmx in MAVEN_OPTS or .mvn/jvm.config.");
    }
  }

  private MergedLibrary merge(Workers.Batch<String> digests, Log log) throws IOException {
    List<Slice> slices = new ArrayList<>();
    for (String cpu : request.platform().cpus()) {
      slices.add(Slice.of(scan(cpu), names));
    }
    check(slices);
    SymbolChanges changes = new SymbolChanges(slices, request, shared, demangler);
    warnings.addAll(changes.warnings());
    try (MemberEditor editor = new MemberEditor(request.output(), names)) {
      slices = changes.apply(editor, workers);
      List<ArchiveLayout> archives = new ArrayList<>();
      for (Slice slice : slices) {
        archives.add(slice.layout(request.platform()));
      }
      ArchiveWriter.write(request.output(), request.platform().cpus(), archives, log);
    }
    MergeSummary summary = new MergeSummary(slices);
    List<String> unresolved = summary.unresolved();
    return new MergedLibrary(
        summary.inputs(request.inputs(), digests.await()),
        List.copyOf(filesRead),
        List.copyOf(warnings),
        changes.anchors(),
        changes.linkWhole(),
        summary.hasDuplicateDefinitions(),
        unresolved,
        summary.symbolCount(),
        changes.hiddenPrefix());
  }

  private List<Member> scan(String cpu) throws IOException {
    InputScan.Target target = new InputScan.Target(request.platform(), cpu, names);
    List<MergeInput> inputs = request.inputs();
    List<Member> members = new ArrayList<>();
    for (InputScan scan :
        workers.start(inputs.size(), i -> InputScan.of(inputs.get(i), i, target)).await()) {
      members.addAll(scan.members());
      filesRead.addAll(scan.otherFiles());
      scan.warning().map(Kind.CODE::of).ifPresent(warnings::add);
    }
    List<Member> kept =
        IdenticalMembers.keepFirst(members, request.omittedObjects(), names, workers);
    for (Member member : kept) {
      if (member.isDirect() && SideEffects.arePossibleIn(member, request, shared.holds(member))) {
        member.makeWhole();
      }
    }
    shared.findConstructors(kept);
    return kept;
  }

  private void check(List<Slice> slices) throws IOException {
    Set<String> withLto = new LinkedHashSet<>();
    for (Slice slice : slices) {
      List<Clash> duplicates = slice.definitions().duplicates();
      if (!duplicates.isEmpty()) {
        if (request.failOnDuplicates()) {
          throw new BuildFailure(ClashReport.duplicatesError(duplicates, demangler));
        }
        warnings.add(Kind.CODE.of(ClashReport.duplicatesWarning(duplicates, demangler)));
      }
      if (!slice.definitions().shadowed().isEmpty()) {
        warnings.add(
            Kind.CODE.of(ClashReport.shadowWarning(slice.definitions().shadowed(), demangler)));
      }
      for (Member member : slice.members()) {
        if (member.object().lto()) {
          withLto.add(member.input().label());
        }
      }
    }
    if (!withLto.isEmpty()) {
      warnings.add(
          Kind.CONSUMER_LINK.of(
              "These files hold code for link-time optimisation (LTO), so consumers must use the compiler and version that built them: "
                  + Words.firstFew(List.copyOf(withLto))
                  + ".\nFor a package that any toolchain can link, build without -flto, /GL and CMAKE_INTERPROCEDURAL_OPTIMIZATION."));
    }
  }

  private static String sha256(Path file, Function<Path, Optional<String>> knownDigests)
      throws IOException {
    Optional<String> known = knownDigests.apply(file);
    if (known.isPresent()) {
      return known.get();
    }
    // Opening a pipe would wait for ever. The scan reports what is no file.
    return Files.isRegularFile(file) ? Sha256.of(file) : "";
  }
}
