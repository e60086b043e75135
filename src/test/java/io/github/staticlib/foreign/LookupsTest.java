package io.github.staticlib.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.it.Jdks;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles against stand-ins with JNA's signatures, and against the real java.lang.foreign. */
class LookupsTest {
  private static final Map<String, String> JNA =
      Map.of(
          "Library",
          "public interface Library { String OPTION_FUNCTION_MAPPER = \"function-mapper\"; }",
          "Platform",
          "public class Platform { public static final String C_LIBRARY_NAME = \"c\".trim(); }",
          "NativeLibrary",
          "public class NativeLibrary { public static native NativeLibrary getInstance(String name); }",
          "Native",
          """
          public class Native {
            public static native <T> T load(Class<T> type);
            public static native <T> T load(String name, Class<T> type);
            public static native <T> T load(String name, Class<T> type, java.util.Map<String, ?> options);
            public static native void register(String name);
            public static native void register(Class<?> type, NativeLibrary library);
          }
          """);

  @TempDir Path folder;

  @Test
  void findsConstantNamesDirectlyAndThroughHelpers() throws IOException {
    compile(
        """
        import java.lang.foreign.*;
        class Base {
          static final SymbolLookup ANY = SymbolLookup.loaderLookup().or(Linker.nativeLinker().defaultLookup());
          static MemorySegment findOrThrow(String name) { return ANY.find(name).orElseThrow(() -> new Error(name)); }
          static MemorySegment findOrThrow(String name, int unused) { return null; }
        }
        class A extends Base {
          static final SymbolLookup C = Linker.nativeLinker().defaultLookup();
          static final SymbolLookup Z = SymbolLookup.libraryLookup(System.mapLibraryName("z"), Arena.global());
          static class jextracted { static final MemorySegment ADDR = A.findOrThrow("by_helper"); }
          Object twice(long wide, String name) { return name.isEmpty() ? twice(0, name) : findOrThrow(name); }
          Object changed(String name) { if (name.isEmpty()) name = "other"; return ANY.find(name); }
          void use(String given, boolean either) {
            String local = "by_local";
            ANY.find(local);
            ANY.findOrThrow("direct");
            twice(1, "by_two_helpers");
            C.find("strlen");
            Z.find("inflate");
            findOrThrow("by_overload", 0);
            changed("changed");
            ANY.find("computed_" + given);
            ANY.find(either ? "one" : "another");
          }
        }
        """);
    assertThat(found())
        .containsExactlyInAnyOrder(
            "A$jextracted by_helper",
            "A by_local",
            "A direct",
            "A by_two_helpers",
            "A strlen in c",
            "A inflate in z");
  }

  @Test
  void findsJnaInterfacesAndRegisteredClasses() throws IOException {
    compile(
        """
        import com.sun.jna.*;
        interface Part { void inherited(); }
        interface Own extends Library, Part { void own(); default void inJava() {} static void alsoInJava() {} }
        interface SomeOfC extends Library { void getpid(); }
        interface C extends SomeOfC {}
        interface Process extends Library { void exit(); }
        interface LoadedElsewhere extends Library { void elsewhere(); }
        interface Unrelated { void unrelated(); }
        class Direct { static native void direct(); static class Start { static { Native.register("demo"); } } }
        class Named { static native void named(); }
        class Jni { static native void jni(); }
        class A {
          static final NativeLibrary LIBRARY = NativeLibrary.getInstance("demo");
          void use(String path) {
            Native.load(path, Own.class);
            Native.load(Platform.C_LIBRARY_NAME, C.class);
            Native.load(Process.class);
            Native.register(Named.class, LIBRARY);
          }
        }
        """);
    assertThat(found())
        .containsExactlyInAnyOrder(
            "Own own",
            "Part inherited",
            "SomeOfC getpid in c",
            "Process exit in c",
            "LoadedElsewhere elsewhere",
            "Direct direct in demo",
            "Named named in demo");
    assertThat(Lookups.registeredClasses(folder.resolve("classes")))
        .containsExactlyInAnyOrder("Direct", "Named");
  }

  @Test
  void doesNotGuessWhatAFunctionMapperMakesOfAName() throws IOException {
    compile(
        """
        import com.sun.jna.*;
        interface Mapped extends Library { void mapped(); }
        interface Plain extends Library { void plain(); }
        interface LoadedElsewhere extends Library { void perhapsMapped(); }
        class A {
          Object one = Native.load("demo", Mapped.class, java.util.Map.of(Library.OPTION_FUNCTION_MAPPER, this));
          Object two = Native.load("demo", Plain.class);
        }
        """);
    assertThat(found()).containsExactly("Plain plain in demo");
  }

  private List<String> found() throws IOException {
    return Lookups.in(folder.resolve("classes")).stream()
        .map(
            each ->
                each.type()
                    + " "
                    + each.name()
                    + each.library().map(name -> " in " + name).orElse(""))
        .toList();
  }

  private void compile(String source) throws IOException {
    for (Map.Entry<String, String> type : JNA.entrySet()) {
      AtomicFiles.writeIfChanged(
          folder.resolve("jna/com/sun/jna/" + type.getKey() + ".java"),
          "package com.sun.jna; " + type.getValue());
    }
    Files.writeString(folder.resolve("A.java"), source);
    Path javac = Tools.file(Jdks.of(25).resolve("bin/javac").toString());
    Tools.run(
        folder,
        javac.toString(),
        "-implicit:none",
        "-sourcepath",
        "jna",
        "-d",
        "classes",
        "A.java");
  }
}
