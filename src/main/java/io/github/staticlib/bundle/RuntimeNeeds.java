package io.github.staticlib.bundle;

import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.model.Toolchain;
import io.github.staticlib.plan.ExternalDependencies;
import io.github.staticlib.platform.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells from a library's undefined symbols which runtimes it needs. For vendor archives, nothing
 * else says so.
 */
public final class RuntimeNeeds {
  private static final Pattern CXX =
      Pattern.compile(
          "_?(_Z(n[wa]|d[la]|N?K?S[tsaiod]|T[VIST]N?(St|S[saiod]|10__cxxabiv1)|N9__gnu_cxx)|__gxx_personality|__dynamic_cast"
              + "|__cxa_(throw|begin_catch|pure_virtual|guard_|allocate_exception))");
  private static final Pattern LLVM_CXX = Pattern.compile("_ZNK?St(3__1|6__ndk1)");
  private static final Pattern FORTRAN = Pattern.compile("_?_gfortran_");
  private static final Pattern JVM =
      Pattern.compile("(__imp_)?_?JNI_(CreateJavaVM|GetCreatedJavaVMs|GetDefaultJavaVMInitArgs)");
  private static final Pattern AWT = Pattern.compile("(__imp_)?_?JAWT_GetAWT");

  private RuntimeNeeds() {}

  public static boolean cxx(Closure closure, MergedLibrary library) {
    return closure.compilesCxx() || needs(library, CXX);
  }

  static List<String> cxxLibraries(Toolchain toolchain, Platform platform, MergedLibrary library) {
    if (platform.isMsvc()) {
      // Each object names its own.
      return List.of();
    }
    boolean llvm = platform.isApple() || needs(library, LLVM_CXX);
    List<String> known = toolchain.cxxRuntime();
    return known.stream().anyMatch(name -> name.contains("++"))
        ? known
        : List.of(llvm ? "c++" : "stdc++", "m");
  }

  /** The variables of CMake's FindJNI whose libraries the code calls. */
  static List<String> jdkLibraries(MergedLibrary library) {
    List<String> variables = new ArrayList<>();
    if (needs(library, JVM)) {
      variables.add("JAVA_JVM_LIBRARY");
    }
    if (needs(library, AWT)) {
      variables.add("JAVA_AWT_LIBRARY");
    }
    return variables;
  }

  /** A consumer that has not enabled Fortran does not link its runtime. */
  static List<ExternalDependencies.Link> fortran(MergedLibrary library) {
    return needs(library, FORTRAN)
        ? List.of(new ExternalDependencies.Flag("-lgfortran"), new ExternalDependencies.Flag("-lm"))
        : List.of();
  }

  private static boolean needs(MergedLibrary library, Pattern start) {
    return library.unresolved().stream().anyMatch(symbol -> start.matcher(symbol).lookingAt());
  }
}
