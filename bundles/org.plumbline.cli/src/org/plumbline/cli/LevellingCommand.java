package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.plumbline.astro.notation.Words;
import org.plumbline.method.UnsolvableException;
import org.plumbline.reduction.Levelling;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.report.Document;
import org.plumbline.report.Style;
import org.plumbline.report.section.NetworkSections;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** plumbline levelling. */
@Command(description = "Geoid height differences from the deflections along a line of stations.")
final class LevellingCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "INPUT", description = Job.INPUT)
  private Path input;

  @Parameters(
      index = "1..*",
      paramLabel = "STATION",
      description = "The line (default: every station with ξ and η, in the book's order).")
  private List<String> names = List.of();

  @Override
  public Integer call() throws IOException {
    var job = new Job(input);
    List<StationResult> known = Levelling.candidates(job.results());
    int code = job.finish(false);
    List<StationResult> line =
        names.isEmpty()
            ? known
            : names.stream()
                .map(
                    name ->
                        known.stream()
                            .filter(station -> Words.key(station.name()).equals(Words.key(name)))
                            .findFirst()
                            .orElseThrow(
                                () ->
                                    new UnsolvableException(
                                        "No station “"
                                            + name
                                            + "” has both ξ and η. Those that have: "
                                            + Words.list(
                                                known.stream().map(StationResult::name).toList())
                                            + ".")))
                .toList();
    if (line.size() < 2) {
      throw new UnsolvableException(
          "Levelling needs two stations with both ξ and η. Observe latitude and longitude, and give the geodetic coordinates.");
    }
    var document = new Document("Astronomical levelling of " + job.snapshot().name());
    new NetworkSections(document, Style.USUAL).levelling(Levelling.along(job.results(), line));
    Terminal.print(document);
    return code;
  }
}
