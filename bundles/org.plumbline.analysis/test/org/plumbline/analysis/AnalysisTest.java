package org.plumbline.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.api.internal.Findings;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Star;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.References;
import org.plumbline.planning.Scenario;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.sky.Clocks;
import org.plumbline.reduction.stochastic.Fit;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.TestLevels;

class AnalysisTest {

  private static Arguments slip(String name, int row, Consumer<Observation> change) {
    return Arguments.of(name, row, change);
  }

  static Stream<Arguments> slips() {
    return Stream.of(
        slip("clock reading that is 1 second too late", 6, row -> Books.shift(row, 1)),
        slip("clock reading that is 1 minute too early", 7, row -> Books.shift(row, -60)),
        slip("clock reading that is 1 hour too late", 7, row -> Books.shift(row, 3600)),
        slip("wrong face, probably I", 4, row -> row.setFace("II")),
        slip(
            "wrong wire, probably D",
            5,
            row -> row.setWire(((Night) row.eContainer()).getObservations().get(6).getWire())),
        slip(
            "wrong star, probably eta Leo",
            6,
            row -> {
              Observation other = ((Night) row.eContainer()).getObservations().get(14);
              row.setStar(other.getStar());
              row.setRa(other.getRa());
              row.setDec(other.getDec());
            }));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void namesTheSlipAndRejectsOnlyOnRequest(String slip, int index, Consumer<Observation> change)
      throws IOException {
    Campaign campaign = Books.campaign("doellen-unreversed");
    Observation row = campaign.getNights().get(0).getObservations().get(index);
    change.accept(row);
    Results spoilt = Books.reduce(campaign);
    assertTrue(
        spoilt.faults().stream()
            .anyMatch(
                fault ->
                    References.isOf(fault.row(), row) && fault.severity() != Fault.Severity.NOTE),
        spoilt.faults().toString());
    List<Decision> blunders = spoilt.decisions();
    assertEquals(
        List.of(row),
        blunders.stream().map(blunder -> Books.row(campaign, blunder.source())).toList());
    assertNull(row.getExclude());
    Findings.reject(blunders, Books.editor(campaign));
    Books.assertHolds(row.getExclude(), slip);
    assertEquals(
        41.25, Books.value(Books.reduce(campaign), "night", "n1", "clock_correction"), 0.0002);
  }

  @Test
  void aWholeStarOffByASecondFlagsItsSet() throws IOException {
    Campaign campaign = Books.campaign("doellen-reversed");
    Books.rows(campaign, "3").stream().skip(4).forEach(row -> Books.shift(row, 1));
    Results results = Books.reduce(campaign);
    Books.assertSays(results.faults(), Fault.Severity.WARNING, "n1/3");
    List<Decision> blunders = results.decisions();
    assertEquals(
        List.of("set n1/3 SET time"),
        blunders.stream()
            .map(
                blunder ->
                    blunder.source().subject()
                        + " "
                        + blunder.family()
                        + " "
                        + blunder.slip().column())
            .toList());
  }

  @Test
  void theBudgetAddsUpAndHasTheSensitivityToTheLevel() throws IOException {
    Results results = Books.reduce(Books.campaign("zurich-1927"));
    SetResult set = results.sets().findFirst().orElseThrow();
    List<ErrorBudget.Term> terms =
        ErrorBudget.ofSet(results, results.nights().get(0), set, set.estimates().get(0));
    assertEquals(
        set.estimates().get(0).sigma(),
        ErrorBudget.total(terms.stream().filter(ErrorBudget.Term::stated).toList()),
        1e-12);
    // The printed example has sec k₀ sec φ = 1.0003 · 1.477.
    assertEquals(
        1.4774,
        terms.stream()
            .filter(term -> term.source().equals("level"))
            .findFirst()
            .orElseThrow()
            .sensitivity(),
        0.001);
  }

  @Test
  void monteCarloAgreesWithTheAnalyticErrorsAndRepeats() throws IOException {
    Results results = Books.reduce(Books.campaign("doellen-unreversed"));
    List<MonteCarlo.Spread> spreads =
        MonteCarlo.run(results, results.nights().get(0), 1000, 7, Progress.NONE);
    assertEquals(13, spreads.size());
    spreads.forEach(
        spread -> assertEquals(1, spread.sigma() / spread.analytic(), 0.1, spread.id()));
    assertEquals(spreads, MonteCarlo.run(results, results.nights().get(0), 1000, 7, Progress.NONE));
  }

  @Test
  void errorConstantsAreFoundAndAdopted() {
    Campaign book =
        Books.simulate(
            Books.programme("doellen,prime-vertical", 47, Clocks.UTC, 10),
            new Scenario(3, Double.NaN, Double.NaN, 0, 0, 0, 2, 0, 0, 3, 1));
    Results results = Books.reduce(book);
    assertFalse(TestLevels.of(results.snapshot().options()).passes(results.nights().get(0).fit()));
    ErrorConstants found = Analysis.of(results, 0, 1, Progress.NONE).constants().get(0);
    assertEquals(4, found.constants().size());
    found
        .constants()
        .forEach(
            constant ->
                assertEquals(
                    2 * constant.assumed(),
                    constant.value(),
                    3 * constant.sigma(),
                    constant.column().name()));
    Findings.adopt(found, Books.editor(book));
    assertEquals(
        1,
        Books.reduce(book).nights().stream()
            .map(NightResult::fit)
            .reduce(Fit.NONE, Fit::plus)
            .ratio(),
        0.03);
  }

  private static ErrorConstants.Constant circleReading(Campaign book) {
    return Analysis.of(Books.reduce(book), 0, 1, Progress.NONE)
        .constants()
        .get(0)
        .constants()
        .stream()
        .filter(one -> one.column().name().equals("zenith_error_arcsec"))
        .findFirst()
        .orElseThrow();
  }

  /** The simulation has the default 1.5″. Every second book has an outlier. */
  @Test
  void anErrorConstantIgnoresOutliersAndHasATrueStandardDeviation() {
    Campaign programme = Books.programme("zenith-position", 47, Clocks.UTC, 1);
    int books = 40;
    double squares = 0;
    for (int seed = 1; seed <= books; seed++) {
      Campaign book = Books.simulate(programme, seed, 1);
      Observation row = book.getNights().get(0).getObservations().get(seed);
      row.setZenithDeg(
          Print.decimal(Numbers.parse(row.getZenithDeg()) + seed % 2 * 28 / 3600.0, 8));
      ErrorConstants.Constant found = circleReading(book);
      // The logarithm of an estimated standard deviation is nearly normal.
      squares +=
          Math.pow(Math.log(found.value() / (1.5 * ARCSECOND)) * found.value() / found.sigma(), 2);
    }
    // The rms of 40 standard normal values has a standard deviation of 0.11.
    assertEquals(1, Math.sqrt(squares / books), 0.33);
  }

  @Test
  void aWatcherStopsTheWork() throws IOException {
    Results results = Books.reduce(Books.campaign("doellen-unreversed"));
    Progress stop =
        (done, total) -> {
          throw new CancellationException();
        };
    assertThrows(
        CancellationException.class,
        () -> MonteCarlo.run(results, results.nights().get(0), 200, 1, stop));
    assertThrows(CancellationException.class, () -> Analysis.of(results, 0, 1, stop));
  }

  @Test
  void aStarWithAWrongPlaceRepeats() throws IOException {
    Campaign book =
        Books.simulate(
            Books.programme("doellen", 47, Clocks.UTC, 2),
            new Scenario(1, Double.NaN, Double.NaN, 0, 0, 0, 0, 0, 0, 3, 1));
    Star star = Books.rows(book, "2").get(6).getStar();
    BookTable.OBSERVATIONS.rows(book).stream()
        .map(Observation.class::cast)
        .filter(row -> row.getStar() == star)
        .forEach(row -> Books.shift(row, 0.1));
    Results results = Books.reduce(book);
    assertEquals(
        List.of(star.getName()),
        RepeatingStar.find(results.nights(), TestLevels.of(results.snapshot().options())).stream()
            .map(RepeatingStar::star)
            .toList());
  }
}
