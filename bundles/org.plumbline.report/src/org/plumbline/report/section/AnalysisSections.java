package org.plumbline.report.section;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import org.plumbline.analysis.Analysis;
import org.plumbline.analysis.ErrorConstants;
import org.plumbline.analysis.MonteCarlo;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.diagnostics.DecisionMessages;
import org.plumbline.method.Column;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.TestLevels;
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
    var budgets = new BudgetSections(document, style, results);
    document.heading(1, "Tests");
    tests(analysis);
    if (results.network().isNetwork()) {
      document.heading(1, "Longitude network");
      new NetworkSections(document, style).network(results);
      budgets.links();
    }
    for (StationResult station : results.stations()) {
      if (!station.estimates().isEmpty() || !station.tests().isEmpty()) {
        document.heading(1, "Station " + station.name());
        nightTests(station);
        budgets.station(station);
      }
      for (NightResult night : station.nights().stream().filter(NightResult::isSolved).toList()) {
        document.heading(1, "Night " + night.input().name());
        budgets.night(night);
        budgets.sets(night);
        monteCarlo(analysis.spreads().get(night.input().name()), analysis.seed());
        new ResultSections(document, style).residuals(night, analysis.levels(), false);
      }
    }
    document.heading(1, "Observers and stars");
    constants(analysis);
  }

  /** Left out where no night checks another. */
  public void nightTests(StationResult station) {
    TestLevels levels = TestLevels.of(results.snapshot().options());
    document.table(
        "Nights against one another, observed minus adjusted",
        "Night|Quantity|>σ (″)|>Residual (″)|>Redundancy|>Test value|>Detectable (″)|Note",
        station.tests().stream()
            .filter(row -> row.tested().redundancy() != 0)
            .map(
                row ->
                    List.of(
                        Words.capital(row.source().subject()),
                        row.label(),
                        Print.decimal(row.sigma() / ARCSECOND, 2),
                        Print.signed(row.tested().residual() / ARCSECOND, 2),
                        Print.decimal(row.tested().redundancy(), 2),
                        Print.signed(row.tested().test(), 1),
                        Print.decimal(levels.smallestDetectable(row.tested()) / ARCSECOND, 2),
                        ResultSections.verdict(row.tested(), row.status()))));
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
            + " makes a suspect, and an error of "
            + Print.decimal(levels.detectable(), 2)
            + " standard deviations can be detected.");
    globalTest(results.nights(), levels);
    decisions("Decision log", results.decisions());
    if (results.decisions().isEmpty()) {
      document.paragraph("All observations pass their tests.");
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

  /** What failed its test, what was done about it, and what it does to the results. */
  public void decisions(String caption, List<Decision> decisions) {
    document.table(
        caption,
        "Where|>Line|Finding|Decision|Changes",
        decisions.stream()
            .map(
                one ->
                    List.of(
                        Words.capital(one.source().subject()),
                        one.source().line() > 0 ? String.valueOf(one.source().line()) : "",
                        Words.capital(DecisionMessages.finding(one))
                            + (one.rivals().isEmpty()
                                ? ""
                                : "; or the error is in "
                                    + Words.list(DecisionMessages.rivals(one))),
                        one.isLeftOut()
                                || results
                                    .snapshot()
                                    .isExcluded(
                                        one.rowsToReject().stream()
                                            .findFirst()
                                            .orElse(RowReference.NONE))
                            ? "left out"
                            : one.rowsToReject().isEmpty()
                                ? "used, and included in σ; no exclusion removes it"
                                : "used, and included in σ; can be excluded",
                        DecisionMessages.effects(one))));
  }

  public void monteCarlo(List<MonteCarlo.Spread> spreads, long seed) {
    document.table(
        "Monte Carlo beside the a priori standard deviation, seed " + seed,
        "Night or set|Quantity|>Analytic|>Monte Carlo|>Ratio|>Runs",
        spreads.stream()
            .map(
                spread ->
                    List.of(
                        spread.id(),
                        Style.name(spread.estimate()),
                        style.size(spread.analytic(), spread.estimate().unit()),
                        style.size(spread.sigma(), spread.estimate().unit()),
                        Print.decimal(spread.sigma() / spread.analytic(), 2),
                        String.valueOf(spread.runs()))));
  }

  public void constants(Analysis analysis) {
    analysis.constants().forEach(this::constants);
    if (analysis.constants().isEmpty()) {
      document.paragraph(
          "No observer has the 20 degrees of freedom needed to estimate error constants.");
    }
    document.table(
        "Stars whose residuals repeat from night to night; their places may be off",
        "Star|Method|>Nights|>Mean residual (″)|>σ (″)",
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

  private void constants(ErrorConstants group) {
    String whose =
        (group.observer().isEmpty() ? "" : " of " + group.observer())
            + (group.instrument().isEmpty() ? "" : " with " + group.instrument());
    document.table(
        "Error constants" + whose + ", from " + Words.count(group.pointings(), "pointing"),
        "Column|Meaning|>In use|>Estimated",
        group.constants().stream().map(this::constantRow));
  }

  private List<String> constantRow(ErrorConstants.Constant constant) {
    Column column = constant.column();
    String estimated =
        constant.isDetermined()
            ? style
                .withError(Estimate.of("", column.unit(), constant.value(), constant.sigma()))
                .substring(1)
            : "not determined";
    return List.of(
        column.name(),
        column.description(),
        Print.exact(Math.rint(constant.assumed() / column.unit().size() * 1e6) / 1e6),
        estimated);
  }
}
