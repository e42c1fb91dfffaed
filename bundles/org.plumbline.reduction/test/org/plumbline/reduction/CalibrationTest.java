package org.plumbline.reduction;

import static java.lang.Math.PI;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Observation;
import org.plumbline.planning.Scenario;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.sky.Clocks;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.Family;

/**
 * Stated errors against true ones, on books that follow the error model. docs/errors.md gives the
 * printed figures.
 */
class CalibrationTest {
  private static final double LATITUDE = 47;

  /** The true error of a result over its stated one. */
  private static double normalised(Estimate estimate, Campaign book, StationResult station) {
    double truth = estimate.mark().isEmpty() ? Books.truth(book, station, estimate.quantity()) : PI;
    return (estimate.value() - truth) / estimate.sigma();
  }

  private static void assertCalibrated(String what, List<Double> ratios) {
    double rms = sqrt(ratios.stream().mapToDouble(ratio -> ratio * ratio).average().orElseThrow());
    System.out.println(
        "Calibration, " + what + ": " + ratios.size() + " values, rms " + Print.decimal(rms, 3));
    assertTrue(ratios.size() >= 1000);
    assertEquals(1, rms, 0.05, what);
  }

  @ParameterizedTest
  @MethodSource("org.plumbline.planning.PlanningTest#methods")
  void setErrorsAreTrue(String method) {
    Campaign programme = Books.programme(method, LATITUDE, Clocks.UTC, 5);
    var ratios = new ArrayList<Double>();
    for (int seed = 1, sets = 0; sets < 4000; seed++) {
      Campaign book = Books.simulate(programme, seed, 1);
      Results results = Books.reduce(book);
      assertTrue(results.sets().allMatch(SetResult::isSolved));
      sets += (int) results.sets().count();
      results
          .sets()
          .flatMap(set -> set.estimates().stream())
          .filter(estimate -> !estimate.isClassical())
          .forEach(estimate -> ratios.add(normalised(estimate, book, results.stations().get(0))));
    }
    assertCalibrated("sets of " + method, ratios);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2})
  void stationErrorsAreTrue(double nightError) {
    Campaign programme = Books.programme("doellen,prime-vertical", LATITUDE, Clocks.UTC, 1);
    var ratios = new ArrayList<Double>();
    for (int seed = 1; seed <= 150; seed++) {
      Campaign book =
          Books.simulate(
              programme,
              new Scenario(
                  seed, Double.NaN, Double.NaN, 0, 0, 0, 1, nightError * ARCSECOND, 0, 4, 8));
      Results results = Books.reduce(book);
      results
          .stations()
          .forEach(
              station ->
                  station
                      .estimates()
                      .forEach(estimate -> ratios.add(normalised(estimate, book, station))));
    }
    assertCalibrated("stations with " + nightError + "″ common to a night", ratios);
  }

  @Test
  void plantedBlundersAreFlaggedAndFalseAlarmsAreRare() {
    Campaign programme = Books.programme("doellen,prime-vertical", LATITUDE, Clocks.UTC, 2);
    var random = new Random(1);
    int trials = 500;
    int found = 0;
    long alarms = 0;
    long pointings = 0;
    for (int seed = 1; seed <= trials; seed++) {
      Campaign book = Books.simulate(programme, seed, 1);
      Results clean = Books.reduce(book);
      alarms += flaggedPointings(clean).count();
      List<PointingResult> all = clean.nights().get(0).pointings().toList();
      pointings += all.size();
      PointingResult victim = all.get(random.nextInt(all.size()));
      // Six times the standard deviation of that one pointing, by the default error model.
      double sigma =
          15
              * (victim.target().equals("alpha UMi")
                  ? 3.0 / 60 / sqrt(2)
                  : hypot(0.04 * victim.speed(), 2.6 / 60));
      Observation row = (Observation) Books.row(book, victim.row().source());
      row.setOffsetArcsec(
          Print.exact(
              Numbers.parse(row.getOffsetArcsec()) + (random.nextBoolean() ? 6 : -6) * sigma));
      found += flaggedPointings(Books.reduce(book)).anyMatch(victim.row().source()::equals) ? 1 : 0;
    }
    System.out.println(
        "Calibration, blunders: "
            + found
            + " of "
            + trials
            + " flagged; "
            + alarms
            + " false alarms in "
            + pointings
            + " pointings");
    assertTrue(found >= 0.95 * trials);
    assertEquals(0.001, (double) alarms / pointings, 0.0003);
  }

  private static Stream<RowReference> flaggedPointings(Results results) {
    return results.decisions().stream()
        .filter(blunder -> blunder.family() == Family.POINTING)
        .map(Decision::source);
  }
}
