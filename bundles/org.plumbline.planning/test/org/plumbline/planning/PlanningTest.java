package org.plumbline.planning;

import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.api.internal.PlannedNight;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Numbers;
import org.plumbline.fixtures.Books;
import org.plumbline.method.Column;
import org.plumbline.method.Limb;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Site;
import org.plumbline.method.Values;
import org.plumbline.method.testing.MethodCheck;
import org.plumbline.model.Campaign;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.sky.Clocks;
import org.plumbline.report.section.ForecastSections;

/** Plan, simulate and reduce must return the truth, for every method, clock and hemisphere. */
class PlanningTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "doellen,prime-vertical|47|UTC",
        "doellen,prime-vertical|-41|SIDEREAL",
        "doellen,horrebow-talcott|55|MEAN",
        "zenith-position,azimuth|-33|UTC",
        "zenith-latitude|12|SIDEREAL",
        "zinger,pewzow|-41|UTC",
        "astrolabe,meridian-transit|52|UTC",
        "zenith-position by day|-33|UTC",
        "zenith-latitude by day|47|SIDEREAL"
      })
  void exactReadingsGiveTheTruth(String methods, double latitude, String kind) {
    ClockKind clock = Clocks.named(kind).orElseThrow();
    Campaign book =
        Books.simulate(
            Books.programme(methods, latitude, clock, 5),
            new Scenario(
                1,
                (latitude + 0.004) * DEGREE,
                7.49 * DEGREE,
                21.5,
                0.3 / 3600,
                6 * ARCSECOND,
                0,
                0,
                0,
                2,
                2));
    Results results = Books.reduce(book);
    assertEquals(List.of(), Books.messages(results.faults(), Fault.Severity.ERROR));
    assertEquals(
        latitude + 0.004, Books.value(results, "station", "S-2", "latitude"), 0.002 / 3600);
    if (clock == Clocks.UTC) {
      assertEquals(7.59, Books.value(results, "station", "S-2", "longitude"), 0.002 / 3600);
    } else if (methods.contains("doellen")) {
      assertEquals(
          21.5,
          Books.value(results, "night", results.nights().get(3).input().name(), "clock_correction"),
          0.0002);
      assertEquals(
          0.3,
          Books.value(results, "night", results.nights().get(3).input().name(), "clock_rate"),
          0.0002);
    }
    if (methods.contains("azimuth")) {
      assertEquals(180, Books.value(results, "mark", "S-1/Mark", "azimuth"), 0.002 / 3600);
    }
  }

  @Test
  void whatAPlanPromisesIsWhatItsReductionsState() {
    Campaign planned = Books.programme("doellen,prime-vertical", 47, Clocks.UTC, 2);
    Estimate promised =
        PlannedNight.expected(planned, Books.METHODS, Books.REDUCER, Books.DATA).get(0);
    var stated = new DoubleSummaryStatistics();
    var actual = new DoubleSummaryStatistics();
    for (int seed = 1; seed <= 200; seed++) {
      Estimate latitude =
          Books.find(
                  Books.reduce(Books.simulate(planned, Scenario.of(seed, 1))),
                  "station",
                  "S",
                  "latitude")
              .orElseThrow();
      stated.accept(Math.pow(latitude.sigma() / promised.sigma(), 2));
      actual.accept(Math.pow((latitude.value() - 47 * DEGREE) / promised.sigma(), 2));
    }
    assertEquals(1, sqrt(stated.getAverage()), 0.07);
    assertEquals(1, sqrt(actual.getAverage()), 0.12);
  }

  @Test
  void theForecastCountsNightsByTheSameModel() {
    Campaign planned = Books.programme("prime-vertical", 47, Clocks.UTC, 3);
    List<Programme.PlannedSet> sets = Books.plan("prime-vertical", 47, Clocks.UTC, 3).sets();
    double setError =
        sqrt(
            sets.stream()
                .mapToDouble(set -> Math.pow(set.errors().get(Quantity.LATITUDE), 2))
                .average()
                .orElseThrow());
    double promised =
        PlannedNight.expected(planned, Books.METHODS, Books.REDUCER, Books.DATA).get(0).sigma();
    double nightError = Numbers.parse(ForecastSections.Wanted.NIGHT_ERROR_ARCSECONDS) * ARCSECOND;
    assertEquals(1, Effort.of(setError, 0, nightError, 1, 1.05 * promised).nights(sets.size()));
    assertEquals(2, Effort.of(setError, 0, nightError, 1, 0.95 * promised).nights(sets.size()));
  }

  @Test
  void aProgrammeKeepsToDarknessMagnitudeAndTheTimeToReset() {
    Programme programme = Books.plan("doellen,prime-vertical", 47, Clocks.UTC, 24);
    // At 47° north and 7.5° east on 10 October, nautical twilight ends near 17:58 UTC and begins
    // near 4:37.
    assertEquals(17.97, programme.begin() / 3600, 0.1);
    assertEquals(28.62, programme.end() / 3600, 0.1);
    double free = programme.begin();
    for (Programme.PlannedSet set : programme.sets()) {
      assertTrue(set.steps().get(0).seconds() >= free);
      assertTrue(
          set.steps().stream()
              .allMatch(
                  step ->
                      step.pointing().place().magnitude() <= 5.5
                          && step.seconds() <= programme.end()));
      free = set.steps().get(set.steps().size() - 1).seconds() + 90;
    }
    assertTrue(programme.sets().size() > 30);
  }

  @Test
  void aPlannedNightWaitsWithoutErrors() {
    Results results = Books.reduce(Books.programme("doellen,azimuth", 47, Clocks.SIDEREAL, 1));
    assertEquals(List.of(), Books.messages(results.faults(), Fault.Severity.ERROR));
    assertEquals(List.of(), results.lines());
    Books.assertSays(results.faults(), Fault.Severity.NOTE, "wait for their readings");
  }

  @Test
  void theSeedSettlesTheBook() {
    Campaign programme = Books.programme("doellen", 47, Clocks.UTC, 1);
    assertEquals(
        CampaignFile.checksum(Books.simulate(programme, 5, 1)),
        CampaignFile.checksum(Books.simulate(programme, 5, 1)));
    assertNotEquals(
        Books.reduce(Books.simulate(programme, 5, 1)).table().toList(),
        Books.reduce(Books.simulate(programme, 6, 1)).table().toList());
  }

  @Test
  void theForecastAgreesWithThePlannedSets() {
    var forecast = new Forecast(47 * DEGREE, Values.EMPTY, 10, 4);
    for (Programme.PlannedSet set : Books.plan("doellen", 47, Clocks.UTC, 2).sets()) {
      double z = forecast.latitude() - set.steps().get(10).pointing().place().declination();
      // The closed formula puts the pole star in the pole.
      assertEquals(1, set.errors().get(Quantity.TIME) / forecast.timeError(z), 0.04);
    }
  }

  static List<String> methods() {
    return Stream.concat(
            // The camera points at no star, so it plans nothing. CameraTest holds its errors.
            Books.METHODS.ids().stream().filter(id -> !id.equals("zenith-camera")),
            Books.METHODS.all().stream()
                .filter(InstalledMethod::usesSun)
                .map(method -> method.id() + Books.BY_DAY))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyMethodPassesTheTestKit(String id) {
    var random = new Random(4);
    for (double latitude :
        new double[] {35 + 25 * random.nextDouble(), -35 - 20 * random.nextDouble()}) {
      for (Programme.PlannedSet set :
          Books.plan(id, latitude, Clocks.SIDEREAL, 4).sets().stream().limit(3).toList()) {
        List<Pointing> pointings =
            set.steps().stream()
                .map(step -> step.pointing().with(Column.LEVEL, 5 * ARCSECOND))
                .toList();
        Values settings =
            set.method().columns().stream()
                .filter(column -> column.name().equals("screw_arcsec"))
                .findFirst()
                .map(screw -> Values.EMPTY.with(screw, 60 * ARCSECOND))
                .orElse(Values.EMPTY);
        var check =
            new MethodCheck(
                set.method().service(),
                new SetData(
                    new Site(latitude * DEGREE).withRefraction(58 * ARCSECOND, -0.07 * ARCSECOND),
                    pointings,
                    settings,
                    0));
        check.derivatives();
        check.recoversTruth();
        if (!set.method().goals().isEmpty()) {
          assertThrows(
              AssertionError.class,
              () ->
                  check.recoversTruth(
                      pointings.stream()
                          .map(
                              pointing ->
                                  misplaced(pointing, set.method().service().reading(pointing)))
                          .toList()));
        }
      }
    }
  }

  /** With its star a second away in each coordinate. */
  private static Pointing misplaced(Pointing pointing, Column reading) {
    if (pointing.isMark()) {
      return pointing;
    }
    var place =
        new Place(
            pointing.target(),
            pointing.place().rightAscension() + SECOND,
            pointing.place().declination() + ARCSECOND,
            false,
            0,
            pointing.place().parallax(),
            pointing.place().radius());
    return Pointing.onStar(place, pointing.time(), pointing.face(), Values.EMPTY)
        .atWire(pointing.wire())
        .with(Limb.COLUMN, pointing.text(Limb.COLUMN))
        .with(reading, pointing.get(reading));
  }

  @Test
  void aProgrammeBeginsAtItsStartOrAtDusk() {
    assertEquals(25 * 3600, Books.plan("doellen", 47, Clocks.UTC, 3600, 1).begin());
    Programme early = Books.plan("doellen", 47, Clocks.UTC, 15 * 3600, 1);
    assertEquals(Books.plan("doellen", 47, Clocks.UTC, 1).begin(), early.begin());
    assertTrue(early.warnings().get(0).contains("starts later"));
    assertThrows(Refusal.class, () -> Books.plan("doellen", 47, Clocks.UTC, 8 * 3600, 1));
  }

  @Test
  void horrebowTalcottFillsANightWithoutAMagnitudeAskedFor() {
    var request =
        new PlanRequest(
            "S",
            47 * DEGREE,
            0,
            LocalDate.of(2015, 10, 10),
            Clocks.UTC,
            "",
            Values.EMPTY,
            List.of(Books.METHODS.find("horrebow-talcott").orElseThrow()),
            Double.NaN,
            4,
            4,
            60,
            -12 * DEGREE,
            Double.NaN,
            8,
            false);
    Programme programme = new Planner(request, new Stars(Map.of(), Books.DATA)).plan(Progress.NONE);
    double free = programme.begin();
    for (Programme.PlannedSet set : programme.sets()) {
      assertTrue(set.steps().get(0).seconds() - free < 1200);
      free = set.steps().get(set.steps().size() - 1).seconds();
    }
    assertTrue(programme.sets().size() > 30 && programme.end() - free < 1200);
  }
}
