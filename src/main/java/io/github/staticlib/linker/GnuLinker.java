package io.github.staticlib.linker;

import static java.util.stream.Collectors.joining;

import io.github.staticlib.linker.LinkLine.Mode;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.CMakeText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** GNU ld, gold and LLD, for ELF and MinGW. */
record GnuLinker(Platform platform) implements Linker {
  @Override
  public List<String> fileForms(boolean staticOnly) {
    return staticOnly
        ? List.of("lib%.a")
        : platform.isWindows()
            ? List.of("lib%.dll.a", "%.dll.a", "lib%.a", "%.lib", "lib%.dll", "%.dll")
            : List.of("lib%.so", "lib%.a");
  }

  @Override
  public String searchFlag(Path file) {
    String name = file.getFileName().toString();
    return name.matches("lib.+\\.(a|so|dylib|tbd)") ? "-l" + LibraryNames.stem(file) : "-l:" + name;
  }

  @Override
  public String inMode(String flag, Mode mode) {
    return mode.isPlain()
        ? flag
        : "-Wl,--push-state,"
            + (mode.whole() ? "--whole-archive," : "")
            + (mode.staticOnly() ? "-Bstatic," : "")
            + (mode.alwaysNeeded() ? "--no-as-needed," : "")
            + flag
            + ",--pop-state";
  }

  @Override
  public String shipped(String folder, String fileName) {
    return "-l:" + fileName;
  }

  @Override
  public String whole(String archive) {
    return "-Wl,--whole-archive," + archive + ",--no-whole-archive";
  }

  @Override
  public List<String> firstWins() {
    return List.of("-Wl,--allow-multiple-definition");
  }

  @Override
  public ExportList exportList(List<String> symbols) {
    if (platform.isWindows()) {
      // Every JVM looks for the plain name, and this linker must be told which stdcall symbol it
      // is.
      return MsvcLinker.definitionFile(
          symbols.stream()
              .map(
                  symbol -> {
                    String name = platform.functionName(symbol);
                    String decorated = symbol.substring(platform.symbolPrefix().length());
                    return name.equals(decorated) ? name : name + "=" + decorated;
                  }));
    }
    String global = symbols.stream().map(name -> "    \"" + name + "\";\n").collect(joining());
    return new ExportList(
        "exports.map",
        "{\n" + (global.isEmpty() ? "" : "  global:\n" + global) + "  local: *;\n};\n");
  }

  @Override
  public List<String> sharedLibraryOptions(SharedLink link) {
    List<String> options =
        platform.isWindows()
            ? new ArrayList<>(List.of("LINKER:--no-insert-timestamp"))
            : elfOptions(link);
    if (link.staticRuntime()) {
      options.addAll(
          platform.isWindows()
              ? List.of("-static")
              : List.of("-static-libgcc", "$<$<LINK_LANGUAGE:CXX>:-static-libstdc++>"));
    }
    if (link.strip() == Strip.NOW) {
      options.add("-s");
    } else if (link.strip() == Strip.AFTERWARDS && !link.projectSays("build-id")) {
      options.add(platform.isWindows() ? "LINKER:--build-id" : "LINKER:--build-id=sha1");
    }
    return options;
  }

  private static List<String> elfOptions(SharedLink link) {
    List<String> options = new ArrayList<>();
    if (!link.projectSays("-version-script")) {
      options.add(
          CMakeText.optionGroup(
              List.of("-Xlinker", "--version-script", "-Xlinker", link.exportList())));
    }
    if (!Linker.allowsUnresolved(link.projectFlags())) {
      options.add("LINKER:--no-undefined");
    }
    if (!link.projectSays("-z[ ,]?(notext|textoff)")) {
      options.add("LINKER:-z,text");
    }
    // GNU ld takes an assembly file without a note for one that needs an executable stack.
    if (!link.codeOnStack() && !link.projectSays("-z[ ,]?execstack")) {
      options.add("LINKER:-z,noexecstack");
    }
    return options;
  }

  @Override
  public String ownFolder() {
    return platform.isWindows() ? "" : "$ORIGIN";
  }

  @Override
  public List<String> plainErrors() {
    return List.of("LINKER:--no-demangle");
  }
}
