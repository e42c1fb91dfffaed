package org.plumbline.report.section;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.analysis.Analysis;
import org.plumbline.analysis.ErrorBudget;
import org.plumbline.analysis.ErrorConstants;
import org.plumbline.analysis.MonteCarlo;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.TestLevels;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.set.SetResult;
import org.plumbline.report.document.Document;
import org.plumbline.report.style.Style;

/** The error analysis. */
public final class AnalysisSections {
  private final Document document;
  private final Style style;
  private final Results results;

  public AnalysisSections(Document document, Style style, Results results) {
    this.document = document;
    this.style = style;
    this.results = results;
  }

  /** All of it, as the command line prints it. */
  public void all(Analysis analysis) {
    document.heading(1, "Tests");
    tests(analysis);
    for (StationResult station : results.stations()) {
      if (!station.budgets().isEmpty()) {
        document.heading(1, "Station " + station.name());
        stationBudgets(station);
      }
      for (NightResult night : station.nights().stream().filter(NightResult::isSolved).toList()) {
        document.heading(1, "Night " + night.input().name());
        nightBudgets(night);
        setBudgets(night);
        monteCarlo(analysis.spreads().get(night.input().name()), analysis.seed());
        new ResultSections(document, style).residuals(night, analysis.levels());
      }
    }
    document.heading(1, "Observers and stars");
    constants(analysis);
  }

  public void tests(Analysis analysis) {
    TestLevels levels = analysis.levels();
    document.paragraph(
        "Significance "
            + Print.exact(levels.significance())
            + ", power "
            + Print.exact(levels.power())
            + ": a test value beyond "
            + Print.decimal(levels.critical(), 2)
            + " is flagged, and an error of "
            + Print.decimal(levels.detectable(), 2)
            + " mean errors can be detected.");
    globalTest(results.nights(), levels);
    blunders("Flagged, and still in the results", results.blunders());
    if (results.blunders().isEmpty()) {
      document.paragraph("No pointing is flagged.");
    }
  }

  public void globalTest(List<NightResult> nights, TestLevels levels) {
    document.table(
        "Global test",
        "Night|>Degrees of freedom|>Residuals / model|>p|Verdict",
        nights.stream()
            .filter(NightResult::isSolved)
            .map(
                night ->
                    List.of(
                        night.input().name(),
                        Print.decimal(night.fit().freedom(), 0),
                        Print.decimal(night.fit().ratio(), 2),
                        Print.decimal(night.fit().probability(), 4),
                        Double.isNaN(night.fit().ratio())
                            ? "no redundancy"
                            : levels.passes(night.fit()) ? "passed" : "failed")));
  }

  public void blunders(String caption, List<Blunder> blunders) {
    document.table(
        caption,
        "Where|What|>Line|>Size (″)|>Test value|Slip that fits",
        blunders.stream()
            .map(
                blunder ->
                    List.of(
                        Style.capital(blunder.source().subject()),
                        blunder.what(),
                        blunder.source().line() > 0 ? String.valueOf(blunder.source().line()) : "",
                        Print.signed(blunder.size() / ARCSECOND, 1),
                        Print.signed(blunder.test(), 1),
                        blunder.slip().isEmpty() ? "none of the usual ones" : blunder.slip())));
  }

  public void stationBudgets(StationResult station) {
    station
        .estimates()
        .forEach(
            estimate ->
                budget(
                    "station "
                        + station.name()
                        + (estimate == results.network().longitudes().get(station.name())
                            ? ", before the network"
                            : ""),
                    estimate,
                    new ErrorBudget(results, station).ofStation(estimate)));
  }

  public void nightBudgets(NightResult night) {
    night
        .estimates()
        .forEach(
            estimate ->
                budget(
                    "night " + night.input().name(),
                    estimate,
                    new ErrorBudget(results, results.stationOf(night)).ofNight(night, estimate)));
  }

  public void setBudget(NightResult night, SetResult set) {
    set.estimates()
        .forEach(
            estimate ->
                budget(
                    "set " + set.id(),
                    estimate,
                    new ErrorBudget(results, results.stationOf(night))
                        .ofSet(night, set, estimate)));
  }

  private void budget(String owner, Estimate estimate, List<ErrorBudget.Term> terms) {
    if (!terms.isEmpty()) {
      Stream<List<String>> rows =
          terms.stream()
              .map(
                  term ->
                      List.of(
                          term.source(),
                          Print.decimal(term.sensitivity(), 3),
                          style.size(term.contribution(), estimate.unit()),
                          term.stated() ? "yes" : "no"));
      document.table(
          "Error budget of the " + Style.name(estimate) + ", " + owner,
          "Source|>Sensitivity|>Contribution|In the mean error",
          Stream.concat(
              rows,
              Stream.of(
                  List.of(
                      "all together",
                      "",
                      style.size(ErrorBudget.total(terms), estimate.unit()),
                      ""))));
    }
  }

  /**
   * A table for each quantity: a row for each set, and each source's contribution with its
   * sensitivity.
   */
  public void setBudgets(NightResult night) {
    var budgets = new ErrorBudget(results, results.stationOf(night));
    for (Estimate result : night.estimates()) {
      Map<String, List<ErrorBudget.Term>> bySet = new LinkedHashMap<>();
      night
          .sets()
          .forEach(
              set ->
                  Estimate.find(set.estimates(), result.key())
                      .ifPresent(
                          own -> bySet.put(set.input().name(), budgets.ofSet(night, set, own))));
      List<String> sources =
          bySet.values().stream()
              .flatMap(List::stream)
              .map(ErrorBudget.Term::source)
              .distinct()
              .toList();
      double unit = result.unit() == Unit.SECONDS ? SECOND / 1000 : ARCSECOND / 1000;
      document.table(
          "Error budget of the "
              + Style.name(result)
              + " by set: contribution in "
              + (result.unit() == Unit.SECONDS ? "ms" : "mas")
              + " (sensitivity)",
          "Set|>"
              + String.join(
                  "|>",
                  sources.stream()
                      .map(source -> source.replace("the night's ", "").replace(" (estimated)", ""))
                      .toList()),
          bySet.entrySet().stream()
              .map(
                  entry ->
                      Stream.concat(
                              Stream.of(entry.getKey()),
                              sources.stream()
                                  .map(
                                      source ->
                                          entry.getValue().stream()
                                              .filter(term -> term.source().equals(source))
                                              .findFirst()
                                              .map(
                                                  term ->
                                                      Print.decimal(term.contribution() / unit, 0)
                                                          + (Double.isNaN(term.sensitivity())
                                                              ? ""
                                                              : " ("
                                                                  + Print.decimal(
                                                                      term.sensitivity(), 2)
                                                                  + ")"))
                                              .orElse("")))
                          .toList()));
    }
  }

  public void monteCarlo(List<MonteCarlo.Spread> spreads, long seed) {
    document.table(
        "Monte Carlo beside the a priori mean error, seed " + seed,
        "Night or set|Quantity|>Analytic|>Monte Carlo|>Ratio|>Runs",
        spreads.stream()
            .map(
                spread ->
                    List.of(
                        spread.id(),
                        Style.name(spread.estimate()),
                        style.size(spread.estimate().apriori(), spread.estimate().unit()),
                        style.size(spread.sigma(), spread.estimate().unit()),
                        Print.decimal(spread.sigma() / spread.estimate().apriori(), 2),
                        String.valueOf(spread.runs()))));
  }

  public void constants(Analysis analysis) {
    for (ErrorConstants group : analysis.constants()) {
      document.table(
          "Error constants"
              + (group.observer().isEmpty() ? "" : " of " + group.observer())
              + (group.instrument().isEmpty() ? "" : " with " + group.instrument())
              + ", from "
              + Words.count(group.pointings(), "pointing"),
          "Column|Meaning|>In use|>Estimated",
          group.constants().stream()
              .map(
                  constant ->
                      List.of(
                          constant.column().name(),
                          constant.column().description(),
                          Print.exact(
                              Math.rint(constant.assumed() / constant.column().unit().size() * 1e6)
                                  / 1e6),
                          constant.isDetermined()
                              ? style
                                  .withError(
                                      Estimate.of(
                                          "",
                                          constant.column().unit(),
                                          constant.value(),
                                          constant.sigma()))
                                  .substring(1)
                              : "not determined")));
    }
    if (analysis.constants().isEmpty()) {
      document.paragraph(
          "No observer has the 20 degrees of freedom needed to estimate error constants.");
    }
    document.table(
        "Stars whose residuals repeat from night to night; their places may be off",
        "Star|Method|>Nights|>Mean residual (″)|>Mean error (″)",
        analysis.repeatingStars().stream()
            .map(
                star ->
                    List.of(
                        star.star(),
                        star.method(),
                        String.valueOf(star.nights()),
                        Print.signed(star.residual() / ARCSECOND, 2),
                        Print.decimal(star.sigma() / ARCSECOND, 2))));
    if (analysis.repeatingStars().isEmpty()) {
      document.paragraph("No star's residuals repeat from night to night.");
    }
  }
}
