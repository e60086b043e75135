package io.github.staticlib.zig;

import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.PlatformsRequest;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Decides which platforms to build, and refuses settings that contradict them. */
final class PlatformChoice {
  private PlatformChoice() {}

  static List<ZigPlatform> of(PlatformsRequest request, Log log) {
    List<ZigPlatform> listed = named(request.listed());
    List<ZigPlatform> only = named(request.only());
    if (only.isEmpty()) {
      return listed;
    }
    List<ZigPlatform> both = listed.stream().filter(only::contains).toList();
    if (both.size() < only.size()) {
      String mismatch =
          "-Dstaticlib.platforms names %s, but it can only select from the POM's list: %s."
              .formatted(
                  names(only.stream().filter(each -> !listed.contains(each)).toList()),
                  names(listed));
      if (both.isEmpty()) {
        throw new BuildFailure(mismatch, "Name one of these, or add the platform to <platforms>.");
      }
      log.warn(mismatch);
    }
    return both;
  }

  static void refuseConflicts(BuildRequest request, PlatformsRequest platforms) {
    Map<String, Boolean> conflicts = new TreeMap<>();
    conflicts.put("<toolchainFile>", request.settings().toolchainFile() != null);
    for (String name : request.settings().defines().keySet()) {
      conflicts.put(
          name + " in <defines>",
          name.matches(
              "CMAKE_(TOOLCHAIN_FILE|SYSTEM_NAME|OSX_ARCHITECTURES|(C|CXX)_COMPILER(_TARGET)?)(:\\w+)?"));
    }
    conflicts.forEach(
        (setting, given) -> {
          if (given) {
            throw new BuildFailure(
                "<platforms> cannot be used together with %s: both choose the compiler's target platform."
                    .formatted(setting),
                "Remove one of them, or use them in separate executions.");
          }
        });
    String classifier = request.classifier();
    if (classifier != null
        && !classifier.contains("{platform}")
        && named(platforms.listed()).size() > 1) {
      throw new BuildFailure(
          "<classifier> is " + classifier + ", so all <platforms> would write the same files.",
          "Write <classifier>" + classifier + "-{platform}</classifier>.");
    }
  }

  private static List<ZigPlatform> named(List<String> names) {
    return names.stream().map(PlatformChoice::named).distinct().toList();
  }

  private static ZigPlatform named(String name) {
    return ZigPlatform.ALL.stream()
        .filter(each -> each.classifier().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BuildFailure(
                    "<platforms> does not support " + name + ".",
                    "Use any of: " + names(ZigPlatform.ALL) + ".",
                    "Every other platform needs an execution with its own <toolchainFile>."));
  }

  private static String names(List<ZigPlatform> platforms) {
    return String.join(", ", platforms.stream().map(ZigPlatform::classifier).toList());
  }
}
