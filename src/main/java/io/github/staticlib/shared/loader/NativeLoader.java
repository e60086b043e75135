// LoaderSource copies this file into users' modules, so it must stay Java 8 without dependencies.
package io.github.staticlib.shared.loader;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Scanner;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Loads the native library for this platform from the class path.
 *
 * <p>These system properties control the loading. NAME is the library's name.
 *
 * <ul>
 *   <li>{@code NAME.native.path}: load this file, or the library in this folder, without extracting
 *   <li>{@code NAME.native.platform} or {@code staticlib.native.platform}: the platform to load
 *   <li>{@code staticlib.native.tmpdir}: the folder to extract to, instead of {@code
 *       java.io.tmpdir}
 * </ul>
 */
@SuppressWarnings({"restricted", "AnnotateFormatMethod", "PatternMatchingInstanceof"})
public final class NativeLoader {
  // The sign in front keeps tools that relocate classes from rewriting these two.
  private static final String LIBRARY = "=@libraryName@".substring(1);
  private static final String NAME_AS_BUILT = "=@qualifiedName@".substring(1);

  private static final String NEEDS = LIBRARY + ".needs";
  private static final String ROOT = "META-INF/native/";
  private static final String DESCRIPTIONS = "META-INF/staticlib/";
  private static final String LOADED_PROPERTY = "staticlib.native.loaded.";
  private static final String FOLDER_PREFIX = "staticlib-jni-";
  private static final String DONE_MARKER = ".done";
  private static final String JVM_LOCK = ".jvm";
  private static final String PROCESS_LOCK = ".lock";
  private static final String MOVE = " Choose another directory with -Dstaticlib.native.tmpdir.";
  private static final long ABANDONED_AFTER_MILLIS = 60L * 60 * 1000;

  /** Each row is a platform, its folder in the jar, and its file name if that is not the usual. */
  private static final String[][] PLACES = {};

  /** Each row is a name, then a pattern for the JVM's spellings of it. */
  private static final String[][] SYSTEMS = {
    {"osx", "(mac|osx|darwin).*"}, {"windows", "windows.*"}, {"sunos", "solaris.*"},
  };

  private static final String[][] PROCESSORS = {
    {"x86_64", "x8664|amd64|x64|em64t"},
    {"x86_32", "x86|x8632|i[3-6]86"},
    {"aarch_64", "aarch64|arm64"},
    {"arm_32", "arm|arm32|aarch32|armv[5-7].*"},
    {"ppcle_64", "ppc64le"},
    {"ppc_64", "ppc64"},
    {"ppc_32", "ppc|ppc32"},
    {"s390_64", "s390x"},
    {"s390_32", "s390"},
    {"riscv", "riscv32"},
    {"loongarch_64", "loongarch64"},
    {"mipsel_64", "mips64el"},
    {"mips_64", "mips64"},
    {"mipsel_32", "mipsel|mips32el"},
    {"mips_32", "mips|mips32"},
    {"sparc_64", "sparcv9|sparc64"},
    {"sparc_32", "sparc|sparc32"},
  };

  /** Open for as long as this class lives, which tells other loaders that its files are in use. */
  private static final List<RandomAccessFile> LOCKS = new ArrayList<>();

  private static boolean loading;
  private static volatile boolean loaded;
  private static Path loadedFile = Paths.get("");

  private NativeLoader() {}

  /**
   * Loads the library, unless that has been done. Safe to call from any thread.
   *
   * @throws UnsatisfiedLinkError if there is no library for this platform, or it cannot be loaded
   */
  public static void load() {
    if (!loaded) {
      loadOnce();
    }
  }

  /**
   * Loads the library, as {@link #load()} does, for JNA or {@code SymbolLookup.libraryLookup}.
   *
   * @return the absolute path of its file, which stays until the JVM exits
   */
  public static Path file() {
    load();
    return loadedFile;
  }

  private static synchronized void loadOnce() {
    // JNI_OnLoad may initialise a class that calls load() in turn.
    if (loaded || loading) {
      return;
    }
    loading = true;
    // An interrupted thread cannot read from a channel.
    boolean interrupted = Thread.interrupted();
    try {
      String path = property(LIBRARY + ".native.path", "");
      if (path.isEmpty()) {
        loadFromClassPath(wantedPlatforms());
      } else {
        loadFromPath(Paths.get(path).toAbsolutePath(), wantedPlatforms());
      }
      loaded = true;
    } catch (IOException e) {
      throw failure("%s", e);
    } finally {
      loading = false;
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void loadFromPath(Path path, List<String> wanted) throws IOException {
    String platform =
        wanted.stream()
            .filter(each -> descriptionIn(classLoader(), each) != null)
            .findFirst()
            .orElse(wanted.get(0));
    Properties description = describe(descriptionIn(classLoader(), platform), platform);
    Path library = Files.isDirectory(path) ? path.resolve(description.getProperty("file")) : path;
    if (!Files.isRegularFile(library)) {
      throw failure("there is no %s. Correct -D%s.native.path.", library, LIBRARY);
    }
    Path list = library.resolveSibling(NEEDS);
    Map<String, String> needs = new LinkedHashMap<>();
    for (String name : readNames(Files.exists(list) ? list.toUri().toURL() : null)) {
      needs.put(name, copy(library.resolveSibling(name).toUri().toURL(), null));
    }
    link(library, needs, description);
  }

  private static void loadFromClassPath(List<String> wanted) throws IOException {
    if (loadFrom(classLoader(), wanted)) {
      return;
    }
    // No module requires a jar that holds only a library, so the JVM may have left it unresolved.
    try (URLClassLoader modules = new URLClassLoader(modules(), classLoader())) {
      if (loadFrom(modules, wanted)) {
        return;
      }
    }
    Properties place = describe(null, wanted.get(0));
    throw failure(
        "the class path has no %s. It has the library for %s. Add the jar for %s, or set"
            + " -D%4$s.native.platform or -D%4$s.native.path.%5$s",
        place.getProperty("folder") + place.getProperty("file"),
        availablePlatforms(),
        wanted.get(0),
        LIBRARY,
        relocationHint());
  }

  private static boolean loadFrom(ClassLoader jars, List<String> platforms) throws IOException {
    for (String platform : platforms) {
      URL described = descriptionIn(jars, platform);
      Properties description = describe(described, platform);
      String name = description.getProperty("file");
      for (Properties place : Arrays.asList(description, describe(null, platform))) {
        String folder = place.getProperty("folder");
        URL library = find(jars, described, DESCRIPTIONS, folder + name);
        if (library != null) {
          refuseRelocatedClasses(words(description.getProperty("classes", "")));
          List<String> needs =
              described == null
                  ? readNames(find(jars, library, folder, folder + NEEDS))
                  : words(description.getProperty("needs", ""));
          extractAndLink(jars, library, folder, needs, description);
          return true;
        }
      }
    }
    return false;
  }

  /** Each call has a folder of its own, as a JVM lets only one class loader load a given file. */
  private static void extractAndLink(
      ClassLoader jars, URL library, String inJar, List<String> names, Properties description) {
    String parent = property("staticlib.native.tmpdir", System.getProperty("java.io.tmpdir"));
    Path folder = null;
    boolean linked = false;
    try {
      Path temporary = Paths.get(parent).toAbsolutePath();
      if (!Files.isDirectory(temporary)) {
        Files.createDirectories(temporary);
      }
      folder = Files.createTempDirectory(temporary, FOLDER_PREFIX);
      occupy(folder);
      removeLeftovers(folder);
      Map<String, String> needs = new LinkedHashMap<>();
      for (String name : names) {
        URL source = find(jars, library, inJar, inJar + fileName(name, library));
        if (source == null) {
          throw failure("it needs %s, which is not on the class path.", inJar + name);
        }
        String checksum = copy(source, folder.resolve(name));
        if (!description.getProperty("checksum." + name, checksum).equals(checksum)) {
          throw failure(
              "the jar's %s is not the one that the library was built with. If jars were merged,"
                  + " another jar's file of that name has replaced it. Keep the jars separate.",
              name);
        }
        needs.put(name, checksum);
      }
      Path extracted = folder.resolve(description.getProperty("file"));
      copy(library, extracted);
      description.setProperty("source", library.toString());
      link(extracted, needs, description);
      linked = true;
    } catch (IOException e) {
      String hint = " " + parent + " may be full or read-only." + MOVE;
      throw failure("%s (from %s).%s", e, library, e instanceof ZipException ? "" : hint);
    } catch (NoClassDefFoundError e) {
      if (relocationHint().isEmpty()) {
        throw e;
      }
      throw failure("its JNI_OnLoad threw %s.%s", e, relocationHint());
    } finally {
      if (folder != null && !linked) {
        vacate();
        remove(folder);
      }
    }
  }

  /** Returns the checksum of the source, which is all that it does without a target. */
  private static String copy(URL source, @Nullable Path target) throws IOException {
    CRC32 checksum = new CRC32();
    try (InputStream in = connect(source).getInputStream();
        OutputStream out = target == null ? null : new FileOutputStream(deleteOnExit(target))) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        checksum.update(buffer, 0, count);
        if (out != null) {
          out.write(buffer, 0, count);
        }
      }
    }
    return Long.toHexString(checksum.getValue());
  }

  /**
   * A process binds a library's name to the first file that has it, so a different second one would
   * load and never run. The loaders of a JVM share nothing but its system properties and literals.
   */
  private static void link(Path library, Map<String, String> needs, Properties description) {
    loadedFile = library;
    synchronized (needs.isEmpty() ? LOCKS : LOADED_PROPERTY) {
      for (Map.Entry<String, String> need : needs.entrySet()) {
        String name = need.getKey();
        String[] earlier = property(LOADED_PROPERTY + name, "").split(" ", 2);
        if (earlier.length == 2 && !earlier[0].equals(need.getValue()) && mayBeLoaded(name)) {
          throw failure(
              "it needs its own %s, but the native library %s has loaded a different one, whose"
                  + " code would run instead. Build both with the same %1$s, or link it statically.",
              name, earlier[1]);
        }
        // The system does better where it can: the JVM would call this library's JNI_OnLoad.
        if (!description.containsKey("rpath")) {
          linkOne(library.resolveSibling(name).toFile(), description);
        }
        System.setProperty(LOADED_PROPERTY + name, need.getValue() + " " + LIBRARY);
      }
      linkOne(library.toFile(), description);
    }
  }

  private static void linkOne(File file, Properties description) {
    try {
      System.load(file.getPath());
    } catch (UnsatisfiedLinkError e) {
      String source = description.getProperty("source", file.getPath());
      String requires = description.getProperty("requires");
      String hint = requires == null ? "" : " The library needs " + requires + ".";
      if (description.containsKey("source") && file.setExecutable(true) && !file.canExecute()) {
        hint = " The directory is mounted noexec." + MOVE;
      }
      throw failure("%s (from %s).%s%s", e, source, hint, relocationHint());
    }
  }

  /** A library goes with its class loader, as when an application is deployed again. */
  private static boolean mayBeLoaded(String name) {
    try (Scanner mappings = new Scanner(new File("/proc/self/maps"), "UTF-8")) {
      return mappings.findWithinHorizon(Pattern.quote("/" + name), 0) != null;
    } catch (IOException onlyLinuxTells) {
      return true;
    }
  }

  /** The library's functions are named after these classes, and no tool renames the functions. */
  private static void refuseRelocatedClasses(List<String> classes) {
    String now = NativeLoader.class.getName();
    int common = 0;
    while (common < Math.min(now.length(), NAME_AS_BUILT.length())
        && now.charAt(now.length() - common - 1)
            == NAME_AS_BUILT.charAt(NAME_AS_BUILT.length() - common - 1)) {
      common++;
    }
    String from = NAME_AS_BUILT.substring(0, NAME_AS_BUILT.length() - common);
    String to = now.substring(0, now.length() - common);
    String reason =
        "it implements the native methods of %s, which %s. The JVM finds them by the name of"
            + " their class. Exclude classes with native methods from the relocation.";
    boolean anyExists = classes.isEmpty();
    for (String name : classes) {
      if (!from.equals(to) && name.startsWith(from) && exists(to + name.substring(from.length()))) {
        throw failure(reason, name, "has been relocated to " + to + name.substring(from.length()));
      }
      anyExists = anyExists || exists(name);
    }
    if (!anyExists) {
      throw failure(
          reason, classes.get(0), "is missing, so it has been relocated, renamed or left out");
    }
  }

  private static String relocationHint() {
    String now = NativeLoader.class.getName();
    if (now.equals(NAME_AS_BUILT)) {
      return "";
    }
    return String.format(
        " The cause may be the relocation of %s to %s. Exclude the library, and the classes that"
            + " its native code refers to, from the relocation.",
        NAME_AS_BUILT, now);
  }

  private static boolean exists(String className) {
    try {
      Class.forName(className, false, classLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    } catch (LinkageError existsButIsBroken) {
      return true;
    }
  }

  /**
   * Prefers the jar of the anchor, a resource below anchorFolder, as another jar may ship a
   * different file of the same name.
   */
  private static @Nullable URL find(
      ClassLoader jars, @Nullable URL anchor, String anchorFolder, String resource)
      throws IOException {
    if (anchor != null) {
      String url = anchor.toString();
      String folder = url.substring(0, url.lastIndexOf('/') + 1);
      int at = folder.lastIndexOf(anchorFolder);
      String root = at < 0 ? folder : folder.substring(0, at);
      for (URL candidate : Collections.list(jars.getResources(resource))) {
        if (candidate.toString().startsWith(root)) {
          return candidate;
        }
      }
    }
    URL any = jars.getResource(resource);
    // A named module shows some of its resources only to its own classes.
    return any != null ? any : NativeLoader.class.getResource("/" + resource);
  }

  /** Those on the module path, and those that jlink has put into this runtime. */
  private static URL[] modules() throws IOException {
    List<URL> jars = new ArrayList<>();
    URI image = URI.create("jrt:/");
    try (DirectoryStream<Path> all =
        Files.newDirectoryStream(FileSystems.getFileSystem(image).getPath("/modules"))) {
      for (Path module : all) {
        jars.add(image.resolve(module.getFileName() + "/").toURL());
      }
    } catch (RuntimeException ignored) {
      // Java 8 has no modules.
    }
    for (String entry : property("jdk.module.path", "").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        jars.add(new File(entry).toURI().toURL());
        for (String name : children(new File(entry))) {
          if (name.endsWith(".jar")) {
            jars.add(new File(entry, name).toURI().toURL());
          }
        }
      }
    }
    return jars.toArray(new URL[0]);
  }

  private static @Nullable URL descriptionIn(ClassLoader jars, String platform) {
    return jars.getResource(DESCRIPTIONS + platform + "/" + LIBRARY + ".properties");
  }

  /** What the build wrote down. A library that was put in the jar by hand has only its place. */
  private static Properties describe(@Nullable URL file, String platform) throws IOException {
    String[] place = {platform, ROOT + platform + "/", ""};
    for (String[] row : PLACES) {
      place = row[0].equals(platform) ? row : place;
    }
    Properties description = new Properties();
    description.setProperty("folder", place[1]);
    description.setProperty("file", place[2].isEmpty() ? System.mapLibraryName(LIBRARY) : place[2]);
    if (file != null) {
      try (InputStream in = connect(file).getInputStream()) {
        description.load(in);
      }
      fileName(description.getProperty("file"), file);
    }
    return description;
  }

  private static List<String> words(String list) {
    return list.isEmpty() ? Collections.<String>emptyList() : Arrays.asList(list.split("/"));
  }

  private static String fileName(String name, URL source) throws IOException {
    if (name.matches("(?s)\\.\\.?|.*[/\\\\:].*")) {
      throw new IOException(source + " may hold only file names, but has " + name);
    }
    return name;
  }

  private static List<String> readNames(@Nullable URL list) throws IOException {
    List<String> names = new ArrayList<>();
    if (list != null) {
      try (Scanner lines = new Scanner(connect(list).getInputStream(), "UTF-8")) {
        for (lines.useDelimiter("[\r\n]+"); lines.hasNext(); ) {
          names.add(fileName(lines.next(), list));
        }
      }
    }
    return names;
  }

  /**
   * The files stay while the JVM lives, as its crash report takes function names from them. After a
   * crash, and on Windows, which deletes no loaded library, the free locks let a later JVM tidy up.
   */
  private static void occupy(Path folder) {
    deleteOnExit(folder);
    try {
      for (String name : Arrays.asList(JVM_LOCK, PROCESS_LOCK)) {
        RandomAccessFile lock = new RandomAccessFile(deleteOnExit(folder.resolve(name)), "rw");
        LOCKS.add(lock);
        if (lock.getChannel().tryLock() == null) {
          return;
        }
        // An empty file is one that is not locked yet.
        lock.write(1);
      }
    } catch (IOException ignored) {
      // On a file system without locks, the folder is removed once it is old.
    }
  }

  private static void vacate() {
    for (RandomAccessFile lock : LOCKS) {
      try {
        lock.close();
      } catch (IOException ignored) {
        // The folder is removed once it is old.
      }
    }
    LOCKS.clear();
  }

  private static File deleteOnExit(Path path) {
    try {
      path.toFile().deleteOnExit();
    } catch (IllegalStateException | LinkageError exiting) {
      // A later JVM removes it.
    }
    return path.toFile();
  }

  private static void remove(Path folder) {
    for (String name : children(folder.toFile())) {
      new File(folder.toFile(), name).delete();
    }
    if (!folder.toFile().delete()) {
      folder.resolve(DONE_MARKER).toFile().mkdir();
    }
  }

  /** Takes only this user's folders, and none that a JVM still uses. */
  private static void removeLeftovers(Path own) {
    for (String name : children(own.toFile().getParentFile())) {
      try {
        Path other = name.startsWith(FOLDER_PREFIX) ? own.resolveSibling(name) : own;
        if (!other.equals(own)
            && Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
            && Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))
            && isAbandoned(other, own.toFile().lastModified())) {
          remove(other);
        }
      } catch (IOException | IllegalArgumentException | UnsupportedOperationException ignored) {
        // Another JVM may have been first. Tidying up must not stop the library from loading.
      }
    }
  }

  private static boolean isAbandoned(Path folder, long now) throws IOException {
    if (folder.resolve(PROCESS_LOCK).toFile().length() == 0) {
      return Files.exists(folder.resolve(DONE_MARKER))
          || now - Files.getLastModifiedTime(folder).toMillis() > ABANDONED_AFTER_MILLIS;
    }
    // Closing a file drops all of this process's locks on it. So the first, whose lock only this
    // JVM's own records must show, keeps other class loaders away from the second.
    return isFree(folder.resolve(JVM_LOCK)) && isFree(folder.resolve(PROCESS_LOCK));
  }

  private static boolean isFree(Path lock) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(lock.toFile(), "rw")) {
      return file.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException heldByThisJvm) {
      return false;
    }
  }

  /** The platforms whose libraries can run here, the best first. */
  private static List<String> wantedPlatforms() {
    String chosen =
        property(LIBRARY + ".native.platform", property("staticlib.native.platform", ""));
    if (!chosen.isEmpty()) {
      return Arrays.asList(chosen);
    }
    String os = normalize("os.name", SYSTEMS);
    String host = os + "-" + normalize("os.arch", PROCESSORS);
    List<String> platforms = new ArrayList<>();
    platforms.add(os.equals("linux") && runsOnMusl() ? host + "-musl" : host);
    if (os.equals("windows")) {
      platforms.add(host + "-mingw");
    } else if (os.equals("osx")) {
      platforms.add("osx-universal");
    }
    for (String release : new ArrayList<>(platforms)) {
      platforms.add(release + "-debug");
    }
    return platforms;
  }

  private static String normalize(String property, String[][] spellings) {
    String value = property(property, "").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    for (String[] row : spellings) {
      if (value.matches(row[1])) {
        return row[0];
      }
    }
    return value;
  }

  /** A program names its dynamic linker in its first bytes. */
  private static boolean runsOnMusl() {
    for (String file : Arrays.asList(property("java.home", "") + "/bin/java", "/proc/self/exe")) {
      try (Scanner bytes = new Scanner(new File(file), "ISO-8859-1")) {
        if (bytes.findWithinHorizon("\177ELF", 4) != null) {
          return bytes.findWithinHorizon("/ld-musl-", 4096) != null;
        }
      } catch (IOException ignored) {
        // A runtime that is bundled with an application may have no launcher.
      }
    }
    return false;
  }

  private static String availablePlatforms() throws IOException {
    String library = "[^/]+/(lib)?" + Pattern.quote(LIBRARY) + "\\.(so|dylib|dll|properties)";
    Set<String> platforms = new TreeSet<>();
    for (String root : Arrays.asList(ROOT, DESCRIPTIONS)) {
      List<URL> places = Collections.list(classLoader().getResources(root));
      // Not every jar has entries for its folders.
      places.addAll(Collections.list(classLoader().getResources(JarFile.MANIFEST_NAME)));
      for (URL place : places) {
        try {
          for (String path : filesBelow(root, place)) {
            if (path.matches(root + library)) {
              platforms.add(path.split("/", -1)[2]);
            }
          }
        } catch (IOException | IllegalArgumentException ignored) {
          // The list only serves an error message, which must not be lost.
        }
      }
    }
    return platforms.isEmpty() ? "no platform" : String.join(", ", platforms);
  }

  /** The paths of the files in a jar, or in a folder that is this root. */
  private static List<String> filesBelow(String root, URL place) throws IOException {
    List<String> paths = new ArrayList<>();
    URLConnection connection = connect(place);
    if (connection instanceof JarURLConnection) {
      try (JarFile jar = ((JarURLConnection) connection).getJarFile()) {
        jar.stream().forEach(entry -> paths.add(entry.getName()));
      }
    } else if (place.getProtocol().equals("file")) {
      File folder = new File(URI.create(place.toString()));
      for (String platform : children(folder)) {
        for (String name : children(new File(folder, platform))) {
          paths.add(root + platform + "/" + name);
        }
      }
    }
    return paths;
  }

  private static String[] children(File folder) {
    String[] names = folder.list();
    return names == null ? new String[0] : names;
  }

  private static URLConnection connect(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    // A cached jar is shared, and another class loader may close it.
    connection.setUseCaches(false);
    return connection;
  }

  private static ClassLoader classLoader() {
    ClassLoader own = NativeLoader.class.getClassLoader();
    return own == null ? ClassLoader.getSystemClassLoader() : own;
  }

  private static String property(String name, String fallback) {
    String value = System.getProperty(name, "");
    return value.isEmpty() ? fallback : value;
  }

  /** If the first value is an exception, it is the cause. */
  private static UnsatisfiedLinkError failure(String why, Object... values) {
    String text = "Cannot load the native library " + LIBRARY + ": " + String.format(why, values);
    Throwable cause = values[0] instanceof Throwable ? (Throwable) values[0] : null;
    return (UnsatisfiedLinkError) new UnsatisfiedLinkError(text).initCause(cause);
  }
}
