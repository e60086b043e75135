package io.github.staticlib.jni;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.request.BuildMemory.Table;
import io.github.staticlib.request.JavaDependency;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The classes with native methods in one dependency.
 *
 * @param hasLibraries whether it brings native libraries, and so implements methods itself
 */
record DependencyClasses(List<ClassFile> classes, boolean hasLibraries) {
  private static final Pattern LIBRARY = Pattern.compile("(?i).*\\.(so|dll|dylib|jnilib)");

  private static final Table<Path, DependencyClasses> READ = new Table<>();

  /** Each goal asks, and a jar is read only for the first. */
  static DependencyClasses of(JavaDependency dependency, ModuleInfo module) throws IOException {
    if (!Files.isRegularFile(dependency.classes())) {
      return new DependencyClasses(
          NativeClasses.withNativeMethods(dependency.classes()),
          FileTrees.files(dependency.classes()).stream()
              .anyMatch(file -> LIBRARY.matcher(file.toString()).matches()));
    }
    DependencyClasses known = module.memory().of(READ).get(dependency.classes());
    if (known == null) {
      known = readJar(dependency);
      module.memory().of(READ).put(dependency.classes(), known);
    }
    return known;
  }

  private static DependencyClasses readJar(JavaDependency dependency) throws IOException {
    List<ClassFile> classes = new ArrayList<>();
    try (ZipFile jar = new ZipFile(dependency.classes().toFile())) {
      boolean hasLibraries =
          jar.stream().anyMatch(entry -> LIBRARY.matcher(entry.getName()).matches());
      if (dependency.related() || !hasLibraries) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (entry.getName().endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
            try (InputStream in = jar.getInputStream(entry)) {
              ClassFile.tryParse(in.readAllBytes())
                  .filter(file -> !file.natives().isEmpty())
                  .ifPresent(classes::add);
            }
          }
        }
      }
      return new DependencyClasses(classes, hasLibraries);
    } catch (ZipException e) {
      throw new BuildFailure(
          "The dependency " + dependency.classes() + " is not a valid jar: " + e.getMessage() + ".",
          "Delete it, and build or download it again.");
    }
  }
}
