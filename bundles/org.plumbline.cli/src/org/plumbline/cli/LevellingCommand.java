package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.plumbline.analysis.Levelling;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Words;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.NetworkSections;
import org.plumbline.report.style.Style;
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
    var job = Job.open(input);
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
                                    new Refusal(
                                        FaultCode.DEFLECTION_MISSING,
                                        "No station “"
                                            + name
                                            + "” has both ξ and η. Those that have: "
                                            + Words.list(
                                                known.stream().map(StationResult::name).toList())
                                            + ".")))
                .toList();
    if (line.size() < 2) {
      throw new Refusal(
          FaultCode.DEFLECTION_MISSING,
          "Levelling needs two stations with both ξ and η. Observe latitude and longitude, and give the geodetic coordinates.");
    }
    var document = new Document("Astronomical levelling of " + job.book().snapshot().name());
    new NetworkSections(document, Style.USUAL).levelling(Levelling.along(line));
    Terminal.print(document);
    return code;
  }
}
