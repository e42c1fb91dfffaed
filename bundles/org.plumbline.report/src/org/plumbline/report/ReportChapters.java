package org.plumbline.report;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.analysis.Analysis;
import org.plumbline.analysis.Levelling;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Column;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.set.SetResult;
import org.plumbline.report.CampaignReport.Detail;
import org.plumbline.report.chart.NetworkMap;
import org.plumbline.report.chart.ResultCharts;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.AnalysisSections;
import org.plumbline.report.section.NetworkSections;
import org.plumbline.report.section.ResultSections;
import org.plumbline.report.style.Style;

/** Writes the chapters of a campaign's report into its document. */
final class ReportChapters {
  /** What fits on the first page. */
  private static final int SUMMARY_ROWS = 10;

  private static final int SUMMARY_WARNINGS = 4;

  private final Results results;
  private final List<Fault> faults;
  private final Detail detail;
  private final Document document;

  ReportChapters(CampaignReport report, Document document) {

    results = report.reduction();
    faults = report.faults();
    detail = report.detail();
    this.document = document;
  }

  void summary() {
    Style style = Style.USUAL;
    var sections = new ResultSections(document, style);
    long limit = detail == Detail.SUMMARY ? Long.MAX_VALUE : SUMMARY_ROWS;
    document.heading(1, "Summary");
    document.paragraph(
        "Reduction of "
            + Words.count(results.stations().size(), "station")
            + ", "
            + Words.count(results.nights().size(), "night")
            + " and "
            + Words.count(results.sets().count(), "set")
            + ". Errors are mean errors (1σ). Coordinates are astronomical and refer to the IERS pole.");
    sections.stations(
        "Stations"
            + (results.stations().size() > limit ? "; all are in the chapter “All stations”" : ""),
        results.stations().stream().limit(limit));
    Stream<Results.Line> others =
        results.lines().stream()
            .filter(
                line ->
                    line.scope().equals("mark")
                        || line.estimate().quantity().equals(Estimate.CLOCK_CORRECTION)
                            && line.scope().equals("night")
                            && results.stations().stream()
                                .allMatch(station -> station.estimates().isEmpty()));
    document.table(
        "",
        "Night or mark|Quantity|>Value|>Mean error",
        others
            .limit(detail == Detail.SUMMARY ? limit : 4)
            .map(
                line ->
                    List.of(
                        line.id(),
                        Style.name(line.estimate()),
                        style.value(line.estimate()),
                        style.error(line.estimate()))));
    NetworkMap.of(results).ifPresent(document::figure);
    List<Fault> serious = faults.stream().filter(fault -> !fault.isNote()).toList();
    faultTable(
        serious.size() > SUMMARY_WARNINGS && detail != Detail.SUMMARY
            ? "The first of "
                + serious.size()
                + " warnings; all are in the chapter “Warnings and notes”"
            : "Warnings",
        serious.stream().limit(detail == Detail.SUMMARY ? limit : SUMMARY_WARNINGS));
    if (serious.isEmpty()) {
      document.paragraph("There are no warnings.");
    }
  }

  private void faultTable(String caption, Stream<Fault> listed) {
    document.table(
        caption,
        "Kind|Message|Code",
        listed.map(
            fault ->
                List.of(
                    fault.severity().word(), Style.capital(fault.text()), fault.code().word())));
  }

  void body(Analysis analysed) {
    var sections = new ResultSections(document, Style.USUAL);
    var errors = new AnalysisSections(document, Style.USUAL, results);
    if (results.stations().size() > SUMMARY_ROWS) {
      document.chapter("All stations");
      sections.stations("", results.stations().stream());
    }
    results.stations().stream()
        .filter(station -> !station.nights().isEmpty())
        .forEach(station -> station(station, sections, errors, analysed));
    if (!results.network().residuals().isEmpty()) {
      document.chapter("Longitude network");
      new NetworkSections(document, Style.USUAL).network(results.network());
    }
    List<StationResult> line = Levelling.candidates(results);
    if (line.size() > 1) {
      document.heading(1, "Astronomical levelling");
      new NetworkSections(document, Style.USUAL).levelling(Levelling.along(results, line));
    }
    if (!results.nights().isEmpty()) {
      document.heading(1, "Error analysis");
      errors.tests(analysed);
      errors.constants(analysed);
      document.heading(1, "Excluded pointings");
      sections.excluded(results.snapshot());
    }
    if (!faults.isEmpty()) {
      document.heading(1, "Warnings and notes");
      faultTable("", faults.stream());
    }
  }

  private void station(
      StationResult station, ResultSections sections, AnalysisSections errors, Analysis analysed) {
    document.chapter("Station " + station.name());
    StationInput given = station.input();
    document.paragraph(
        "The book gives "
            + Stream.of(
                    Map.entry("latitude ", given.latitude()),
                    Map.entry("longitude ", given.longitude()))
                .map(
                    entry ->
                        entry.getValue().isNaN()
                            ? "no " + entry.getKey().strip()
                            : entry.getKey() + Style.USUAL.angle(entry.getValue(), 2, false))
                .collect(Collectors.joining(" and "))
            + "; each is held where it is not determined.");
    sections.station(station);
    if (station.nights().size() > 1) {
      ResultCharts.nights(station, Style.USUAL).forEach(document::figure);
    }
    errors.stationBudgets(station);
    for (NightResult night : station.nights()) {
      document.heading(2, "Night " + night.input().name());
      sections.night(night);
      if (night.isSolved()) {
        if (night.sets().size() > 1) {
          ResultCharts.sets(night, Style.USUAL).forEach(document::figure);
        }
        if (night.fit().freedom() > 0) {
          Stream.of(ResultCharts.Against.values())
              .limit(detail == Detail.FULL ? 3 : 1)
              .forEach(against -> document.figure(ResultCharts.residuals(night, against)));
        }
        document.figure(ResultCharts.sky(night));
        errors.nightBudgets(night);
      }
      if (night.isSolved() && detail == Detail.FULL) {
        errors.setBudgets(night);
        errors.monteCarlo(analysed.spreads().get(night.input().name()), analysed.seed());
        sections.residuals(night, analysed.levels());
        document.heading(3, "Computation sheets");
        night.sets().forEach(sections::sheet);
      }
    }
  }

  void formulas(Stream<InstalledMethod> methods) {
    document.heading(1, "Formulas, constants and signs");
    document.paragraph(
        "Latitude is positive north, longitude positive east, and azimuth runs from north through east. A clock correction is true time minus reading, for the meridian of date. ξ = φ − φ(geodetic), η = (Λ − λ(geodetic)) cos φ. A residual is observed minus computed.");
    document.paragraph(
        "The exact result is the weighted least-squares solution of the method's conditions. Star directions hold diurnal aberration, 0.320″ cos φ toward the east point, and polar motion: Δφ = x cos Λ − y sin Λ, ΔΛ = (x sin Λ + y cos Λ) tan φ, observed minus reference.");
    document.paragraph(
        "A set's mean error is a priori. A night's is a priori too, unless the scatter of its sets refutes that at 5%, or its residuals are over 3 times what the error model expects. A station's adds the error common to a night"
            + results.nightErrors().entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(
                    entry ->
                        "; in "
                            + entry.getKey()
                            + " that is "
                            + Print.decimal(entry.getValue() / ARCSECOND, 2)
                            + "″")
                .collect(Collectors.joining())
            + ". A sensitivity is the result's error over its source's, both as angles (1 s is 15″).");
    if (!results.network().links().isEmpty()) {
      document.paragraph(
          "A signal gives Λ(to) − Λ(from) = (received + u(to)) − (sent + u(from)) − τ. An observer who is late by e finds u − e, and personal equations sum to zero.");
    }
    methods.forEach(
        method -> {
          document.heading(2, method.title());
          method.help().lines().forEach(document::paragraph);
        });
    document.table(
        "Constants of the error model",
        "Instrument|Column|Meaning|>Value|Source",
        results.nights().stream()
            .flatMap(
                night ->
                    night.sets().stream()
                        .filter(SetResult::isSolved)
                        .map(set -> set.input().method())
                        .distinct()
                        .flatMap(method -> method.columns().stream())
                        .filter(
                            column ->
                                column.table() == Column.Table.INSTRUMENTS
                                    && (night.input().settings().has(column)
                                        || !Double.isNaN(column.fallback())))
                        .map(
                            column ->
                                List.of(
                                    night.input().instrument(),
                                    column.name(),
                                    column.description(),
                                    Print.exact(
                                        Math.rint(
                                                night.input().settings().get(column)
                                                    / Methods.size(column)
                                                    * 1e6)
                                            / 1e6),
                                    night.input().settings().has(column) ? "the book" : "default")))
            .distinct());
  }
}
