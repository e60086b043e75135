package io.github.staticlib.jni;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds superclasses in the running JDK and on a class path, without loading any class. */
final class ClassHierarchy implements Closeable {
  private final URLClassLoader resources;
  private final Map<String, Optional<ClassFile>> known = new HashMap<>();

  ClassHierarchy(List<Path> classpath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classpath) {
      urls.add(entry.toUri().toURL());
    }
    resources = new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
  }

  /** The class and its superclasses as far as they can be found, the topmost first. */
  List<ClassFile> lineage(String name) throws IOException {
    List<ClassFile> lineage = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    String next = name;
    while (next != null && seen.add(next)) {
      Optional<ClassFile> file = find(next);
      file.ifPresent(found -> lineage.add(0, found));
      next = file.map(ClassFile::superName).orElse(null);
    }
    return lineage;
  }

  private Optional<ClassFile> find(String name) throws IOException {
    Optional<ClassFile> file = known.get(name);
    if (file == null) {
      URL url = resources.getResource(name + ".class");
      file = url == null ? Optional.empty() : Optional.of(read(url));
      known.put(name, file);
    }
    return file;
  }

  private static ClassFile read(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    // A cached jar would stay open, and go stale when another module rebuilds it.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return ClassFile.parse(in.readAllBytes(), url.toString());
    }
  }

  @Override
  public void close() throws IOException {
    resources.close();
  }
}
