package io.github.staticlib.closure;

import io.github.staticlib.archive.SharedLinks;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.linker.LinkLine;
import io.github.staticlib.linker.Linkers;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the link options and exports of the chosen SHARED and MODULE targets. Their objects are
 * merged into a static library, which must behave as the shared one did.
 */
public final class SharedTargets {
  private static final Pattern ABOUT_SYMBOLS =
      Pattern.compile(
          "(-Wl,)?(--?(defsym|require-defined)[=,]|--undefined[=,]|-u,|-alias,|(?i:[/-](include|alternatename):))");
  private static final Pattern WRAP = Pattern.compile("--?wrap[=, ](?:-Wl,)?([^\\s,;>\"]+)");
  private static final Pattern ONLY_FOR_ITS_LINK =
      Pattern.compile("(-Wl,)?(--?(init|fini|script)[=,]|-T(?!text|data|bss))");

  private final ConfiguredProject project;
  private final TargetGraph graph;
  private final List<Target> targets;

  public SharedTargets(ConfiguredProject project, TargetGraph graph) {
    this.project = project;
    this.graph = graph;
    targets = graph.chosen().stream().filter(Target::isShared).toList();
  }

  /**
   * The link options that change how symbols resolve, and that only the consumer's link can apply.
   */
  List<List<String>> optionsForConsumers(Log log) {
    List<List<String>> kept = new ArrayList<>();
    for (Target target : targets) {
      String start = target.name() + " is packaged as a static library, so its link option ";
      for (List<String> option : options(target)) {
        String text = String.join(",", option);
        if (ABOUT_SYMBOLS.matcher(text).lookingAt()) {
          kept.add(option);
        } else if (WRAP.matcher(text).find() && optimizesAtLinkTime()) {
          kept.add(option);
          log.warn(
              Warning.Kind.CONSUMER_LINK.of(
                  start
                      + text
                      + " also applies to the consumer's own calls. To limit it to the library, build without link-time optimisation."));
        } else if (ONLY_FOR_ITS_LINK.matcher(text).lookingAt()) {
          log.warn(
              Warning.Kind.CONSUMER_LINK.of(
                  start
                      + text
                      + " has no effect. If consumers need the option, make it PUBLIC in target_link_options, or change the code to work without it."));
        }
      }
    }
    return kept;
  }

  /** {@code consumerOptions} are all the link options that the package passes on. */
  public SharedLinks links(Closure closure, List<String> consumerOptions) throws IOException {
    if (targets.isEmpty()) {
      return SharedLinks.NONE;
    }
    List<String> names = targets.stream().map(Target::name).toList();
    Set<Path> objects = new HashSet<>();
    Set<String> wrapped = new TreeSet<>();
    for (Target target : targets) {
      objects.addAll(project.objects(target));
      objects.addAll(built(target).objectSources());
      options(target).forEach(option -> wrapped.addAll(wrappedBy(option)));
    }
    wrappedBy(consumerOptions).forEach(wrapped::remove);
    List<Input> linked =
        closure.inputs().stream()
            .filter(
                input ->
                    input.direct()
                        ? objects.contains(input.file())
                        : !Collections.disjoint(input.chain(), names))
            .toList();
    Set<String> offered = offeredNames();
    return new SharedLinks(
        names,
        linked.stream().map(Input::file).toList(),
        linked.stream().filter(input -> !isAmong(offered, input)).map(Input::file).toList(),
        exports(),
        closure.excluded().stream()
            .noneMatch(file -> file.toString().matches(".*\\.(a|lib|o|obj)")),
        List.copyOf(wrapped));
  }

  /**
   * The targets and files that a consumer may link beside a shared library: the chosen and the
   * installed libraries, and whatever their link interfaces name under any condition.
   */
  private Set<String> offeredNames() throws IOException {
    Set<String> names = new HashSet<>(project.report().chosen());
    names.addAll(project.model().installation().targets());
    for (Deque<String> queue = new ArrayDeque<>(names); !queue.isEmpty(); ) {
      String name = queue.removeFirst();
      for (Target target : graph.all().stream().filter(each -> each.name().equals(name)).toList()) {
        String text = target.property("INTERFACE_LINK_LIBRARIES").replace("::", "\0");
        for (String part : text.split("[;:,<>/\\\\\"]", -1)) {
          String word = part.replace("\0", "::").strip().replaceFirst("^-l", "");
          String real = project.report().section("alias").getOrDefault(word, word);
          // An object library's objects go only to the target that names it.
          if ((!isObjectLibrary(real) || text.contains("TARGET_OBJECTS")) && names.add(real)) {
            queue.add(real);
          }
        }
      }
    }
    targets.forEach(target -> names.remove(target.name()));
    return names;
  }

  private boolean isObjectLibrary(String name) {
    return graph.linked().stream()
        .anyMatch(target -> target.isObjectLibrary() && target.name().equals(name));
  }

  private static boolean isAmong(Set<String> offered, Input input) {
    return offered.contains(input.chain().get(input.chain().size() - 1))
        || (!input.direct()
            && (offered.contains(input.file().getFileName().toString())
                || offered.contains(LibraryNames.stem(input.file()))));
  }

  /**
   * Empty unless the exports of every library can be read. A POST_BUILD step may have packed one.
   */
  private List<String> exports() throws IOException {
    Set<String> exports = new TreeSet<>();
    for (Target target : targets) {
      try {
        Set<String> own = LinkedImage.read(built(target).artifacts().get(0)).exports();
        if (own.isEmpty()) {
          return List.of();
        }
        exports.addAll(own);
      } catch (BuildFailure unreadable) {
        return List.of();
      }
    }
    return List.copyOf(exports);
  }

  private boolean optimizesAtLinkTime() {
    return graph.linked().stream()
        .flatMap(target -> project.model().target(target.name()).stream())
        .flatMap(target -> target.compileFlags().stream())
        .anyMatch(flag -> flag.startsWith("-flto"));
  }

  private static List<String> wrappedBy(List<String> options) {
    return WRAP.matcher(String.join(" ", options)).results().map(found -> found.group(1)).toList();
  }

  private List<List<String>> options(Target target) {
    return Linkers.of(project.platform()).read(built(target).linkLine()).items().stream()
        .flatMap(
            item -> item instanceof LinkLine.Option each ? Stream.of(each.words()) : Stream.empty())
        .toList();
  }

  private BuildTarget built(Target target) {
    return project.model().target(target.name()).orElseThrow();
  }
}
