package org.plumbline.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.plumbline.api.internal.DataImport;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.DataKind;
import org.plumbline.astro.store.DataUpdate;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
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
          "Add IERS finals2000A, C04 or C01, Leap_Second.dat, hip2.dat, the Hipparcos-2 bright-star file, Tycho-2 (tyc2.dat, its parts or their folder), a Gaia extract in CSV, or a stars table.")
  int add(
      @Parameters(paramLabel = "FILE", arity = "1..*", description = "May be packed with gzip.")
          List<Path> files) {
    int code = 0;
    var parts = new ArrayList<Path>();
    for (Path file : files) {
      if (!isTycho(file)) {
        code |= attempt(() -> DataImport.add(folder, file));
      } else if (!parts.contains(file)) {
        parts.add(file);
      }
    }
    return parts.isEmpty() ? code : code | attempt(() -> folder.addTycho(parts));
  }

  private static boolean isTycho(Path file) {
    try {
      return DataFolder.isTycho(file);
    } catch (IOException e) {
      // Adding it tells why.
      return false;
    }
  }

  @Command(
      description = "List the stars of the added Tycho-2 and Gaia around a place, brightest first.")
  int field(
      @Option(names = "--ra", required = true, paramLabel = "DEG", description = "ICRS.")
          double rightAscension,
      @Option(names = "--dec", required = true, paramLabel = "DEG", description = "ICRS.")
          double declination,
      @Option(
              names = "--radius",
              paramLabel = "DEG",
              defaultValue = "0.5",
              description = "Default: 0.5.")
          double radius) {
    Notation.within(command, "--ra", rightAscension, 0, 360);
    Notation.within(command, "--dec", declination, -90, 90);
    Notation.within(command, "--radius", radius, 0, 10);
    List<CatalogueStar> stars =
        new SkyData(folder).catalogue().around(rightAscension, declination, radius);
    var document =
        new Document(Words.count(stars.size(), "star") + " within " + Print.exact(radius) + "°");
    if (stars.isEmpty()) {
      document.paragraph(
          "Only Tycho-2 and Gaia extracts are searched. Add them with “plumbline data add”.");
    }
    document.table(
        "",
        "Star|>Right ascension °|>Declination °|>Epoch|>Magnitude",
        stars.stream()
            .map(
                star ->
                    List.of(
                        String.join(", ", star.names()),
                        Print.decimal(star.rightAscension(), 8),
                        Print.signed(star.declination(), 8),
                        Print.decimal(star.epoch(), 1),
                        Print.decimal(star.magnitude(), 2))));
    Terminal.print(document);
    return 0;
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
              description =
                  "Fetch the files of the same names from this folder instead. If repeated, each is tried in turn.")
          List<URI> mirrors,
      @Option(
              names = "--timeout",
              paramLabel = "S",
              defaultValue = "30",
              description = "Seconds to wait for a server (default: 30).")
          int timeout) {
    Notation.within(command, "--timeout", timeout, 1, 3600);
    List<DataUpdate.Source> sources =
        DataUpdate.sources().stream()
            .filter(source -> only == null || only.contains(source.kind()))
            .map(source -> source.mirroredAt(Objects.requireNonNullElse(mirrors, List.of())))
            .toList();
    Notation.require(
        command,
        only == null || sources.size() == Set.copyOf(only).size(),
        "--only takes leap_seconds, finals, c04_20, c01 and hipparcos.");
    var update = new DataUpdate(folder, Duration.ofSeconds(timeout), System.getenv());
    int code = 0;
    for (DataUpdate.Source source : sources) {
      code |= attempt(() -> fetch(update, source));
    }
    return code;
  }

  static DataFolder.Status fetch(DataUpdate update, DataUpdate.Source source) throws IOException {
    Terminal.say("Fetching " + source.addresses().get(0));
    return update.fetch(
        source,
        (bytes, total) ->
            Terminal.progress(total > 0 ? 100 * bytes / total + "%" : (bytes >> 10) + " kB"));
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
