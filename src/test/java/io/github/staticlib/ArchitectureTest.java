package io.github.staticlib;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "io.github.staticlib";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** What every package may import. These import only one another. */
  private static final Set<String> BELOW_ALL =
      Set.of("support", "platform", "host", "objectfile", "linker", "zip");

  private static final Set<String> GOAL =
      Set.of(
          "request",
          "manifest",
          "incremental",
          "dependency",
          "cmake",
          "closure",
          "archive",
          "headers",
          "install",
          "plan",
          "output",
          "contents",
          "bundle",
          "consumer",
          "portability",
          "zig");

  /** What each package may import beside those. */
  private static final Map<String, Set<String>> ALLOWED =
      Map.ofEntries(
          Map.entry("manifest", Set.of()),
          Map.entry("archive", Set.of()),
          Map.entry("portability", Set.of("request", "manifest")),
          Map.entry("zig", Set.of("request")),
          Map.entry("headerabi", Set.of()),
          Map.entry("request", Set.of("manifest")),
          Map.entry("incremental", Set.of("request", "cmake")),
          Map.entry("dependency", Set.of("request", "manifest", "incremental")),
          Map.entry("cmake", Set.of("request")),
          Map.entry("install", Set.of("cmake")),
          Map.entry("plan", Set.of("manifest", "dependency")),
          Map.entry("output", Set.of("plan", "manifest", "dependency")),
          Map.entry(
              "contents",
              Set.of("request", "manifest", "dependency", "cmake", "closure", "archive", "plan")),
          Map.entry("closure", Set.of("dependency", "cmake", "archive", "plan")),
          Map.entry("headers", Set.of("request", "dependency", "cmake", "closure", "install")),
          Map.entry(
              "bundle",
              Set.of(
                  "request",
                  "manifest",
                  "dependency",
                  "cmake",
                  "closure",
                  "archive",
                  "headers",
                  "headerabi",
                  "portability",
                  "install",
                  "plan",
                  "contents")),
          Map.entry("consumer", Set.of("cmake", "closure", "archive", "bundle", "plan")),
          Map.entry("verify", GOAL),
          Map.entry("shared", GOAL),
          Map.entry("jni", with(GOAL, "shared")),
          Map.entry("foreign", with(GOAL, "shared")),
          Map.entry("inspect", GOAL),
          Map.entry(
              "collect", Set.of("request", "manifest", "incremental", "bundle", "jni", "shared")),
          Map.entry("pipeline", with(GOAL, "verify", "shared", "jni", "foreign", "inspect")),
          Map.entry(
              "mojo",
              Set.of(
                  "request",
                  "manifest",
                  "pipeline",
                  "cmake",
                  "shared",
                  "jni",
                  "foreign",
                  "collect",
                  "zig",
                  "incremental")));

  @Test
  void importsGoOneWay() {
    Set<String> violations = new TreeSet<>();
    for (JavaClass type : PRODUCT) {
      String from = layer(type);
      assertThat(from).isIn(with(BELOW_ALL, ALLOWED.keySet().toArray(String[]::new)));
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(target -> target.getPackageName().startsWith(ROOT + "."))
          .filter(
              target ->
                  !BELOW_ALL.contains(layer(target))
                      && !layer(target).equals(from)
                      && !ALLOWED.getOrDefault(from, Set.of()).contains(layer(target)))
          .forEach(target -> violations.add(type.getName() + " uses " + target.getName()));
    }
    assertThat(PRODUCT).isNotEmpty();
    assertThat(violations).isEmpty();
  }

  @Test
  void writersReadOnlyThePlan() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".output..", ROOT + ".plan..")
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage(ROOT + ".closure..", ROOT + ".cmake..", ROOT + ".install..")
        .check(PRODUCT);
  }

  @Test
  void onlyMojosKnowMaven() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".mojo..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.maven..", "org.eclipse.aether..")
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }

  @Test
  void noTwoPackagesImportEachOther() {
    slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void foldersStaySmall() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile).collect(groupingBy(Path::getParent)))
          .isNotEmpty()
          .allSatisfy(
              (folder, sources) ->
                  assertThat(sources)
                      .hasSizeLessThanOrEqualTo(folder.endsWith("pipeline") ? 15 : 25));
    }
  }

  private static Set<String> with(Set<String> layers, String... more) {
    return Stream.concat(layers.stream(), Stream.of(more)).collect(toSet());
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().substring(ROOT.length() + 1).split("\\.", 2)[0];
  }
}
