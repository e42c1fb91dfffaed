package org.plumbline.reduction;

import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.method.Condition;
import org.plumbline.method.Method;
import org.plumbline.method.SetModel;
import org.plumbline.method.Vector;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.reduction.adjustment.NightCache;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.sky.Clocks;

/** Sets that cannot be solved, assumptions that must be stated, and the engine's invariants. */
class ReductionTest {
  private static void assertOnlyFailure(Campaign campaign, String set, String... cause) {
    Results results = Books.reduce(campaign);
    assertEquals(
        List.of(set),
        results.sets().filter(one -> !one.counts()).map(one -> one.input().name()).toList());
    Books.assertSays(results.faults(), Fault.Severity.ERROR, cause);
  }

  private static void rename(Campaign campaign, String set, int from, String star) {
    BookEditor editor = Books.editor(campaign);
    Books.rows(campaign, set).stream()
        .skip(from)
        .forEach(row -> editor.set(row, Fields.OBSERVATION_STAR, star));
  }

  @Test
  void oneStarOnly() throws IOException {
    Campaign campaign = Books.campaign("doellen-reversed");
    Books.rows(campaign, "2").stream().limit(4).forEach(EcoreUtil::remove);
    assertOnlyFailure(campaign, "2", "n1/2", "one star only");
    assertEquals(
        -12.3456, Books.value(Books.reduce(campaign), "night", "n1", "clock_correction"), 0.0002);
  }

  @Test
  void noPoleStar() throws IOException {
    Campaign campaign = Books.campaign("doellen-reversed");
    Books.rows(campaign, "2").stream().limit(4).forEach(row -> row.setDec("60"));
    assertOnlyFailure(campaign, "2", "no pole star");
  }

  @Test
  void bothStarsOnOneSide() throws IOException {
    Campaign campaign = Books.campaign("prime-vertical-pairs");
    Books.rows(campaign, "1").stream().skip(10).forEach(row -> row.setRa("19:30:00"));
    assertOnlyFailure(campaign, "1", "all on one side");
  }

  @ParameterizedTest
  @CsvSource({"1,4,eta Gem,mu Gem", "1,4,Mu Gme,mu Gem", "2,10,eta Aur,epsilon Aur"})
  void aWrongOrUnknownStarIsToldWithTheProbableOne(String set, int from, String wrong, String right)
      throws IOException {
    Campaign campaign = Books.campaign("catalogue-and-iers");
    rename(campaign, set, from, wrong);
    assertOnlyFailure(campaign, set, "probably " + right);
    assertEquals(9.41, Books.value(Books.reduce(campaign), "station", "Hill", "xi"), 0.02);
  }

  @Test
  void aWrongStarInTheOnlySetIsNoClockCorrection() throws IOException {
    Campaign campaign = Books.campaign("catalogue-zurich-1927");
    rename(campaign, "1", 1, "alpha Peg");
    assertOnlyFailure(campaign, "1", "no other set confirms", "probably 1 Peg");
  }

  @Test
  void doellenBelowThirtyDegreesGetsAWarning() {
    Books.assertSays(
        Books.reduce(Books.simulate(Books.programme("doellen", 25, Clocks.UTC, 0.5), 1, 0))
            .faults(),
        Fault.Severity.WARNING,
        "Below 30°");
  }

  @Test
  void whatIsMissingIsNeverAQuietZero() throws IOException {
    Campaign zurich = Books.campaign("zurich-1927");
    zurich.getNights().get(0).setXpArcsec(null);
    zurich.getNights().get(0).setYpArcsec(null);
    Books.rows(zurich, "1").forEach(row -> row.setFace("I"));
    List<Fault> faults = Books.reduce(zurich).faults();
    Books.assertSays(faults, Fault.Severity.WARNING, "Polar motion is not applied", "0.6″");
    Books.assertSays(faults, Fault.Severity.WARNING, "collimation is not given", "Each 1″");
    Books.assertSays(faults, Fault.Severity.NOTE, "Defaults", "a0_s 0.04");

    Campaign pairs = Books.campaign("prime-vertical-pairs");
    pairs.getNights().get(0).setClockCorrectionS(null);
    Books.assertSays(Books.reduce(pairs).faults(), Fault.Severity.ERROR, "correction is not known");

    Campaign total = Books.campaign("total-station");
    total.getNights().get(0).setPressureHpa(null);
    Books.assertSays(
        Books.reduce(total).faults(), Fault.Severity.WARNING, "standard atmosphere", "909 hPa");
  }

  @Test
  void aLongitudeWithoutUt1IsRefusedAndTheLatitudeStays() throws IOException {
    Campaign campaign = Books.campaign("campaign-utc");
    campaign.getNights().get(0).setDut1S(null);
    Results results = Books.reduce(campaign);
    Books.assertSays(results.faults(), Fault.Severity.ERROR, "UT1 − UTC for 2026-09-14", "dut1_s");
    assertEquals(Optional.empty(), Books.find(results, "station", "Hill", "longitude"));
    assertEquals(46.877083, Books.value(results, "station", "Hill", "latitude"), 1e-5);
  }

  @Test
  void aRefractionScaleIsFoundWhereTheGeometryAllows() throws IOException {
    Campaign campaign = Books.campaign("total-station");
    campaign.getNights().get(0).setPressureHpa("800");
    Results results = Books.reduce(campaign);
    assertEquals(
        912.0 / 800,
        results.sets().findFirst().orElseThrow().sheet().get().stream()
            .filter(line -> line.symbol().equals("k"))
            .findFirst()
            .orElseThrow()
            .value(),
        0.001);
    assertEquals(46.877083, Books.value(results, "station", "Hill", "latitude"), 1e-6);
  }

  @Test
  void theLaplaceCorrectionIsMinusEtaTanPhi() throws IOException {
    Campaign campaign = Books.campaign("total-station");
    campaign.getStations().get(0).setGeodeticLongitude(Print.exact(7.465222 - 10.0 / 3600));
    Results results = Books.reduce(campaign);
    double correction = -10 * sin(46.877083 * DEGREE);
    assertEquals(
        correction, Books.value(results, "mark", "Hill/Tower", "laplace_correction"), 0.002);
    assertEquals(
        213.456789 + correction / 3600,
        Books.value(results, "mark", "Hill/Tower", "geodetic_azimuth"),
        1e-6);
  }

  @Test
  void methodsThatDisagreeAreNamed() {
    Campaign campaign =
        Books.simulate(Books.programme("prime-vertical,zenith-position", 47, Clocks.UTC, 3), 1, 0);
    assertEquals(
        1,
        Books.reduce(campaign).stations().get(0).comparisons().get(0).agreement().probability(),
        0.01);
    campaign.getNights().get(0).getObservations().stream()
        .filter(row -> row.getOffsetArcsec() != null)
        .forEach(row -> row.setLevelArcsec("3"));
    Books.assertSays(
        Books.reduce(campaign).faults(),
        Fault.Severity.WARNING,
        "prime-vertical and zenith-position disagree");
  }

  @ParameterizedTest
  @ValueSource(strings = {"throws", "NaN", "sheet", "null"})
  void aFaultyMethodFailsItsOwnSetsAlone(String fault) throws IOException {
    Campaign campaign = Books.campaign("doellen-reversed");
    Books.rows(campaign, "3").get(0).getSet().setMethod("faulty");
    InstalledMethod good = Books.METHODS.find("doellen").orElseThrow();
    var faulty =
        InstalledMethod.of(
            sabotaged(Method.class, good.service(), fault), InstalledMethod.Origin.PLUGIN, "1");
    Results results =
        Books.reduce(new SnapshotReader(new Methods(List.of(good, faulty))).read(campaign));
    assertEquals(
        List.of("n1/3"), results.sets().filter(set -> !set.isSolved()).map(SetResult::id).toList());
    Books.assertSays(results.faults(), Fault.Severity.ERROR, "n1/3", "method faulty");
    assertEquals(-12.3456, Books.value(results, "night", "n1", "clock_correction"), 0.0002);
  }

  private static <T> T sabotaged(Class<T> type, T target, String fault) {
    return type.cast(
        java.lang.reflect.Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              String call = fault + " " + method.getName();
              if (method.getName().equals("id")) {
                return "faulty";
              }
              if (call.equals("throws condition") || call.equals("sheet sheet")) {
                throw new IllegalStateException("broken");
              }
              Object result =
                  call.equals("NaN condition")
                      ? new Condition(Double.NaN, Vector.ZERO, 0, 0, 0)
                      : call.equals("null setUp") ? null : method.invoke(target, arguments);
              return result instanceof SetModel model
                  ? sabotaged(SetModel.class, model, fault)
                  : result;
            }));
  }

  @Test
  void resultsDoNotDependOnTheNumberOfThreads() throws Exception {
    Campaign campaign = Books.campaign("alpine-profile");
    var tables = new HashSet<List<List<String>>>();
    for (int threads : new int[] {1, 2, 7}) {
      var pool = new ForkJoinPool(threads);
      tables.add(pool.submit(() -> Books.reduce(campaign).table().toList()).get());
      pool.shutdown();
    }
    assertEquals(1, tables.size());
  }

  @Test
  void anEditReducesOnlyItsNightAndGivesWhatAFreshRunDoes() throws IOException {
    Campaign campaign = Books.campaign("alpine-profile");
    var reader = new SnapshotReader(Books.METHODS);
    var kept = new NightCache();
    Results before = Books.REDUCER.reduce(reader.read(campaign), Books.DATA, kept, Progress.NONE);
    Books.shift(Books.rows(campaign, "1").get(6), 0.2);
    reader.forget(campaign.getNights().get(0));
    Results after = Books.REDUCER.reduce(reader.read(campaign), Books.DATA, kept, Progress.NONE);
    assertTrue(before.nights().get(0).review() != after.nights().get(0).review());
    assertTrue(before.nights().get(5).review() == after.nights().get(5).review());
    assertEquals(
        Books.value(Books.reduce(campaign), "station", "Valley", "eta"),
        Books.value(after, "station", "Valley", "eta"));
  }

  @Test
  void thePointingsHoldNearlyAllOfTheRedundancy() throws IOException {
    for (String name :
        List.of("doellen-unreversed", "total-station", "prime-vertical-rapotic-1866")) {
      NightResult night = Books.reduce(Books.campaign(name)).nights().get(0);
      // The rest belongs to the stars' places and the sets' random effects, which are observations
      // too.
      double share = night.pointings().mapToDouble(PointingResult::redundancy).sum();

      assertEquals(night.fit().freedom(), share, 2.0 * night.sets().size(), name);
    }
  }
}
