package org.plumbline.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.analysis.Analysis;
import org.plumbline.analysis.Levelling;
import org.plumbline.core.fault.Fault;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.report.CampaignReport.Detail;
import org.plumbline.report.chart.ResultCharts;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.AnalysisSections;
import org.plumbline.report.section.AttentionSections;
import org.plumbline.report.section.BudgetSections;
import org.plumbline.report.section.GeoidSections;
import org.plumbline.report.section.NetworkSections;
import org.plumbline.report.section.ResultSections;
import org.plumbline.report.style.Style;

/** Writes the chapters of a campaign's report into its document. */
final class ReportChapters {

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

  void body(Analysis analysed) {
    var sections = new ResultSections(document, Style.USUAL);
    var errors = new AnalysisSections(document, Style.USUAL, results);
    document.contents();
    if (results.stations().size() > FrontPages.MOST_STATIONS) {
      document.heading(1, "All stations");
      sections.stations("", results.stations().stream());
    }
    results.stations().stream()
        .filter(station -> station.nights().stream().anyMatch(NightResult::isObserved))
        .forEach(station -> station(station, sections, errors, analysed));
    if (results.network().isNetwork()) {
      document.heading(1, "Longitude network");
      new NetworkSections(document, Style.USUAL).network(results);
      budgets.links();
    }
    sections.parameters(results);
    geoid();
    if (!results.nights().isEmpty() || results.network().isNetwork()) {
      document.heading(1, "Error analysis");
      errors.tests(analysed);
    }
    if (!results.nights().isEmpty()) {
      errors.constants(analysed);
    }
    List<List<String>> leftOut = AttentionSections.leftOut(results);
    List<Fault> notes = faults.stream().filter(Fault::isNote).toList();
    if (!leftOut.isEmpty() || !notes.isEmpty()) {
      document.heading(1, "Left out, and notes");
      document.table("", AttentionSections.LEFT_OUT, leftOut.stream());
      new AttentionSections(document).faults(notes);
    }
  }

  /** By collocation where a height is known; else along the stations, in the book's order. */
  private void geoid() {
    List<StationResult> line = Levelling.candidates(results);
    if (CampaignGeoid.in(results).isPresent()) {
      document.heading(1, "Geoid");
      var sections = new GeoidSections(document, CampaignGeoid.in(results).orElseThrow());
      sections.method();
      sections.heights();
    } else if (line.size() > 1) {
      document.heading(1, "Astronomical levelling");
      new NetworkSections(document, Style.USUAL).levelling(Levelling.along(line));
      document.paragraph(
          "The map's contours come from collocation, whose errors cover what lies between the stations, and count from the first station. Give a geoid_height_m to have its heights here.");
    }
  }

  void appendix(Analysis analysed) {
    List<NightResult> nights = results.nights().stream().filter(NightResult::isSolved).toList();
    if (nights.isEmpty()) {
      return;
    }
    var sections = new ResultSections(document, Style.USUAL);
    document.heading(1, "Appendix: residuals and computation sheets");
    document.paragraph(
        "v is the residual, r its redundancy, w its test value and ∇ the smallest error that the test would detect.");
    document.smallPrint();
    for (NightResult night : nights) {
      document.heading(2, "Night " + night.input().name() + " in detail");
      sections.residuals(night, analysed.levels(), true);
      night.sets().forEach(sections::sheet);
    }
  }

  private void station(
      StationResult station, ResultSections sections, AnalysisSections errors, Analysis analysed) {
    document.heading(1, "Station " + station.name());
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
            + "; each is taken as given where it is not determined.");
    sections.station(station);
    if (station.nights().size() > 1) {
      ResultCharts.nights(station, Style.USUAL).forEach(document::figure);
    }
    errors.nightTests(station);
    budgets.station(station);
    station.nights().stream()
        .filter(NightResult::isObserved)
        .forEach(night -> night(night, sections, errors, analysed));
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
      // The stars of a zenith camera would be one dot.
      if (night
          .pointings()
          .anyMatch(pointing -> pointing.direction().zenithDistance() > Math.toRadians(3))) {
        document.figure(ResultCharts.sky(night));
      }
      report.addedCharts(night).forEach(document::figure);
      budgets.night(night);
    }
    if (night.isSolved() && detail == Detail.FULL) {
      budgets.sets(night);
      errors.monteCarlo(analysed.spreads().get(night.input().name()), analysed.seed());
    }
  }
}
