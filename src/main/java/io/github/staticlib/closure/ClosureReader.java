package io.github.staticlib.closure;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.MsvcFlags;
import io.github.staticlib.cmake.install.DeclaredTargets;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Libraries;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.plan.ExternalDependencies;
import io.github.staticlib.plan.Usage;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the closure of a project that has been built. */
public final class ClosureReader {
  private ClosureReader() {}

  public static Closure read(ConfiguredProject project, ClosureRequest request, Log log)
      throws IOException {
    TargetGraph graph = new TargetGraph(project);
    PathOwners places = new PathOwners(project, request);
    Excludes excludes = new Excludes(request, graph, project.report().section("alias"));
    Inputs inputs = new Inputs(project, graph, places, excludes);
    ExternalLinks links = new ExternalLinks(graph, new FoundPackages(project, places));
    LinkResolver resolver = new LinkResolver(project, graph, places, inputs, links, log);
    resolver.resolve(request.archives());
    ExternalDependencies external = resolver.finish();
    for (String pattern : excludes.unused()) {
      log.warn(
          "<excludes> names %s, which matches no target and no linked file. mvn staticlib:inspect shows their names."
              .formatted(pattern));
    }

    Libraries libraries = project.libraries();
    DeclaredTargets declarations = libraries.declared();
    InstallInterface declared = new InstallInterface(project, graph, declarations);
    MergedTargets held = new MergedTargets(project, graph, declarations, resolver.packed());
    UsageReader usageReader = new UsageReader(project, declared);
    Usage usage =
        usageReader.read(
            declared.declaredLibraries(
                inputs.list().stream()
                    .map(input -> LibraryNames.stem(input.file()))
                    .collect(toSet()),
                log));
    Set<Target> foreign = new HashSet<>(excludes.targets());
    foreign.addAll(links.targets());

    List<BuildTarget> compiled = new ArrayList<>();
    graph
        .linked()
        .forEach(target -> project.model().target(target.name()).ifPresent(compiled::add));
    compiled.removeIf(
        target ->
            !target.type().matches("(STATIC|OBJECT)_LIBRARY")
                && !project.report().chosen().contains(target.name()));
    compiled.add(project.sourcesProbe());

    return new Closure(
        inputs.list(),
        inputs.omitted(),
        inputs.excluded(),
        external.without(
            declared
                .replacesLinkOption()
                .and(words -> !ProbeLinkLine.isRuntime(words.get(0), compiled))),
        usage,
        new Closure.Scope(
            graph,
            places,
            foreign,
            usageReader.optionFolders(),
            held.visibleProjects(),
            libraries,
            declarations,
            resolver.packed(),
            held::isPackaged,
            new UsageReader(project, declared)::withoutIncludes,
            InstallInterface.elements(declared.visible(), "INCLUDE_DIRECTORIES")),
        compiled,
        project.platform().isMsvc()
            ? compiled.stream()
                .flatMap(target -> MsvcFlags.runtime(target.compileFlags()).stream())
                .findFirst()
                .orElse(null)
            : null);
  }
}
