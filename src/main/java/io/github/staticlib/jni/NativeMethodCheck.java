package io.github.staticlib.jni;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.jni.NativeClass.Method;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.shared.link.LinkInputs;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** Finds at build time the native methods that would throw UnsatisfiedLinkError when called. */
final class NativeMethodCheck {
  private static final int MOST_LISTED = 30;

  private record Missing(NativeClass type, Method method) {}

  private final Collection<String> exports;
  private final LinkInputs inputs;
  private final Platform platform;
  private final Set<String> functions;

  /** The exports are spelled as in the library. */
  NativeMethodCheck(Collection<String> exports, LinkInputs inputs, Platform platform) {
    this.exports = exports;
    this.inputs = inputs;
    this.platform = platform;
    functions = EntryPoints.exported(exports, platform);
  }

  boolean hasEntryPoints() {
    return !functions.isEmpty();
  }

  /** The classes of which the JVM will find a method by its name. */
  List<NativeClass> bound(List<NativeClass> classes) {
    return classes.stream().filter(this::isBound).toList();
  }

  /** Only warns if the library has JNI_OnLoad, which may register methods under any name. */
  void check(List<NativeClass> classes, boolean fail, Log log) throws IOException {
    List<Missing> missing = new ArrayList<>();
    for (NativeClass type : toImplement(classes)) {
      for (Method method : type.methods()) {
        boolean hasShort = functions.contains(type.shortSymbol(method));
        boolean hasLong = functions.contains(type.longSymbol(method));
        if (!hasLong && (!hasShort || type.isOverloaded(method))) {
          missing.add(new Missing(type, method));
        } else if (hasLong && hasShort) {
          log.warn(
              "%s will call %s, which the JVM prefers to %s. Remove the function that you do not want."
                  .formatted(
                      describe(type, method), type.shortSymbol(method), type.longSymbol(method)));
        }
      }
    }
    if (missing.isEmpty()) {
      return;
    }
    String report = report(missing);
    if (functions.contains("JNI_OnLoad")) {
      log.warn(report + "\nCalls will fail unless JNI_OnLoad registers an implementation.");
    } else if (fail) {
      throw new BuildFailure(
          report,
          "Define each function as the generated JNI header declares it, or register it from JNI_OnLoad."
              + " If a method is not meant for "
              + platform.classifier()
              + ", set <missingNativeMethods> to warn.");
    } else {
      log.warn(
          report + "\nCalls will throw UnsatisfiedLinkError on " + platform.classifier() + ".");
    }
  }

  /** For a library without entry points: why the JVM would find none. */
  List<String> causes(List<NativeClass> classes) throws IOException {
    List<Missing> missing =
        toImplement(classes).stream()
            .flatMap(type -> type.methods().stream().map(method -> new Missing(type, method)))
            .toList();
    return missing.isEmpty()
        ? new FunctionSearch(inputs, exports, platform).strippedInputs().stream().toList()
        : List.of(report(missing));
  }

  /**
   * The classes whose native methods the library must implement: the module's own, and each class
   * of a dependency of which it implements a method. If that dependency may be the module's own
   * API, all of its classes count. They also count if no other class does.
   */
  private List<NativeClass> toImplement(List<NativeClass> classes) {
    List<NativeClass> certain =
        classes.stream().filter(type -> type.dependency() == null || isBound(type)).toList();
    Set<NativeClass.Dependency> served =
        certain.stream().flatMap(type -> Stream.ofNullable(type.dependency())).collect(toSet());
    return classes.stream()
        .filter(
            type ->
                type.dependency() == null
                    || isBound(type)
                    || (type.dependency().mayBeOwnApi()
                        && (certain.isEmpty() || served.contains(type.dependency()))))
        .toList();
  }

  private boolean isBound(NativeClass type) {
    return type.methods().stream()
        .anyMatch(
            method ->
                functions.contains(type.shortSymbol(method))
                    || functions.contains(type.longSymbol(method)));
  }

  private String report(List<Missing> missing) throws IOException {
    FunctionSearch search = new FunctionSearch(inputs, exports, platform);
    List<String> lines = new ArrayList<>();
    lines.add(
        (missing.size() == 1 ? "A native method has" : missing.size() + " native methods have")
            + " no implementation in the library:");
    lines.addAll(
        Words.first(MOST_LISTED, missing, each -> line(each.type(), each.method(), search)));
    search.strippedInputs().ifPresent(lines::add);
    return String.join("\n", lines);
  }

  private String line(NativeClass type, Method method, FunctionSearch search) {
    String shortSymbol = type.shortSymbol(method);
    Optional<String> cause =
        functions.contains(shortSymbol)
            ? search
                .whyUnseen(type.longSymbol(method))
                .or(
                    () ->
                        Optional.of(shortSymbol + " is defined, but each overload needs its own."))
            : search.whyUnseen(type.longSymbol(method)).or(() -> search.whyUnseen(shortSymbol));
    return describe(type, method)
        + (type.dependency() == null ? "" : " of " + type.dependency().id())
        + " needs "
        + type.symbol(method)
        + cause.map(text -> "\n    " + text).orElse("");
  }

  private static String describe(NativeClass type, Method method) {
    return Arrays.stream(Type.getArgumentTypes(method.descriptor()))
        .map(Type::getClassName)
        .collect(joining(", ", type.name() + "." + method.name() + "(", ")"));
  }
}
