package io.github.staticlib.foreign;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** The bytecode of a module's classes, read to learn which constants they pass to which methods. */
final class ModuleCode {
  private static final int VERSION_OFFSET = 4;

  /** Bounds the search where static fields are set from one another. */
  private static final int MOST_STEPS = 10;

  /** An instruction, and where it stands. */
  record Site(ClassNode type, MethodNode method, AbstractInsnNode instruction) {}

  private final SortedMap<String, ClassNode> classes = new TreeMap<>();
  private final Map<String, List<Site>> callsByName = new HashMap<>();
  private final Map<String, List<Site>> staticStores = new HashMap<>();
  private final Map<MethodNode, List<Frame<SourceValue>>> frames = new HashMap<>();
  private final List<String> contents = new ArrayList<>();

  /** Most modules mention none of the names, and then no class is parsed. */
  ModuleCode(Path folder, String... names) throws IOException {
    for (Path file : FileTrees.files(folder)) {
      if (file.toString().endsWith(".class")) {
        contents.add(Files.readString(file, ISO_8859_1));
      }
    }
    if (mentions(names)) {
      contents.forEach(content -> add(content.getBytes(ISO_8859_1)));
    }
  }

  private void add(byte[] bytes) {
    ClassNode type = new ClassNode();
    try {
      // ASM refuses versions that it has not heard of, but what we read is the same in all.
      ByteBuffer.wrap(bytes).putInt(VERSION_OFFSET, Opcodes.V17);
      new ClassReader(bytes).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    } catch (RuntimeException malformed) {
      // The search for native methods names such a file.
      return;
    }
    classes.putIfAbsent(type.name, type);
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        Site site = new Site(type, method, instruction);
        if (instruction instanceof MethodInsnNode call) {
          callsByName.computeIfAbsent(call.name, name -> new ArrayList<>()).add(site);
        } else if (instruction instanceof FieldInsnNode field
            && field.getOpcode() == Opcodes.PUTSTATIC) {
          staticStores
              .computeIfAbsent(field.owner + "." + field.name, name -> new ArrayList<>())
              .add(site);
        }
      }
    }
  }

  /** Whether a class has one of these texts among its names and constants. */
  boolean mentions(String... texts) {
    return contents.stream().anyMatch(content -> Arrays.stream(texts).anyMatch(content::contains));
  }

  Collection<ClassNode> classes() {
    return classes.values();
  }

  Optional<ClassNode> find(String name) {
    return Optional.ofNullable(classes.get(name));
  }

  /**
   * The name of the type, and those of all that it extends or implements, as far as they are known.
   */
  Set<String> lineage(String name) {
    Set<String> names = new LinkedHashSet<>();
    for (Deque<String> open = new ArrayDeque<>(List.of(name)); !open.isEmpty(); ) {
      String next = open.remove();
      ClassNode type = names.add(next) ? classes.get(next) : null;
      if (type != null) {
        open.addAll(type.interfaces);
        Stream.ofNullable(type.superName).forEach(open::add);
      }
    }
    return names;
  }

  /** The calls of the methods with this name that a type declares, also by way of its subtypes. */
  List<Site> calls(String owner, String name) {
    return callsByName.getOrDefault(name, List.of()).stream()
        .filter(site -> lineage(call(site).owner).contains(owner))
        .toList();
  }

  static MethodInsnNode call(Site site) {
    return (MethodInsnNode) site.instruction();
  }

  /**
   * The one instruction that made an argument of a call; -1 is the receiver. Empty if it varies.
   */
  Optional<Site> argument(Site call, int index) {
    return source(call, Type.getArgumentCount(call(call).desc) - 1 - index, MOST_STEPS);
  }

  /** A string or a class, if the instruction loads that as a constant. */
  static <T> Optional<T> constant(Site site, Class<T> kind) {
    return site.instruction() instanceof LdcInsnNode load && kind.isInstance(load.cst)
        ? Optional.of(kind.cast(load.cst))
        : Optional.empty();
  }

  /** Which of the method's own arguments it is, if the value comes from its caller. */
  static Optional<Integer> parameter(Site site) {
    return site.instruction() instanceof VarInsnNode marker
        ? Optional.of(marker.var)
        : Optional.empty();
  }

  private Optional<Site> source(Site user, int depthInStack, int stepsLeft) {
    List<Frame<SourceValue>> all =
        frames.computeIfAbsent(user.method(), method -> analyze(user.type(), method));
    Frame<SourceValue> frame =
        all.isEmpty() ? null : all.get(user.method().instructions.indexOf(user.instruction()));
    Set<AbstractInsnNode> sources =
        frame == null ? Set.of() : frame.getStack(frame.getStackSize() - 1 - depthInStack).insns;
    if (sources.size() != 1) {
      return Optional.empty();
    }
    AbstractInsnNode source = sources.iterator().next();
    if (source instanceof FieldInsnNode field && stepsLeft > 0) {
      List<Site> stores = staticStores.getOrDefault(field.owner + "." + field.name, List.of());
      if (stores.size() == 1 && stores.get(0).method().name.equals("<clinit>")) {
        return source(stores.get(0), 0, stepsLeft - 1);
      }
    }
    return Optional.of(new Site(user.type(), user.method(), source));
  }

  /** Code that is never reached has no frame, and code that cannot be followed has none at all. */
  private static List<Frame<SourceValue>> analyze(ClassNode type, MethodNode method) {
    try {
      return Arrays.asList(new Analyzer<>(new Origins(method)).analyze(type.name, method));
    } catch (AnalyzerException unverifiable) {
      return List.of();
    }
  }

  /**
   * Sees through local variables, and marks each parameter with an instruction that has its index.
   */
  private static final class Origins extends SourceInterpreter {
    private int nextParameter;

    Origins(MethodNode method) {
      super(Opcodes.ASM9);
      nextParameter = (method.access & Opcodes.ACC_STATIC) == 0 ? -1 : 0;
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      return new SourceValue(type.getSize(), new VarInsnNode(Opcodes.ALOAD, nextParameter++));
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
      return value;
    }
  }
}
