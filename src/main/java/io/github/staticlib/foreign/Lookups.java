package io.github.staticlib.foreign;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.foreign.ModuleCode.Site;
import io.github.staticlib.request.BuildMemory.Table;
import io.github.staticlib.request.ModuleInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the constant names by which a module's classes ask for native functions. */
public final class Lookups {
  private static final String SYMBOL_LOOKUP = "java/lang/foreign/SymbolLookup";
  private static final String JNA = "com/sun/jna/";
  private static final String NATIVE = JNA + "Native";
  private static final Set<String> JNA_LIBRARY =
      Set.of(JNA + "Library", JNA + "win32/StdCallLibrary");

  /** Calls whose result stands for the library that their first argument names. */
  private static final Set<String> NAMING_A_LIBRARY =
      Set.of(
          "java/lang/System.mapLibraryName",
          SYMBOL_LOOKUP + ".libraryLookup",
          JNA + "NativeLibrary.getInstance");

  private static final Table<Path, List<Lookup>> FOUND = new Table<>();

  private final ModuleCode code;
  private final Set<Lookup> found = new LinkedHashSet<>();
  private final Set<String> helpers = new HashSet<>();
  private final boolean hasFunctionMapper;

  private Lookups(ModuleCode code) {
    this.code = code;
    hasFunctionMapper = code.mentions("function-mapper", "invocation-mapper", "W32APIOptions");
  }

  /** Each platform asks, and the classes are read only for the first. */
  static List<Lookup> of(ModuleInfo module) throws IOException {
    List<Lookup> known = module.memory().of(FOUND).get(module.classesDirectory());
    if (known == null) {
      known = in(module.classesDirectory());
      module.memory().of(FOUND).put(module.classesDirectory(), known);
    }
    return known;
  }

  static List<Lookup> in(Path classes) throws IOException {
    Lookups lookups = new Lookups(new ModuleCode(classes, SYMBOL_LOOKUP, JNA));
    for (String method : List.of("find", "findOrThrow")) {
      for (Site call : lookups.code.calls(SYMBOL_LOOKUP, method)) {
        lookups.addName(call, 0, lookups.code.argument(call, -1).flatMap(lookups::library));
      }
    }
    lookups.addInterfaces();
    lookups.addRegisteredClasses();
    return List.copyOf(lookups.found);
  }

  /** The classes whose native methods JNA implements, with the C functions of the same names. */
  public static Set<String> registeredClasses(Path classes) throws IOException {
    Lookups lookups = new Lookups(new ModuleCode(classes, NATIVE));
    return lookups.code.calls(NATIVE, "register").stream()
        .flatMap(call -> lookups.registeredBy(call).stream())
        .map(Lookups::javaName)
        .collect(toSet());
  }

  /** A method that passes its parameter on, as jextract's does, leads to its own callers. */
  private void addName(Site call, int index, Optional<String> library) {
    Optional<Site> argument = code.argument(call, index);
    argument
        .flatMap(source -> ModuleCode.constant(source, String.class))
        .ifPresent(
            name ->
                found.add(
                    new Lookup(name, javaName(call.type()), library, Lookup.Kind.SYMBOL_LOOKUP)));
    MethodNode helper = call.method();
    argument
        .flatMap(ModuleCode::parameter)
        .filter(
            parameter ->
                helpers.add(call.type().name + helper.name + helper.desc + parameter + library))
        .ifPresent(
            parameter ->
                code.calls(call.type().name, helper.name).stream()
                    .filter(caller -> ModuleCode.call(caller).desc.equals(helper.desc))
                    .forEach(caller -> addName(caller, parameter, library)));
  }

  private void addInterfaces() {
    Set<String> loaded = new HashSet<>();
    for (Site call :
        Stream.of("load", "loadLibrary")
            .flatMap(name -> code.calls(NATIVE, name).stream())
            .toList()) {
      String descriptor = ModuleCode.call(call).desc;
      boolean named = descriptor.startsWith("(Ljava/lang/String;");
      Optional<String> library =
          named ? code.argument(call, 0).flatMap(this::library) : Optional.of(Lookup.C_LIBRARY);
      for (ClassNode type : classArgument(call, named ? 1 : 0).stream().toList()) {
        loaded.addAll(code.lineage(type.name));
        if (!hasFunctionMapper || !descriptor.contains("Ljava/util/Map;")) {
          addInterface(type, library);
        }
      }
    }
    for (ClassNode type : code.classes()) {
      if (!hasFunctionMapper
          && (type.access & Opcodes.ACC_INTERFACE) != 0
          && !loaded.contains(type.name)
          && !Collections.disjoint(code.lineage(type.name), JNA_LIBRARY)) {
        addInterface(type, Optional.empty());
      }
    }
  }

  private void addInterface(ClassNode type, Optional<String> library) {
    code.lineage(type.name).stream()
        .flatMap(name -> code.find(name).stream())
        .forEach(each -> addMethods(each, Opcodes.ACC_ABSTRACT, library));
  }

  private void addRegisteredClasses() {
    for (Site call : code.calls(NATIVE, "register")) {
      String descriptor = ModuleCode.call(call).desc;
      // Only a NativeLibrary can bring options along.
      if (!hasFunctionMapper || !descriptor.contains("NativeLibrary")) {
        Optional<String> library =
            code.argument(call, Type.getArgumentCount(descriptor) - 1).flatMap(this::library);
        registeredBy(call).ifPresent(type -> addMethods(type, Opcodes.ACC_NATIVE, library));
      }
    }
  }

  /**
   * Without a class as its argument, JNA takes the nearest one around the call with native methods.
   */
  private Optional<ClassNode> registeredBy(Site call) {
    if (Type.getArgumentCount(ModuleCode.call(call).desc) == 2) {
      return classArgument(call, 0);
    }
    return Stream.iterate(
            call.type().name,
            name -> !name.isEmpty(),
            name -> name.substring(0, Math.max(0, name.lastIndexOf('$'))))
        .flatMap(name -> code.find(name).stream())
        .filter(
            type ->
                type.methods.stream().anyMatch(method -> (method.access & Opcodes.ACC_NATIVE) != 0))
        .findFirst();
  }

  private void addMethods(ClassNode type, int flag, Optional<String> library) {
    type.methods.stream()
        .filter(method -> (method.access & flag) != 0)
        .forEach(
            method -> found.add(new Lookup(method.name, javaName(type), library, Lookup.Kind.JNA)));
  }

  private Optional<ClassNode> classArgument(Site call, int index) {
    return code.argument(call, index)
        .flatMap(source -> ModuleCode.constant(source, Type.class))
        .flatMap(type -> code.find(type.getInternalName()));
  }

  /** The library that a name, a lookup or one of JNA's libraries stands for, if the code tells. */
  private Optional<String> library(Site source) {
    if (source.instruction() instanceof MethodInsnNode call) {
      if (NAMING_A_LIBRARY.contains(call.owner + "." + call.name)) {
        return code.argument(source, 0).flatMap(this::library);
      }
      return Optional.of(Lookup.C_LIBRARY)
          .filter(name -> call.name.matches("defaultLookup|getProcess"));
    }
    if (source.instruction().getOpcode() == Opcodes.ACONST_NULL
        || (source.instruction() instanceof FieldInsnNode field
            && field.owner.equals(JNA + "Platform"))) {
      return Optional.of(Lookup.C_LIBRARY);
    }
    return ModuleCode.constant(source, String.class);
  }

  private static String javaName(ClassNode type) {
    return type.name.replace('/', '.');
  }
}
