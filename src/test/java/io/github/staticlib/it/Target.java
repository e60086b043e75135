package io.github.staticlib.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A platform for which consumers of the project in {@code src/it/portable} are built and run. */
public final class Target {
  public static final String MAIN = "#include <demo.h>\nint main(void) { return demo_answer(); }";
  private static final String PLUGIN = "nothing refers to this plugin";

  private final Project project;
  private final List<String> arguments;
  private List<String> emulator = List.of();
  private Map<String, ?> environment = Map.of();
  private boolean runs = true;

  /** {@code toolchain} is a name in {@code src/it/toolchains}, or null for this machine's. */
  public Target(Project project, String toolchain, Object... cmakeArguments)
      throws URISyntaxException {
    this.project = project;
    arguments = new ArrayList<>(Project.words(cmakeArguments));
    if (toolchain != null) {
      arguments.add("-DCMAKE_TOOLCHAIN_FILE=" + shared("toolchains/" + toolchain + ".cmake"));
    }
  }

  /** Copies the portable sources and the toolchain files into a test's project. */
  public static void addPortableProject(Project project) throws IOException, URISyntaxException {
    Folders.copy(shared("portable"), project.path("."), skipped -> false);
    addToolchains(project);
  }

  public static void addToolchains(Project project) throws IOException, URISyntaxException {
    Folders.copy(shared("toolchains"), project.path("toolchains"), skipped -> false);
  }

  public static void addFetchModule(Project project) throws IOException, URISyntaxException {
    Folders.copy(shared("../../cmake"), project.path("."), skipped -> false);
  }

  public Target runningWith(Object... command) {
    emulator = Project.words(command);
    return this;
  }

  public Target onlyLinking() {
    runs = false;
    return this;
  }

  public Target withEnvironment(Map<String, ?> variables) {
    environment = variables;
    return this;
  }

  /** Names the package's folder, as cross toolchains search no prefix outside their root. */
  public Consumer consumer(UnpackedPackage unpacked) throws IOException {
    return unpacked
        .consumer()
        .main(MAIN)
        .environment(environment)
        .arguments(arguments.toArray())
        .arguments("-Ddemo_DIR=" + unpacked.prefix().resolve("lib/cmake/demo"));
  }

  /** Checks a program of the plain target and one of the whole target, and returns the first. */
  public Path use(UnpackedPackage unpacked) throws Exception {
    Path plain =
        consumer(unpacked)
            .cmake("add_executable(whole main.c)")
            .cmake("target_link_libraries(whole PRIVATE demo::demo_whole)")
            .build();
    Path whole = plain.resolveSibling(plain.getFileName().toString().replace("app", "whole"));
    assertThat(Binaries.holds(plain, PLUGIN)).as("an unused member in %s", plain).isFalse();
    assertThat(Binaries.holds(whole, PLUGIN)).as("an unused member in %s", whole).isTrue();
    assertAnswers(unpacked, plain);
    assertAnswers(unpacked, whole);
    return plain;
  }

  /** Checks a program that defines names of the library's inside, and links every member. */
  public void useHidden(UnpackedPackage unpacked) throws Exception {
    assertAnswers(
        unpacked,
        consumer(unpacked)
            .links("demo::demo_whole")
            .main(
                """
                #include <demo.h>
                int codec_calls = 0;
                int codec_version(void) { return 0; }
                int main(void) { int answer = demo_answer(); return answer + codec_calls; }""")
            .build());
  }

  public int exitCode(Object... command) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(emulator);
    words.addAll(Project.words(command));
    return project
        .withEnvironment(environment)
        .start(words.get(0), words.subList(1, words.size()).toArray())
        .process()
        .waitFor();
  }

  private void assertAnswers(UnpackedPackage unpacked, Path program) throws Exception {
    if (runs) {
      for (Path file : FileTrees.children(unpacked.prefix().resolve("lib"))) {
        Path beside = program.resolveSibling(file.getFileName());
        if (file.toString().endsWith(".dll") && !Files.exists(beside)) {
          Files.copy(file, beside);
        }
      }
      assertThat(exitCode(program)).as("exit code of %s", program).isEqualTo(42);
    }
  }

  private static Path shared(String name) throws URISyntaxException {
    Path testClasses =
        Path.of(Target.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return testClasses.resolve("../../src/it").resolve(name).normalize();
  }
}
