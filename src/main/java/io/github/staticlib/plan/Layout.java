package io.github.staticlib.plan;

import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.CMakeText;

/**
 * Where things lie in a package. A Debug package keeps its libraries apart, so that it can share a
 * prefix with a Release one.
 */
public record Layout(String packageName, String libraryName, Platform platform, boolean debug) {
  /** Stands for the unpacked package's folder until a file's own syntax for it is put in. */
  public static final String PREFIX = CMakeText.PREFIX;

  public static final String INCLUDE = "include/";
  public static final String CMAKE = "lib/cmake/";

  public String target() {
    return packageName + "::" + libraryName;
  }

  public String libraryFolder() {
    return debug ? "lib/debug" : "lib";
  }

  public String library() {
    return libraryFolder() + "/" + platform.staticLibraryName(libraryName);
  }

  public String shipped(String fileName) {
    return libraryFolder() + "/" + fileName;
  }

  public String cmakeFolder() {
    return CMAKE + packageName;
  }

  /** Where {@code find_package} finds a name. Those that differ only in case share a folder. */
  public String folderFor(String name) {
    return name.equalsIgnoreCase(packageName) ? cmakeFolder() : CMAKE + name;
  }

  /** Holds the package's folder in the project's CMake files, where they need it. */
  public String prefixVariable() {
    return "_staticlib_" + packageName + "_prefix";
  }

  /** From the folder of a file to that of the package, such as {@code /../..}. */
  public static String wayUp(String path) {
    return "/..".repeat((int) path.chars().filter(c -> c == '/').count());
  }

  public static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  public String sbom() {
    return share("sbom.cdx.json");
  }

  public String manifest() {
    return share("manifest.json");
  }

  public String cmakeFile(String kind) {
    return cmakeFolder() + "/" + packageName + kind + ".cmake";
  }

  /** Ends the names of the files that differ between the two. */
  public String configuration() {
    return debug ? "-debug" : "-release";
  }

  public String share(String name) {
    return "share/" + packageName + "/" + name;
  }
}
