package org.plumbline.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.analysis.Analysis;
import org.plumbline.analysis.Levelling;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Words;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.report.CampaignReport.Detail;
import org.plumbline.report.chart.NetworkMap;
import org.plumbline.report.chart.ResultCharts;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.AnalysisSections;
import org.plumbline.report.section.BudgetSections;
import org.plumbline.report.section.NetworkSections;
import org.plumbline.report.section.ResultSections;
import org.plumbline.report.style.Style;

/** Writes the chapters of a campaign's report into its document. */
final class ReportChapters {
  /** What fits on the first page. */
  private static final int SUMMARY_ROWS = 10;

  private static final int SUMMARY_OTHERS = 4;
  private static final int SUMMARY_WARNINGS = 4;

  private final CampaignReport report;
  private final Results results;
  private final List<Fault> faults;
  private final Detail detail;
  private final Document document;
  private final BudgetSections budgets;

  ReportChapters(CampaignReport report, Document document) {

    this.report = report;
    results = report.reduced();
    faults = report.faults();
    detail = report.detail();
    this.document = document;
    budgets = new BudgetSections(document, Style.USUAL, results);
  }

  void summary() {
    var sections = new ResultSections(document, Style.USUAL);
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
    others();
    NetworkMap.of(results).ifPresent(document::figure);
    warnings(limit);
  }

  /** Azimuths, and clock corrections where a book gives nothing else. */
  private void others() {
    Style style = Style.USUAL;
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
            .limit(detail == Detail.SUMMARY ? Long.MAX_VALUE : SUMMARY_OTHERS)
            .map(
                line ->
                    List.of(
                        line.id(),
                        Style.name(line.estimate()),
                        style.value(line.estimate()),
                        style.error(line.estimate()))));
  }

  private void warnings(long limit) {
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
    if (results.network().isNetwork()) {
      document.chapter("Longitude network");
      new NetworkSections(document, Style.USUAL).network(results);
      budgets.links();
    }
    sections.parameters(results);
    List<StationResult> line = Levelling.candidates(results);
    if (line.size() > 1) {
      document.heading(1, "Astronomical levelling");
      new NetworkSections(document, Style.USUAL).levelling(Levelling.along(line));
    }
    document.heading(1, "Error analysis");
    errors.tests(analysed);
    if (!results.nights().isEmpty()) {
      errors.constants(analysed);
    }
    document.heading(1, "Excluded");
    sections.excluded(results.snapshot());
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
    errors.nightTests(station);
    budgets.station(station);
    station.nights().forEach(night -> night(night, sections, errors, analysed));
  }

  private void night(
      NightResult night, ResultSections sections, AnalysisSections errors, Analysis analysed) {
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
      report.addedCharts(night).forEach(document::figure);
      budgets.night(night);
    }
    if (night.isSolved() && detail == Detail.FULL) {
      budgets.sets(night);
      errors.monteCarlo(analysed.spreads().get(night.input().name()), analysed.seed());
      sections.residuals(night, analysed.levels());
      document.heading(3, "Computation sheets");
      night.sets().forEach(sections::sheet);
    }
  }
}
