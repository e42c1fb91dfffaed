package org.plumbline.report;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Words;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.TextOption;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.report.chart.NetworkMap;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.AttentionSections;
import org.plumbline.report.section.Byline;
import org.plumbline.report.section.ResultSections;
import org.plumbline.report.style.Style;

/** The first pages of a report, which can be handed in alone. */
final class FrontPages {
  /** What fits on them beside the map. */
  static final int MOST_STATIONS = 30;

  private static final int MOST_OTHERS = 12;
  private static final int MOST_LEFT_OUT = 15;

  private final CampaignReport report;
  private final Results results;
  private final Document document;

  /** A report that is a summary alone has everything here. */
  private final boolean alone;

  FrontPages(CampaignReport report, Document document) {
    this.report = report;
    results = report.reduced();
    this.document = document;
    alone = report.detail() == CampaignReport.Detail.SUMMARY;
  }

  void write() {
    Options options = results.snapshot().options();
    Byline.write(options, document);
    document.heading(1, "Summary");
    document.paragraph(overview());
    if (!options.text(TextOption.REMARKS).isEmpty()) {
      document.paragraph("Remarks: " + options.text(TextOption.REMARKS));
    }
    boolean cut = !alone && results.stations().size() > MOST_STATIONS;
    new ResultSections(document, Style.USUAL)
        .stations(
            "Stations" + (cut ? "; all are in the chapter “All stations”" : ""),
            results.stations().stream().limit(cut ? MOST_STATIONS : Long.MAX_VALUE));
    others();
    work();
    leftOut();
    List<Fault> serious = report.faults().stream().filter(fault -> !fault.isNote()).toList();
    document.heading(2, "Warnings");
    new AttentionSections(document).faults(serious);
    if (serious.isEmpty()) {
      document.paragraph("There are no warnings.");
    }
    NetworkMap.of(results)
        .filter(any -> results.stations().size() > 1)
        .ifPresent(
            map -> {
              document.heading(2, "Map");
              document.figure(map);
            });
  }

  private String overview() {
    List<NightResult> nights = results.nights().stream().filter(NightResult::isObserved).toList();
    long observed = nights.stream().mapToLong(night -> night.observedSets().count()).sum();
    long planned = results.sets().count() - observed;
    return "Reduction of "
        + Words.count(
            results.stations().stream()
                .filter(
                    station ->
                        !station.estimates().isEmpty()
                            || station.nights().isEmpty()
                            || station.nights().stream().anyMatch(NightResult::isObserved))
                .count(),
            "station")
        + (nights.isEmpty()
            ? ""
            : ", " + Words.count(nights.size(), "night") + " and " + Words.count(observed, "set"))
        + (planned > 0
            ? "; "
                + Words.count(planned, "planned set")
                + " without readings "
                + (planned == 1 ? "is" : "are")
                + " not counted"
            : "")
        + ". Errors are standard deviations (1σ)."
        + (nights.isEmpty() ? "" : " Coordinates are astronomical and refer to the IERS pole.")
        + CampaignGeoid.in(results)
            .map(
                geoid ->
                    " The normal curvature of the plumb line is "
                        + (geoid.reduced() ? "" : "not ")
                        + "applied to the geoid.")
            .orElse("");
  }

  /** Who observed, when and with what. */
  private void work() {
    document.table(
        "Who, when and with what",
        "Station|Dates|>Nights|>Sets|Observers|Instruments|Methods",
        results.stations().stream()
            .limit(alone ? Long.MAX_VALUE : MOST_STATIONS)
            .flatMap(
                station -> {
                  List<NightResult> nights =
                      station.nights().stream().filter(NightResult::isObserved).toList();
                  Function<Stream<String>, String> list =
                      names ->
                          names
                              .filter(name -> !name.isEmpty())
                              .distinct()
                              .collect(Collectors.joining(", "));
                  IntSummaryStatistics days =
                      nights.stream().mapToInt(night -> night.input().day()).summaryStatistics();
                  return nights.isEmpty()
                      ? Stream.empty()
                      : Stream.of(
                          List.of(
                              station.name(),
                              Days.date(days.getMin())
                                  + (days.getMax() > days.getMin()
                                      ? " to " + Days.date(days.getMax())
                                      : ""),
                              String.valueOf(nights.size()),
                              String.valueOf(
                                  nights.stream().flatMap(NightResult::observedSets).count()),
                              list.apply(nights.stream().map(night -> night.input().observer())),
                              list.apply(nights.stream().map(night -> night.input().instrument())),
                              list.apply(
                                  nights.stream()
                                      .flatMap(NightResult::observedSets)
                                      .map(SetResult::method))));
                }));
    if (!results.sources().isEmpty()) {
      document.paragraph(String.join("; ", results.sources()) + ".");
    }
  }

  /** Azimuths and longitude differences, and clock corrections where a book gives nothing else. */
  private void others() {
    boolean clocks = results.stations().stream().allMatch(station -> station.estimates().isEmpty());
    List<Results.Line> others =
        results.lines().stream()
            .filter(
                line ->
                    line.scope().equals("mark")
                        || line.scope().equals("link")
                            && line.estimate().quantity().equals("longitude_difference")
                        || clocks
                            && line.scope().equals("night")
                            && line.estimate().quantity().equals(Estimate.CLOCK_CORRECTION))
            .toList();
    boolean cut = !alone && others.size() > MOST_OTHERS;
    document.table(
        cut ? "The first of " + others.size() + " further results" : "",
        "Of|Quantity|>Value|>σ",
        others.stream()
            .limit(cut ? MOST_OTHERS : Long.MAX_VALUE)
            .map(
                line ->
                    List.of(
                        line.id(),
                        Style.name(line.estimate()),
                        Style.USUAL.value(line.estimate()),
                        Style.USUAL.error(line.estimate()))));
  }

  private void leftOut() {
    List<List<String>> rows = AttentionSections.leftOut(results);
    boolean cut = !alone && rows.size() > MOST_LEFT_OUT;
    document.heading(2, "Left out");
    document.table(
        cut ? "The first of " + rows.size() + "; all are in the chapter “Left out, and notes”" : "",
        AttentionSections.LEFT_OUT,
        rows.stream().limit(cut ? MOST_LEFT_OUT : Long.MAX_VALUE));
    if (rows.isEmpty()) {
      document.paragraph("Nothing is left out.");
    }
  }
}
