package io.github.staticlib.collect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.incremental.Ownership;
import io.github.staticlib.manifest.Manifests;
import io.github.staticlib.request.Artifact;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.shared.JarFiles;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins what other machines built with this machine's work, and checks that no platform lacks. */
public final class ReleaseCollector {
  private ReleaseCollector() {}

  /**
   * Returns what is still to be attached.
   *
   * @param own what this machine has attached; it wins over a collected copy
   * @param mainJar the module's jar, if it is already written
   */
  public static List<Artifact> run(
      ModuleInfo module,
      Path folder,
      List<String> required,
      JarLayout layout,
      List<Artifact> own,
      @Nullable Path mainJar,
      Log log)
      throws IOException {
    // What an earlier run put among the classes is not this machine's.
    Ownership.claim(module, "collect", List.of());
    Delivery delivery = new Delivery(module, folder, layout, log);
    JniFiles ownFiles = JniFiles.inFolder(module.classesDirectory(), layout);
    checkRequired(folder, required, delivery, own, ownFiles);
    SortedMap<String, byte[]> additions = lacking(delivery, ownFiles);
    addLicences(delivery, module.classesDirectory(), additions);
    addNativeFiles(module, additions, mainJar);
    log.info(
        "Collected packages for "
            + delivery.packages
            + " and shared libraries for "
            + delivery.jniPlatforms);
    Set<String> attached = own.stream().map(Delivery::key).collect(toSet());
    return delivery.artifacts.values().stream()
        .filter(each -> !attached.contains(Delivery.key(each)))
        .toList();
  }

  /** Where one platform has a package or a shared library, each required one must have it too. */
  private static void checkRequired(
      Path folder, List<String> required, Delivery delivery, List<Artifact> own, JniFiles ownFiles)
      throws IOException {
    Set<String> packages = new TreeSet<>(delivery.packages);
    Set<String> libraries = new TreeSet<>(delivery.jniPlatforms);
    libraries.addAll(ownFiles.platforms());
    for (Artifact artifact : own) {
      if (artifact.type().equals("zip") && Manifests.read(artifact.file()).isPresent()) {
        packages.add(artifact.classifier());
      }
    }
    for (Artifact artifact :
        Stream.concat(own.stream(), delivery.artifacts.values().stream()).toList()) {
      if (artifact.type().equals("jar") && JarFiles.holdsOnlyJniLibraries(artifact.file())) {
        libraries.add(artifact.classifier());
      }
    }
    List<String> missing = new ArrayList<>();
    for (String platform : required) {
      if (!packages.isEmpty() && !packages.contains(platform)) {
        missing.add("the package for " + platform);
      }
      if (!libraries.isEmpty() && !libraries.contains(platform)) {
        missing.add("the shared library for " + platform);
      }
    }
    if (!missing.isEmpty()) {
      throw new BuildFailure(
          folder
              + " lacks "
              + String.join(", ", missing)
              + ". There are packages for "
              + packages
              + " and shared libraries for "
              + libraries
              + ".",
          "Copy the missing machine's files there, or take the platform out of <requiredPlatforms>.");
    }
  }

  /**
   * What this machine has built wins over a collected copy, and what any machine has built wins
   * over a precompiled library among the resources.
   */
  private static SortedMap<String, byte[]> lacking(Delivery delivery, JniFiles own)
      throws IOException {
    SortedMap<String, Delivery.NativeFile> files = new TreeMap<>(delivery.otherFiles);
    files.keySet().removeAll(own.others().keySet());
    files.putAll(delivery.madeFiles);
    for (Map.Entry<String, String> made : own.made().entrySet()) {
      Delivery.NativeFile collected = delivery.madeFiles.get(made.getKey());
      if (collected != null && !collected.platform().equals(made.getValue())) {
        throw JarLayout.atOnePlace(made.getKey(), made.getValue(), collected.platform());
      }
      files.remove(made.getKey());
    }
    SortedMap<String, byte[]> contents = new TreeMap<>();
    for (Map.Entry<String, Delivery.NativeFile> file : files.entrySet()) {
      contents.put(file.getKey(), Delivery.content(file.getValue().jar(), file.getKey()));
    }
    return contents;
  }

  /** One text serves all platforms, whatever its line ends. A different one is kept beside it. */
  private static void addLicences(Delivery delivery, Path classes, Map<String, byte[]> additions)
      throws IOException {
    for (Map.Entry<Delivery.NativeFile, List<String>> source : delivery.licences.entrySet()) {
      for (String path : source.getValue()) {
        byte[] text = Delivery.content(source.getKey().jar(), path);
        Path own = classes.resolve(path);
        byte[] earlier =
            Files.isRegularFile(own) ? Files.readAllBytes(own) : additions.putIfAbsent(path, text);
        if (earlier != null && !lines(earlier).equals(lines(text))) {
          additions.putIfAbsent(JarFiles.licenceAside(path, source.getKey().platform()), text);
        }
      }
    }
  }

  private static List<String> lines(byte[] text) {
    return new String(text, ISO_8859_1).lines().toList();
  }

  /**
   * The jar plugin runs first in the package phase, so the jar is changed as well as the classes
   * folder.
   */
  private static void addNativeFiles(
      ModuleInfo module, SortedMap<String, byte[]> nativeFiles, @Nullable Path mainJar)
      throws IOException {

    if (mainJar != null && !nativeFiles.isEmpty()) {
      JarFiles.add(mainJar, nativeFiles);
    } else {
      Ownership.claim(
          module,
          "collect",
          nativeFiles.keySet().stream().map(module.classesDirectory()::resolve).toList());
      for (Map.Entry<String, byte[]> file : nativeFiles.entrySet()) {
        AtomicFiles.writeIfChanged(
            module.classesDirectory().resolve(file.getKey()), file.getValue());
      }
    }
  }
}
