package io.github.staticlib.verify;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.Objects.requireNonNull;

import io.github.staticlib.bundle.Merged;
import io.github.staticlib.bundle.Symbols;
import io.github.staticlib.consumer.ConsumerBuild;
import io.github.staticlib.headers.ShippedHeaders;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Template;
import io.github.staticlib.zip.ZipExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tests the zip as a consumer: unpacks it elsewhere, finds it with CMake, links every member, each
 * exported target and each {@code .pc} file, and preprocesses every header.
 */
public final class Verifier {
  private Verifier() {}

  /** {@code consumer} is a source file with a {@code main}, to build and run. */
  public static void run(
      Merged merged,
      PackagePlan plan,
      ShippedHeaders shipped,
      Path zip,
      @Nullable Path consumer,
      Log log)
      throws IOException {
    if (consumer != null
        && !(Files.isRegularFile(consumer)
            && consumer.toString().matches("(?i).*\\.(c|cc|cpp|cxx)"))) {
      throw new BuildFailure(
          "<consumer> names " + consumer + ", which is not a C or C++ source file.",
          "Name one file that has a main function.");
    }

    // Short names, for Windows. The blank shows up a path that a generated file does not quote.
    Path prefix = merged.folder().resolve("v p");
    Path folder = merged.folder().resolve("v");
    ZipExtractor.extract(zip, prefix);

    ConsumerBuild user = new ConsumerBuild(merged, folder);
    HeaderCheck headers = new HeaderCheck(shipped, user.project(), prefix);
    headers.writeSources();
    String main = merged.layout().platform().symbolPrefix() + "main";
    boolean hasMain =
        !Symbols.read(merged, symbol -> symbol.defined() && symbol.name().equals(main))
            .names()
            .isEmpty();
    user.configure(
        prefix,
        Template.text(Verifier.class, "verify.cmake"),
        consumer != null && !consumer.toString().endsWith(".c"),
        Map.of(
            "CONSUMER",
            consumer == null ? "" : slashed(consumer),
            "LIBRARY_HAS_MAIN",
            Boolean.toString(hasMain)));
    user.link("whole", zip.getFileName() + " does not link for a consumer");
    boolean headersChecked = headers.run(zip.getFileName().toString(), log);
    int names =
        new ExportedTargetsCheck(merged, prefix, log).run(plan, zip.getFileName().toString());
    log.info(
        "Verified "
            + zip.getFileName()
            + ": find_package finds it, and every member links."
            + (headersChecked ? " The headers include no project file that is missing." : "")
            + (names == 0 ? "" : " Exported targets and .pc files that link: " + names + "."));
    if (consumer != null) {
      Path program =
          user.link("consumer", consumer.getFileName() + " does not build against the package");
      List<Path> libraries =
          new ArrayList<>(List.of(prefix.resolve(merged.layout().libraryFolder())));
      merged
          .dependencies()
          .packages()
          .forEach(each -> libraries.add(requireNonNull(each.library().getParent())));
      if (user.project().run(consumer.getFileName() + " failed", program, libraries)) {
        log.info("Ran " + consumer.getFileName() + " against it.");
      } else {
        log.warn(
            consumer.getFileName()
                + " was linked but not run: it is built for another system or architecture, and CMAKE_CROSSCOMPILING_EMULATOR is not set.");
      }
    }
    FileTrees.tidy(folder, log);
    FileTrees.tidy(prefix, log);
  }
}
