package org.plumbline.cli;

import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Print;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.geoid.GeoidModel;
import org.plumbline.geoid.Spot;
import org.plumbline.io.Outputs;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.input.TextOption;
import org.plumbline.reduction.result.Results;
import org.plumbline.report.ReportFiles;
import org.plumbline.report.chart.NetworkMap;
import org.plumbline.report.document.Document;
import org.plumbline.report.geoid.GeoidFiles;
import org.plumbline.report.geoid.GridFiles;
import org.plumbline.report.section.Byline;
import org.plumbline.report.section.GeoidSections;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** plumbline geoid. */
@Command(
    description = "The geoid from the deflections, by collocation: heights, grids and contours.")
final class GeoidCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", description = Job.INPUT)
  private Path input;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "A folder for all files; or a .gtx or .asc grid, with that of the errors beside it; .geojson contours; a .csv table; an .html or .pdf sheet. May be repeated.")
  private List<Path> outputs = List.of();

  @Option(
      names = "--model",
      paramLabel = "GRID.gtx",
      description = "A global model to remove and restore.")
  private Path model;

  @Option(
      names = "--curvature",
      description =
          "Apply the normal curvature of the plumb line, as the setting normal_curvature does.")
  private boolean curvature;

  @Option(
      names = "--length",
      paramLabel = "KM",
      description = "Fix the covariance's length, as the setting geoid_length_km does.")
  private Double length;

  @Option(
      names = "--step",
      paramLabel = "DEG",
      description = "Of the grids. Without it, a round one.")
  private Double step;

  @Option(
      names = "--interval",
      paramLabel = "M",
      description = "Of the contours. Without it, a round one.")
  private Double interval;

  @Option(names = "--reject", description = Job.REJECT)
  private boolean reject;

  @Option(names = "--strict", description = Job.STRICT)
  private boolean strict;

  @Spec private CommandLine.Model.CommandSpec command;

  @Override
  public Integer call() throws IOException {
    Notation.within(command, "--length", Objects.requireNonNullElse(length, 1.0), 0.01, 20_000);
    Notation.within(command, "--step", Objects.requireNonNullElse(step, 1.0), 0.00001, 10);
    Notation.within(command, "--interval", Objects.requireNonNullElse(interval, 1.0), 0.0001, 100);
    var job = Job.open(input);
    Outputs service = model == null ? job.outputs() : job.outputs().reads(model);
    for (Path output : outputs) {
      service.check(output);
    }
    job.book().edit(this::writeSettings);
    if (reject) {
      job.reject();
    }
    Results results = job.results();
    Optional<CampaignGeoid> found =
        model == null && CampaignGeoid.in(results).isPresent()
            ? CampaignGeoid.in(results)
            : CampaignGeoid.of(results.stations(), results.snapshot().options(), model(results));
    found.ifPresent(job.book()::useGeoid);
    int code = job.finish(strict);
    CampaignGeoid geoid =
        found.orElseThrow(
            () ->
                new Refusal(
                    FaultCode.DEFLECTION_MISSING,
                    "No station has a deflection. Give xi_arcsec and eta_arcsec, or the geodetic coordinates of observed stations."));
    Document document = document(results.with(geoid), geoid);
    Terminal.print(document);
    var files =
        new GeoidFiles(
            geoid,
            Objects.requireNonNullElse(step, Double.NaN),
            Objects.requireNonNullElse(interval, Double.NaN));
    for (Path output : outputs) {
      if (ReportFiles.isPaged(output)) {
        ReportFiles.write(document, output, service);
      }
      (ReportFiles.isPaged(output) ? List.of(output) : files.write(output, service))
          .forEach(file -> Terminal.say("Wrote " + file));
    }
    return code;
  }

  private void writeSettings(BookEditor editor) {
    if (curvature) {
      editor.set(
          editor.named(BookTable.SETTINGS, TextOption.NORMAL_CURVATURE.title()),
          Fields.VALUE,
          "yes");
    }
    if (length != null) {
      editor.set(
          editor.named(BookTable.SETTINGS, "geoid_length_km"), Fields.VALUE, Print.exact(length));
    }
  }

  private GeoidModel model(Results results) throws IOException {
    if (model == null) {
      return GeoidModel.NONE;
    }
    List<Spot> spots =
        results.stations().stream()
            .flatMap(station -> CampaignGeoid.spot(station).stream())
            .toList();
    DoubleSummaryStatistics north =
        spots.stream().mapToDouble(spot -> spot.latitude() / DEGREE).summaryStatistics();
    // The grid's margin is a share of the longer side, and a degree is over 100 km.
    double margin =
        1
            + Objects.requireNonNullElse(step, 0.0) * 2
            + spots.stream().mapToDouble(spot -> spot.distance(spots.get(0))).max().orElse(0) / 1e5;
    return GridFiles.model(
        GridFiles.readGtx(model, north.getMin() - margin, north.getMax() + margin), model);
  }

  private Document document(Results results, CampaignGeoid geoid) {
    String title = results.snapshot().options().text(TextOption.TITLE);
    var document =
        new Document("Geoid of " + (title.isEmpty() ? results.snapshot().name() : title));
    Byline.write(results.snapshot().options(), document);
    var sections = new GeoidSections(document, geoid);
    sections.method();
    NetworkMap.of(results).ifPresent(document::figure);
    sections.heights();
    if (model != null) {
      document.paragraph("The model " + model.getFileName() + " is removed and restored.");
      sections.againstModel();
    }
    return document;
  }
}
