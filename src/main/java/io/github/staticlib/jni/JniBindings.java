package io.github.staticlib.jni;

import static java.util.stream.Collectors.joining;

import io.github.staticlib.bundle.Merged;
import io.github.staticlib.bundle.Symbols;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.shared.Bindings;
import io.github.staticlib.shared.link.LinkInputs;
import io.github.staticlib.shared.link.LinkedLibrary;
import io.github.staticlib.shared.link.ProjectLink;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Java calls the library through JNI: it exports the entry points, and each native method needs
 * one.
 */
public record JniBindings(List<NativeClass> classes, boolean failOnMissing, Log log)
    implements Bindings {
  /** Empty if the JNI code can only be in a static library. */
  @Override
  public Optional<BuildTarget> choose(ConfiguredProject project, List<BuildTarget> shared)
      throws IOException {
    List<BuildTarget> entered = new ArrayList<>();
    for (BuildTarget target : shared) {
      Path file = ProjectLink.file(target);

      if (!EntryPoints.exported(LinkedImage.read(file).exports(), project.platform()).isEmpty()) {
        entered.add(target);
      }
    }
    if (entered.size() > 1) {
      throw new BuildFailure(
          "<targets> names several JNI libraries: "
              + entered.stream().map(BuildTarget::name).collect(joining(", "))
              + ".",
          "Build each in a separate execution, with its own <targets> and <libraryName>.");
    }
    List<String> chosen = project.report().chosen();
    if (entered.isEmpty()) {
      return shared.size() == chosen.size() ? shared.stream().findFirst() : Optional.empty();
    }
    return Optional.of(entered.get(0));
  }

  @Override
  public List<String> exports(Merged merged) throws IOException {
    Platform platform = merged.layout().platform();
    LinkInputs inputs = LinkInputs.of(merged);
    Symbols symbols =
        Symbols.read(
            merged, symbol -> symbol.defined() && EntryPoints.matches(symbol.name(), platform));
    requireEntryPoints(
        new NativeMethodCheck(EntryPoints.asExported(symbols.names(), platform), inputs, platform),
        merged.libraryFile().getFileName() + " defines",
        merged.project());
    List<String> invisible =
        symbols.names().stream()
            .filter(name -> symbols.uses(name).stream().anyMatch(use -> use.symbol().hidden()))
            .toList();
    if (!invisible.isEmpty()) {
      throw new BuildFailure(
          "These JNI functions are compiled with hidden visibility, so the JVM could not find them:",
          String.join("\n", Words.first(20, invisible)),
          "Declare them JNIEXPORT, or include the generated header that does.");
    }
    return symbols.names();
  }

  @Override
  public List<String> check(LinkedLibrary linked, LinkedImage finished) throws IOException {
    NativeMethodCheck methods =
        new NativeMethodCheck(finished.exports(), linked.inputs(), linked.project().platform());
    requireEntryPoints(methods, linked.fileName() + " exports", linked.project());
    methods.check(classes, failOnMissing, log);
    return methods.bound(classes).stream().map(NativeClass::name).toList();
  }

  private void requireEntryPoints(
      NativeMethodCheck methods, String subject, ConfiguredProject project) throws IOException {
    if (methods.hasEntryPoints()) {
      return;
    }
    List<String> others =
        project.report().targets().stream()
            .filter(
                target -> target.isShared() && !project.report().chosen().contains(target.name()))
            .map(Target::name)
            .toList();
    List<String> lines = new ArrayList<>();
    lines.add(subject + " no Java_ function and no JNI_OnLoad, so the JVM cannot call it.");
    lines.addAll(methods.causes(classes));
    lines.add(
        "Name the target with the JNI code in <targets>"
            + (others.isEmpty()
                ? ""
                : "; the project's other shared libraries are " + Words.firstFew(others))
            + ". In C++, declare the functions extern \"C\"."
            + " For the Foreign Function API or JNA, use the goal shared.");
    throw new BuildFailure(lines.toArray(String[]::new));
  }
}
