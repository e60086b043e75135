package io.github.staticlib.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.zip.ZipExtractor;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Reads and writes a jar's metadata, and adds entries to a jar. */
public final class JarFiles {
  /** Follows the platform in the classifier of a library's debug information. */
  public static final String SYMBOLS = "-symbols";

  /** The licence and notice files of all platforms. */
  public static final String LICENCES = "META-INF/licenses/";

  private JarFiles() {}

  public static String sbomPath(String libraryName, String platform) {
    return "META-INF/sbom/" + libraryName + "-" + platform + ".cdx.json";
  }

  /** Where a platform's licence file goes if another text has taken its path. */
  public static String licenceAside(String path, String platform) {
    return LICENCES + platform + "/" + path.substring(LICENCES.length());
  }

  /**
   * Without a module name, a JVM derives the main jar's from the file name, and drops one of the
   * two.
   */
  static byte[] manifest(String moduleName) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MULTI_RELEASE, "true");
    manifest.getMainAttributes().putValue("Automatic-Module-Name", moduleName);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    manifest.write(bytes);
    return bytes.toByteArray();
  }

  /** The module is open, as a folder with a package's name would otherwise hide the library. */
  static byte[] moduleDescriptor(String moduleName) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V9, Opcodes.ACC_MODULE, "module-info", null, null, null);
    writer
        .visitModule(moduleName, Opcodes.ACC_OPEN, null)
        .visitRequire("java.base", Opcodes.ACC_MANDATED, null);
    return writer.toByteArray();
  }

  static String propertiesPath(Coordinates coordinates) {
    return "META-INF/maven/"
        + coordinates.groupId()
        + "/"
        + coordinates.artifactId()
        + "/pom.properties";
  }

  static byte[] properties(Coordinates coordinates) {
    return ("artifactId="
            + coordinates.artifactId()
            + "\ngroupId="
            + coordinates.groupId()
            + "\nversion="
            + coordinates.version()
            + "\n")
        .getBytes(ISO_8859_1);
  }

  /** The modules that a jar says it comes from. A shaded jar names several, and some name none. */
  public static List<Coordinates> coordinates(Path jar) throws IOException {
    List<Coordinates> all = new ArrayList<>();
    for (byte[] content :
        ZipExtractor.read(jar, name -> name.matches("META-INF/maven/.*/pom\\.properties"))
            .values()) {
      Properties properties = new Properties();
      properties.load(new ByteArrayInputStream(content));
      all.add(
          new Coordinates(
              properties.getProperty("groupId", ""),
              properties.getProperty("artifactId", ""),
              properties.getProperty("version", "")));
    }
    return all;
  }

  /** Whether it is a classified jar as the goals jni and shared write them. */
  public static boolean holdsOnlyJniLibraries(Path jar) throws IOException {
    try (ZipFile file = new ZipFile(jar.toFile())) {
      List<String> names = file.stream().map(ZipEntry::getName).toList();
      if (names.stream().anyMatch(name -> LibraryDescription.platformOf(name).isPresent())) {
        Set<String> libraries = new HashSet<>();
        for (Map.Entry<String, byte[]> entry :
            ZipExtractor.read(jar, name -> LibraryDescription.platformOf(name).isPresent())
                .entrySet()) {
          libraries.addAll(
              LibraryDescription.parse(entry.getValue(), entry.getKey() + " of " + jar)
                  .libraries());
        }
        return names.stream()
            .allMatch(name -> name.startsWith("META-INF/") || libraries.contains(name));
      }
      return names.stream().allMatch(name -> name.startsWith("META-INF/"))
          && names.stream().anyMatch(name -> name.startsWith(JarLayout.USUAL_ROOT));
    }
  }

  /**
   * Keeps the order of the entries, since the manifest must stay first. The new ones get its time.
   */
  public static void add(Path jar, SortedMap<String, byte[]> additions) throws IOException {
    AtomicFiles.write(
        jar,
        temporary -> {
          try (ZipFile in = new ZipFile(jar.toFile());
              ZipOutputStream out =
                  new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(temporary)))) {
            List<? extends ZipEntry> entries = Collections.list(in.entries());
            for (ZipEntry entry : entries) {
              if (!additions.containsKey(entry.getName())) {
                start(out, entry.getName(), entry);
                try (InputStream content = in.getInputStream(entry)) {
                  content.transferTo(out);
                }
              }
            }
            for (Map.Entry<String, byte[]> addition : additions.entrySet()) {
              start(out, addition.getKey(), entries.get(0));
              out.write(addition.getValue());
            }
          }
        });
  }

  private static void start(ZipOutputStream out, String name, ZipEntry timeOf) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(timeOf.getTimeLocal());
    out.putNextEntry(entry);
  }
}
