package io.github.staticlib.inspect;

import static java.util.stream.Collectors.joining;

import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.bundle.Merged;
import io.github.staticlib.bundle.RuntimeNeeds;
import io.github.staticlib.bundle.Symbols;
import io.github.staticlib.closure.Input;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.objectfile.Symbol;
import io.github.staticlib.plan.ExternalDependencies.Flag;
import io.github.staticlib.plan.ExternalDependencies.ImportedTarget;
import io.github.staticlib.plan.ExternalDependencies.Link;
import io.github.staticlib.plan.ExternalDependencies.Shipped;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.portability.NeedsText;
import io.github.staticlib.request.Artifact;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Says what went into a package, and why. */
public final class Inspection {
  private static final int MOST_SYMBOLS = 40;

  /** A target, with what is merged through it. */
  private static final class Node {
    final Map<String, Node> children = new LinkedHashMap<>();
    final List<String> files = new ArrayList<>();
    long size;
  }

  private Inspection() {}

  /** {@code linkLibraries} are those of the POM. */
  public static List<String> overview(Merged merged, List<String> linkLibraries)
      throws IOException {
    Node root = new Node();
    for (int i = 0; i < merged.closure().inputs().size(); i++) {
      Input input = merged.closure().inputs().get(i);
      List<MergedLibrary.Member> members = merged.library().inputs().get(i).members();
      long size = members.stream().mapToLong(MergedLibrary.Member::size).sum();
      Node node = root;
      for (String target : input.chain().isEmpty() ? List.of("<archives>") : input.chain()) {
        node = node.children.computeIfAbsent(target, name -> new Node());
        node.size += size;
      }
      node.files.add(
          input.label()
              + ": "
              + Words.count(members.size(), "member")
              + ", "
              + Words.size(size)
              + (input.whole() ? ", always linked whole" : ""));
    }
    List<String> lines = new ArrayList<>(List.of(headline(merged), "Merged:"));
    print(root, "  ", lines);
    lines.add("Left to the consumer:");
    List<String> left = leftToConsumer(merged, linkLibraries);
    lines.addAll(Words.first(left.size() + 1, left.isEmpty() ? List.of("nothing") : left));
    Stream.ofNullable(merged.manifest().needs())
        .flatMap(List::stream)
        .map(NeedsText::line)
        .forEach(lines::add);
    if (!merged.library().hiddenPrefix().isEmpty()) {
      visibility(merged, lines);
    }
    return lines;
  }

  public static List<String> summary(
      Merged merged, List<String> linkLibraries, List<Artifact> artifacts) throws IOException {
    List<String> left = leftToConsumer(merged, linkLibraries);
    List<String> attached = new ArrayList<>();
    for (Artifact artifact : artifacts) {
      attached.add(
          artifact.file().getFileName() + " (" + Words.size(Files.size(artifact.file())) + ")");
    }
    return List.of(
        headline(merged),
        "  "
            + Words.count(
                FileTrees.files(merged.packageDirectory().resolve(Layout.INCLUDE)).size(), "header")
            + "; left to the consumer: "
            + (left.isEmpty()
                ? "nothing"
                : Words.first(8, left).stream().map(String::strip).collect(joining(", "))),
        "  Attached " + String.join(", ", attached),
        "  Use it with find_package("
            + merged.layout().packageName()
            + " CONFIG REQUIRED) and the target "
            + merged.layout().target());
  }

  private static String headline(Merged merged) throws IOException {
    int members =
        merged.library().inputs().stream().mapToInt(input -> input.members().size()).sum();
    return merged.libraryFile().getFileName()
        + " for "
        + merged.classifier()
        + ", from "
        + String.join(", ", merged.manifest().targets())
        + ": "
        + Words.count(members, "member")
        + " of "
        + Words.count(merged.closure().inputs().size(), "input")
        + ", "
        + Words.count(merged.library().symbolCount(), "symbol")
        + ", "
        + Words.size(Files.size(merged.libraryFile()));
  }

  private static void print(Node node, String indent, List<String> lines) {
    node.files.forEach(file -> lines.add(indent + "- " + file));
    node.children.forEach(
        (name, child) -> {
          lines.add(indent + name + " (" + Words.size(child.size) + ")");
          print(child, indent + "  ", lines);
        });
  }

  private static List<String> leftToConsumer(Merged merged, List<String> linkLibraries) {
    Set<String> items = new LinkedHashSet<>();
    for (Link link : merged.closure().external().links()) {
      if (link instanceof Flag flag) {
        items.add(flag.text());
      } else if (link instanceof ImportedTarget target) {
        items.add(target.name() + " (find_dependency)");
      } else if (link instanceof Shipped shipped) {
        items.add(shipped.fileName() + " (in the package)");
      }
    }
    items.addAll(linkLibraries);
    merged.closure().external().options().forEach(words -> items.add(String.join(" ", words)));
    merged.manifest().excluded().forEach(file -> items.add(file + " (excluded)"));
    if (RuntimeNeeds.cxx(merged.closure(), merged.library())) {
      items.add("the C++ runtime");
    }
    return List.copyOf(items);
  }

  private static void visibility(Merged merged, List<String> lines) throws IOException {
    List<String> defined = Symbols.read(merged, Symbol::defined).names();
    for (boolean hidden : List.of(false, true)) {
      List<String> names =
          defined.stream().filter(name -> Symbols.isHidden(merged, name) == hidden).toList();
      lines.add(
          (hidden ? "Hidden behind " + merged.library().hiddenPrefix() : "Visible")
              + ": "
              + Words.count(names.size(), "symbol"));
      lines.addAll(Words.first(MOST_SYMBOLS, Symbols.readable(merged, names)));
    }
  }
}
