package io.github.staticlib.cmake.model;

import io.github.staticlib.host.PathText;
import io.github.staticlib.support.CMakeText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A target's properties as the project wrote them, generator expressions and all.
 *
 * @param id tells apart imported targets of one name in several directories
 */
public record Target(String id, Map<String, String> properties) {
  private static final Pattern EXPRESSION_START = Pattern.compile("^(\\$<[A-Z_01]+:)+|^.*>:");

  public String name() {
    return property("NAME");
  }

  /** Such as {@code STATIC_LIBRARY}. */
  public String type() {
    return property("TYPE");
  }

  public boolean imported() {
    return property("IMPORTED").equals("TRUE");
  }

  public boolean isObjectLibrary() {
    return type().equals("OBJECT_LIBRARY");
  }

  /** Whether the project builds it as a library that is loaded at run time. */
  public boolean isShared() {
    return !imported() && type().matches("(SHARED|MODULE)_LIBRARY");
  }

  public boolean isStatic() {
    return type().equals("STATIC_LIBRARY");
  }

  public boolean isProgram() {
    return !imported() && type().equals("EXECUTABLE");
  }

  public boolean isExcludedFromAll() {
    return property("EXCLUDE_FROM_ALL").matches("(?i)true|on|yes|1");
  }

  public Path buildDirectory() {
    return Path.of(property("BINARY_DIR"));
  }

  public boolean isInterface() {
    return type().equals("INTERFACE_LIBRARY");
  }

  /** The package whose {@code find_package} made this target, or the empty string. */
  public String packageName() {
    return property("_staticlib_package");
  }

  public Path sourceDirectory() {
    return Path.of(property("SOURCE_DIR"));
  }

  /** The names that it links under any condition. */
  public List<String> mentions() {
    return CMakeText.split(property("mentions"));
  }

  public String property(String name) {
    return properties.getOrDefault(name, "");
  }

  /**
   * The paths in all properties whose names start so, under any condition. Good for telling whose a
   * path is; whether it is in use is for CMake to say.
   */
  public List<Path> paths(String propertyPrefix) {
    List<Path> paths = new ArrayList<>();
    properties.forEach(
        (name, value) -> {
          if (name.startsWith(propertyPrefix)) {
            for (String element : CMakeText.split(value.replace("$<SEMICOLON>", ";"))) {
              if (!element.contains("$<INSTALL_INTERFACE:")) {
                String path =
                    EXPRESSION_START.matcher(element).replaceAll("").replaceAll(">+$", "");
                PathText.resolve(sourceDirectory(), path)
                    .filter(parsed -> !path.matches(".*[<>\"|?*].*"))
                    .ifPresent(parsed -> paths.add(parsed.normalize()));
              }
            }
          }
        });
    return paths;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Target target && id.equals(target.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
