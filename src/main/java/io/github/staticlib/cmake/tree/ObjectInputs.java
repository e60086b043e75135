package io.github.staticlib.cmake.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import io.github.staticlib.host.PathText;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands of a tree's objects, and all the files that they were made from. */
public final class ObjectInputs {
  /** No compiler records the files that its assembler reads. */
  private static final List<String> ASSEMBLER_READS = List.of("incbin", "INCBIN", ".include");

  private static final Pattern QUOTED = Pattern.compile("(?<=\")[^\"\n]*[^\"\n\\\\](?=\\\\?\")");
  private static final Pattern OUTPUT = Pattern.compile(" (?:-o |[-/]Fo)(\"[^\"]+\"|\\S+)");
  private static final int START = 64;
  private static final int LONGEST_TEXT = 16 << 20;

  /** An entry of compile_commands.json. */
  private record Command(String directory, String command, String file) {}

  private final Map<Path, Command> commands = new HashMap<>();
  private final Map<Path, List<Path>> records = new HashMap<>();
  private final Set<Path> ofOtherOutputs = new HashSet<>();
  private final Set<Path> ofOtherBuilds = new HashSet<>();
  private final NamedPaths namedPaths = new NamedPaths();
  private final Map<Path, List<String>> quoted = new HashMap<>();

  /** Reads those of {@code files} that are dependency records. */
  public ObjectInputs(Path tree, Collection<Path> files) throws IOException {
    readCommands(tree.resolve("compile_commands.json"));
    DependencyRecords reader = new DependencyRecords();
    for (Path file : files) {
      boolean own = file.equals(tree.resolve(".ninja_deps")) || file.endsWith("depend.make");
      for (Map.Entry<Path, List<Path>> record : reader.read(file).entrySet()) {
        if (commands.containsKey(record.getKey())) {
          records.put(record.getKey(), record.getValue());
        } else {
          (own ? ofOtherOutputs : ofOtherBuilds).addAll(record.getValue());
        }
      }
    }
    Stream.of(ofOtherOutputs, ofOtherBuilds)
        .forEach(inputs -> inputs.removeIf(file -> !Files.isRegularFile(file)));
  }

  /** Compiled yet or not. None with Visual Studio and Xcode, which keep such things private. */
  public Set<Path> objects() {
    return commands.keySet();
  }

  public String command(Path object) {
    return requireNonNull(commands.get(object)).command();
  }

  public boolean hasRecord(Path object) {
    return records.containsKey(object);
  }

  /** The inputs whose dates the build tool compares. */
  public List<Path> tracked(Path object) {
    List<Path> inputs = new ArrayList<>(records.getOrDefault(object, List.of()));
    PathText.parse(requireNonNull(commands.get(object)).file())
        .map(DependencyRecords::spelled)
        .ifPresent(inputs::add);
    return inputs;
  }

  /** What else the command names, and what the assembler may have read. */
  public List<Path> untracked(Path object) throws IOException {
    Command command = requireNonNull(commands.get(object));
    List<Path> inputs = tracked(object);
    int tracked = inputs.size();
    Path directory = Path.of(command.directory());
    Set<Path> named = new TreeSet<>(Set.of(directory));
    for (Path file : namedPaths.inCommand(command.command(), directory)) {
      named.add(file);
      if (!inputs.contains(file) && Files.isRegularFile(file)) {
        inputs.add(file);
      }
    }
    for (int i = 0; i < inputs.size(); i++) {
      Path input = inputs.get(i);
      for (String name : quotedIn(input)) {
        Stream.concat(named.stream(), Stream.of(requireNonNull(input.getParent())))
            .flatMap(folder -> PathText.resolve(folder, name).stream())
            .filter(Files::isRegularFile)
            .map(DependencyRecords::spelled)
            .filter(file -> !inputs.contains(file))
            .forEach(inputs::add);
      }
    }
    return inputs.subList(tracked, inputs.size());
  }

  /** What the build tool has recorded for custom commands and for Fortran. */
  public Set<Path> ofOtherOutputs() {
    return ofOtherOutputs;
  }

  /** What builds within this one have recorded, such as those of external projects. */
  public Set<Path> ofOtherBuilds() {
    return ofOtherBuilds;
  }

  /** Empty for a file that is missing or binary. */
  public static String text(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return "";
    }
    try (InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()))) {
      in.mark(START);
      if (new String(in.readNBytes(START), UTF_8).contains("\0\0")) {
        return "";
      }
      in.reset();
      byte[] bytes = new byte[Math.min(in.available(), LONGEST_TEXT)];
      return new String(bytes, 0, in.readNBytes(bytes, 0, bytes.length), UTF_8);
    }
  }

  private void readCommands(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (Reader reader = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
      for (Command command : new Gson().fromJson(reader, Command[].class)) {
        for (Matcher output = OUTPUT.matcher(command.command()); output.find(); ) {
          PathText.parse(command.directory())
              .flatMap(folder -> PathText.resolve(folder, output.group(1).replace("\"", "")))
              .ifPresent(object -> commands.put(object.normalize(), command));
        }
      }
    }
  }

  private List<String> quotedIn(Path file) throws IOException {
    List<String> names = quoted.get(file);
    if (names == null) {
      String text = text(file);
      names =
          ASSEMBLER_READS.stream().anyMatch(text::contains)
              ? QUOTED.matcher(text).results().map(MatchResult::group).distinct().toList()
              : List.of();
      quoted.put(file, names);
    }
    return names;
  }
}
