package org.plumbline.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.plumbline.api.internal.DataImport;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.DataKind;
import org.plumbline.astro.store.DataUpdate;
import org.plumbline.core.fault.FileFault;
import org.plumbline.report.document.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** plumbline data. */
@Command(description = "Show, add or download star and Earth-orientation data.")
final class DataCommand {
  private final DataFolder folder = DataFolder.ofUser();

  @Spec private CommandLine.Model.CommandSpec command;

  @Command(description = "List the data in use.")
  int status() throws IOException {
    var document = new Document("Star and Earth-orientation data");
    document.table(
        "",
        "Data|Covers|Place",
        folder.status().stream()
            .map(status -> List.of(status.title(), status.coverage(), status.place())));
    Terminal.print(document);
    return 0;
  }

  @Command(
      description =
          "Add IERS finals2000A, C04 or C01, Leap_Second.dat, hip2.dat, the Hipparcos-2 bright-star file, or a stars table.")
  int add(
      @Parameters(paramLabel = "FILE", arity = "1..*", description = "May be packed with gzip.")
          List<Path> files) {
    int code = 0;
    for (Path file : files) {
      code |= attempt(() -> DataImport.add(folder, file));
    }
    return code;
  }

  @Command(
      description =
          "Download from the IERS and the CDS. A file is replaced only once the new one parses.")
  int update(
      @Option(
              names = "--only",
              split = ",",
              paramLabel = "KIND",
              description = "Some of leap_seconds, finals, c04_20, c01, hipparcos (default: all).")
          List<DataKind> only,
      @Option(
              names = "--mirror",
              paramLabel = "URL",
              description = "Fetch the files of the same names from this folder instead.")
          URI mirror,
      @Option(
              names = "--timeout",
              paramLabel = "S",
              defaultValue = "30",
              description = "Seconds to wait for a server (default: 30).")
          int timeout) {
    Notation.within(command, "--timeout", timeout, 1, 3600);
    List<DataUpdate.Source> sources =
        DataUpdate.SOURCES.stream()
            .filter(source -> only == null || only.contains(source.kind()))
            .map(source -> mirror == null ? source : source.mirroredAt(mirror))
            .toList();
    Notation.require(
        command,
        only == null || sources.size() == Set.copyOf(only).size(),
        "--only takes leap_seconds, finals, c04_20, c01 and hipparcos.");
    var update = new DataUpdate(folder, Duration.ofSeconds(timeout));
    int code = 0;
    for (DataUpdate.Source source : sources) {
      Terminal.say("Fetching " + source.address());
      code |=
          attempt(
              () ->
                  update.fetch(
                      source,
                      (bytes, total) ->
                          Terminal.progress(
                              total > 0 ? 100 * bytes / total + "%" : (bytes >> 10) + " kB")));
    }
    return code;
  }

  private interface Addition {
    DataFolder.Status run() throws IOException;
  }

  private static int attempt(Addition addition) {
    try {
      DataFolder.Status added = addition.run();
      Terminal.progress("");
      Terminal.OUT.println("Added " + added.title() + ": " + added.coverage());
      Terminal.flush();
      return 0;
    } catch (IOException e) {
      Terminal.faults(FileFault.of(e).faults());
      return Plumbline.FAULTY_DATA;
    }
  }
}
