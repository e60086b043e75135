package io.github.staticlib;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "io.github.staticlib";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** What each package may import, beside support. */
  private static final Map<String, Set<String>> ALLOWED =
      Map.ofEntries(
          Map.entry("support", Set.of()),
          Map.entry("platform", Set.of()),
          Map.entry("process", Set.of()),
          Map.entry("objectfile", Set.of("platform")),
          Map.entry("archive", Set.of("objectfile", "platform")),
          Map.entry("jni", Set.of("platform")),
          Map.entry("cmake", Set.of("archive", "objectfile", "platform", "process")),
          Map.entry("closure", Set.of("cmake", "archive", "objectfile", "platform")),
          Map.entry("bundle", Set.of("closure", "cmake", "archive", "objectfile", "platform")),
          Map.entry(
              "pipeline",
              Set.of("bundle", "closure", "cmake", "jni", "archive", "objectfile", "platform")),
          Map.entry("mojo", Set.of("pipeline", "bundle", "cmake", "process")));

  @Test
  void importsGoOneWay() {
    Set<String> violations = new TreeSet<>();
    for (JavaClass type : PRODUCT) {
      String from = layer(type);
      assertThat(ALLOWED).containsKey(from);
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(target -> target.getPackageName().startsWith(ROOT + "."))
          .filter(
              target ->
                  !Set.of("support").contains(layer(target))
                      && !layer(target).equals(from)
                      && !ALLOWED.get(from).contains(layer(target)))
          .forEach(target -> violations.add(type.getName() + " uses " + target.getName()));
    }
    assertThat(PRODUCT).isNotEmpty();
    assertThat(violations).isEmpty();
  }

  @Test
  void onlyMojosKnowMaven() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".mojo")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.maven..", "org.eclipse.aether..")
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().substring(ROOT.length() + 1).split("\\.", 2)[0];
  }
}
