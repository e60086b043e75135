package io.github.staticlib.benchmark;

import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times the plugin and its peers in turn, and prints medians and ratios. Run by {@code
 * .ci/benchmark}.
 */
public final class Benchmark {
  static final int RUNS = Integer.parseInt(System.getenv().getOrDefault("RUNS", "5"));

  private static final Path LLVM = Path.of("/usr/lib/llvm-14/lib");
  private static final Map<String, String> SMALL_HEAP =
      Map.of("MAVEN_OPTS", System.getenv().getOrDefault("MAVEN_OPTS", "") + " -Xmx128m");

  private final Path root;
  private final String version;

  private Benchmark(Path root, String version) {
    this.root = root;
    this.version = version;
  }

  /** Takes a scratch folder, the plugin's version, and the parts to run. */
  public static void main(String[] arguments) throws Exception {
    Benchmark benchmark = new Benchmark(Path.of(arguments[0]).toAbsolutePath(), arguments[1]);
    for (String part : List.of(arguments).subList(2, arguments.length)) {
      System.out.println("\n== " + part);
      switch (part.replaceFirst("=.*", "=")) {
        case "project=" ->
            benchmark.project(List.of(part.substring("project=".length()).split(",", -1)));
        case "llvm" -> benchmark.llvm();
        case "small" -> benchmark.small();
        case "edits" -> benchmark.edits();
        case "against=" -> benchmark.against(List.of(part.split("[=,]", -1)));
        case "platforms" -> ZigPlatforms.run(benchmark.root, benchmark.version);
        case "hiding" -> benchmark.hiding();
        case "bytes" -> benchmark.tenTimesTheBytes();
        case "targets" -> benchmark.tenTimesTheTargets();
        default ->
            throw new IllegalArgumentException(
                "No part "
                    + part
                    + ". There are project=FOLDER, llvm, small, edits, hiding, bytes, targets, platforms and against=VERSION.");
      }
      FileTrees.delete(benchmark.root);
    }
  }

  /** Takes a CMake project's folder, and then its options as {@code NAME=VALUE}. */
  private void project(List<String> words) throws Exception {
    Map<String, String> options = new TreeMap<>();
    // The plugin's defaults, so that both compile the same.
    options.put("BUILD_SHARED_LIBS", "OFF");
    options.put("CMAKE_POSITION_INDEPENDENT_CODE", "ON");
    options.put("CMAKE_C_COMPILER_LAUNCHER", "ccache");
    options.put("CMAKE_CXX_COMPILER_LAUNCHER", "ccache");
    for (String word : words.subList(1, words.size())) {
      options.put(word.replaceFirst("=.*", ""), word.replaceFirst("[^=]*=?", ""));
    }
    Path sources = Path.of(words.get(0));
    Workload ours = Workload.ours(root.resolve("ours"), version, options).withSources(sources);
    Workload peer = Workload.peer(root.resolve("peer"), List.of(), options).withSources(sources);
    List<Run> clean =
        inTurn(RUNS, List.of("clean", "clean, peer"), List.of(ours::clean, peer::clean));
    ratio("time against the peer's", clean.get(0).seconds(), clean.get(1).seconds());
    List<Run> again =
        inTurn(
            RUNS,
            List.of("nothing changed", "nothing changed, peer"),
            List.of(ours::again, peer::again));
    ratio("time against the peer's", again.get(0).seconds(), again.get(1).seconds());
  }

  private void llvm() throws Exception {
    Workload ours = ours("ours", archives(LLVM + "/libLLVM*.a"));
    Workload peer = Workload.peer(root.resolve("peer"), llvmArchives());
    List<Run> clean =
        inTurn(RUNS, List.of("clean", "clean, peer"), List.of(ours::clean, peer::clean));
    ratio("clean: speed against the peer's", clean.get(1).seconds(), clean.get(0).seconds());
    ratio("zip: size against the peer's", ours.zipMegabytes(), peer.zipMegabytes());

    List<Long> times = ours.artifacts().stream().map(file -> file.toFile().lastModified()).toList();
    List<Run> again =
        inTurn(
            RUNS,
            List.of("nothing changed", "nothing changed, peer", "mvn validate"),
            List.of(ours::again, peer::again, () -> ours.maven("validate", Map.of())));
    ratio(
        "nothing changed: speed against the peer's",
        again.get(1).seconds(),
        again.get(0).seconds());
    System.out.println(
        "artifacts rewritten: "
            + !times.equals(
                ours.artifacts().stream().map(file -> file.toFile().lastModified()).toList()));

    Path script =
        Files.writeString(
            root.resolve("merge.mri"), Workload.mergeScript("merged.a", llvmArchives()));
    List<Run> archivers =
        inTurn(
            RUNS,
            List.of("GNU ar", "llvm-ar"),
            List.of(() -> archiver("ar", script), () -> archiver("llvm-ar", script)));
    ratio(
        "merge step: time against GNU ar's",
        clean.get(0).steps().get("merge"),
        archivers.get(0).seconds());
    ratio(
        "merge step: time against llvm-ar's",
        clean.get(0).steps().get("merge"),
        archivers.get(1).seconds());
    print("clean, -Xmx128m", ours.clean(SMALL_HEAP));
  }

  private void small() throws Exception {
    Workload ours = ours("ours", "");
    Workload peer = Workload.peer(root.resolve("peer"), List.of());
    List<Run> runs =
        inTurn(
            2 * RUNS + 1,
            List.of("clean", "peer's generate and compile"),
            List.of(ours::clean, peer::clean));
    ratio("time against the peer's", runs.get(0).seconds(), runs.get(1).seconds());
  }

  /** The peer only runs CMake and the build tool. It makes no package. */
  private void edits() throws Exception {
    Workload ours = ours("ours", "").withChecks(120, 30);
    Workload peer = Workload.peer(root.resolve("peer"), List.of()).withChecks(120, 30);
    print("120 checks, clean", ours.clean());
    print("120 checks, clean, peer", peer.clean());
    for (Workload.Edit edit : Workload.Edit.values()) {
      String name = "edited: " + edit.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      List<Run> runs =
          inTurn(
              RUNS,
              List.of(name, name + ", peer"),
              List.of(() -> ours.after(edit), () -> peer.after(edit)));
      ratio("time against the peer's", runs.get(0).seconds(), runs.get(1).seconds());
    }
  }

  /** Takes the part's name and then other installed versions. The first is the yardstick. */
  private void against(List<String> words) throws Exception {
    List<String> versions = new ArrayList<>(words.subList(1, words.size()));
    versions.add(version);
    List<Workload> small = new ArrayList<>();
    List<Workload> large = new ArrayList<>();
    for (String each : versions) {
      small.add(Workload.ours(root.resolve("small-" + each), each, ""));
      large.add(Workload.ours(root.resolve("large-" + each), each, archives(LLVM + "/libLLVM*.a")));
    }
    compare("one file, clean", 2 * RUNS + 1, versions, small, each -> each::clean);
    compare("LLVM, clean", RUNS, versions, large, each -> each::clean);
    compare("LLVM, nothing changed", RUNS, versions, large, each -> each::again);
  }

  private static void compare(
      String name,
      int rounds,
      List<String> versions,
      List<Workload> workloads,
      Function<Workload, Callable<Run>> action)
      throws Exception {
    System.out.println(name);
    List<Run> runs = inTurn(rounds, versions, workloads.stream().map(action).toList());
    for (int i = 1; i < runs.size(); i++) {
      ratio(
          "time of " + versions.get(i) + " against " + versions.get(0),
          runs.get(i).seconds(),
          runs.get(0).seconds());
    }
  }

  private void hiding() throws Exception {
    String crypto = archives("/usr/lib/*-linux-gnu/libcrypto.a");
    Workload hidden = ours("hidden", crypto + "<exports><export>demo</export></exports>");
    Workload plain = ours("plain", crypto);
    List<Run> runs =
        inTurn(
            RUNS,
            List.of("libcrypto, hidden", "libcrypto, visible"),
            List.of(hidden::clean, plain::clean));
    ratio("time with hiding against without", runs.get(0).seconds(), runs.get(1).seconds());
    ratio("zip with hiding against without", hidden.zipMegabytes(), plain.zipMegabytes());
  }

  /** Ten copies of LLVM, each with symbols of its own. */
  private void tenTimesTheBytes() throws Exception {
    for (int copy = 0; copy < 10; copy++) {
      Path folder = Files.createDirectories(root.resolve("vendor/" + copy));
      for (Path archive : llvmArchives()) {
        Run.of(
            root,
            Map.of(),
            null,
            List.of(
                "llvm-objcopy",
                "--prefix-symbols=c" + copy,
                archive.toString(),
                folder.resolve(archive.getFileName()).toString()));
      }
    }
    Workload one = ours("one", archives(root + "/vendor/0/*.a"));
    Workload ten = ours("ten", archives(root + "/vendor/*/*.a"));
    growth(inTurn(3, List.of("255 MB", "2.5 GB"), List.of(one::clean, ten::clean)));
  }

  private void tenTimesTheTargets() throws Exception {
    Workload one = ours("one", "").withTargets(100, 20);
    Workload ten = ours("ten", "").withTargets(1000, 20);
    Run small = one.clean();
    Run large = ten.clean();
    print("2,000 objects in 100 targets", small);
    print("20,000 objects in 1,000 targets", large);
    growth(List.of(small, large));
    growth(
        inTurn(
            3,
            List.of("2,000, nothing changed", "20,000, nothing changed"),
            List.of(one::again, ten::again)));
  }

  /**
   * Alternates the contenders so that they share the machine's moods. The first round warms caches
   * and is dropped.
   */
  static List<Run> inTurn(int rounds, List<String> names, List<Callable<Run>> contenders)
      throws Exception {
    List<List<Run>> runs = Stream.<List<Run>>generate(ArrayList::new).limit(names.size()).toList();
    for (int round = 0; round <= rounds; round++) {
      for (int i = 0; i < names.size(); i++) {
        runs.get(i).add(contenders.get(i).call());
      }
    }
    List<Run> medians =
        runs.stream().map(each -> Run.median(each.subList(1, each.size()))).toList();
    IntStream.range(0, names.size()).forEach(i -> print(names.get(i), medians.get(i)));
    return medians;
  }

  private Run archiver(String program, Path script) throws IOException, InterruptedException {
    Files.deleteIfExists(root.resolve("merged.a"));
    return Run.of(root, Map.of(), script, List.of(program, "-M"));
  }

  private Workload ours(String name, String configuration) throws IOException {
    return Workload.ours(root.resolve(name), version, configuration);
  }

  private static List<Path> llvmArchives() throws IOException {
    return FileTrees.children(LLVM).stream()
        .filter(file -> file.getFileName().toString().matches("libLLVM.*\\.a"))
        .toList();
  }

  private static String archives(String pattern) {
    return "<archives><archive>" + pattern + "</archive></archives>";
  }

  private static void growth(List<Run> runs) {
    ratio("growth in time", runs.get(1).seconds(), runs.get(0).seconds());
    ratio("growth in memory", runs.get(1).peakMegabytes(), runs.get(0).peakMegabytes());
  }

  static void print(String name, Run run) {
    System.out.printf("%-32s%s%n", name, run.describe());
  }

  static void ratio(String name, double first, double second) {
    System.out.printf(
        Locale.ROOT, "  %s: %.2f (%.2f / %.2f)%n", name, first / second, first, second);
  }
}
