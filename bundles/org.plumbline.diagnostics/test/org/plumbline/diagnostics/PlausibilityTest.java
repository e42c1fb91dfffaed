package org.plumbline.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.api.internal.Findings;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Packed;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Observation;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.sky.Clocks;

/**
 * Honest mistakes are named, their quick fixes give the truth, and clean books stay clean. All
 * books are simulated.
 */
class PlausibilityTest {
  private static List<Fault> complaints(Results results) {
    return results.faults().stream().filter(fault -> !fault.isNote()).toList();
  }

  private static Fault only(Campaign book, FaultCode code) {
    Results results = Books.reduce(book);
    List<Fault> found = results.faults().stream().filter(fault -> fault.code() == code).toList();
    assertEquals(1, found.size(), results.faults().toString());
    return found.get(0);
  }

  private static Stream<Observation> timed(Campaign book) {
    return book.getNights().get(0).getObservations().stream().filter(row -> row.getTime() != null);
  }

  @ParameterizedTest
  @CsvSource({
    "gps-as-utc, CLOCK_DOUBTFUL, station, Hill, longitude, 7.465222",
    "noon-undeclared, CLOCK_DOUBTFUL, mark, Hill/Tower, azimuth, 123.456778",
    "packed-undeclared, ANGLES_DOUBTFUL, mark, Hill/Tower, azimuth, 123.456778",
    "hours-in-ra-deg, PLACE_DOUBTFUL, mark, Hill/Tower, azimuth, 123.456778",
    "mmhg-as-hpa, PRESSURE_DOUBTFUL, station, Hill, latitude, 46.877083",
    "sea-level-pressure, PRESSURE_DOUBTFUL, station, Hill, latitude, 46.877083"
  })
  void theQuickFixGivesTheTruth(
      String trap, FaultCode code, String scope, String id, String quantity, double truth)
      throws IOException {
    Campaign book = Books.trap(trap);
    Findings.mend(only(book, code).fix(), Books.editor(book));
    Results results = Books.reduce(book);
    assertEquals(List.of(), complaints(results));
    assertEquals(truth, Books.value(results, scope, id, quantity), 0.1 / 3600);
  }

  @ParameterizedTest
  @CsvSource({
    "gps-clock, 1",
    "gps-clock, -5",
    "gps-clock, 5.5",
    "gps-clock, 0.5",
    "raw-readings, 1",
    "raw-readings, 2",
    "packed-declared, 1",
    "packed-declared, 2",
    "other-units, 2"
  })
  void aZoneThatIsNotDeclaredIsNamedAndNoStarIsBlamed(String trap, double hours)
      throws IOException {
    Campaign book = Books.trap(trap);

    Books.editor(book).set(book.getNights().get(0), Fields.DATE_IS, "evening");
    timed(book).forEach(row -> Books.shift(row, 3600 * hours));
    Results results = Books.reduce(book);
    Books.assertSays(
        results.faults(),
        Fault.Severity.WARNING,
        "zone",
        "utc_offset_h to " + Print.exact(hours) + ".");
    assertFalse(results.faults().toString().contains("misidentified"), results.faults().toString());
    assertEquals(List.of(), results.decisions());
  }

  @ParameterizedTest
  @CsvSource({
    "2021-10-11, a day earlier (2021-10-10)",
    "2021-10-09, a day later (2021-10-10)",
    "2022-10-10, a year earlier (2021-10-10)"
  })
  void aWrongDateIsNamed(String date, String cause) throws IOException {
    for (String trap : List.of("gps-clock", "raw-readings")) {
      Campaign book = Books.trap(trap);
      book.getNights().get(0).setDate(date);
      Books.assertHolds(only(book, FaultCode.DATE_DOUBTFUL).message(), cause);
    }
  }

  @Test
  void anOldStyleDateIsNamedWhereTimeSetsShowIt() {
    Campaign programme = Books.programme("doellen", 47, Clocks.MEAN, 1);
    programme.getNights().get(0).setDate("1911-10-10");
    Campaign book = Books.simulate(programme, 1, 1);
    book.getNights().get(0).setDate("1911-09-27");
    book.getNights().get(0).setClockCorrectionS("0");
    assertEquals("Set calendar to julian", only(book, FaultCode.DATE_DOUBTFUL).fix().title());
  }

  @Test
  void gonBelow360AndALostSouthAreNamed() throws IOException {
    Campaign book = Books.trap("packed-declared");
    for (Observation row : book.getNights().get(0).getObservations()) {
      row.setDirectionDeg(
          Print.decimal(
              (Packed.degrees(Cells.extra(row, "direction_dms"), "") + 30) % 360 / 0.9, 7));
      row.getExtras().clear();
    }
    book.getNights().get(0).getObservations().removeIf(row -> !row.getSet().getName().equals("1"));
    Books.assertHolds(only(book, FaultCode.ANGLES_DOUBTFUL).message(), "in gon", "direction_gon");
    Campaign south = Books.simulate(Books.programme("zenith-position", -35, Clocks.UTC, 1), 1, 1);
    south.getStations().get(0).setLatitude("35");
    Books.assertHolds(only(south, FaultCode.SIGN_DOUBTFUL).message(), "south of the equator");
  }

  @Test
  void fahrenheitUnderCelsiusIsNamed() throws IOException {
    Campaign book = Books.trap("mmhg-as-hpa");
    book.getNights().get(0).setTemperatureC("46.4");
    Findings.mend(only(book, FaultCode.TEMPERATURE_DOUBTFUL).fix(), Books.editor(book));
    assertEquals(8, Books.reduce(book).nights().get(0).input().weather().temperature(), 1e-9);
  }

  @Test
  void theCoordinatesOfSeveralStationsLookPacked() throws IOException {
    Campaign book = Books.campaign("grid-network");
    var random = new Random(1);
    book.getStations()
        .forEach(station -> station.setLatitude("47." + (100000 + random.nextInt(899999))));
    assertFalse(
        Books.codes(Books.reduce(book), Fault.Severity.WARNING)
            .contains(FaultCode.ANGLES_DOUBTFUL));
    book.getStations()
        .forEach(
            station -> {
              station.setLatitude("47." + random.nextInt(10, 60) + random.nextInt(10, 60) + "5");
              station.setLongitude("8." + random.nextInt(10, 60) + random.nextInt(10, 60) + "5");
            });
    Books.assertHolds(only(book, FaultCode.ANGLES_DOUBTFUL).message(), "latitude_dms");
  }

  @Test
  void anOpenDateIsSettledByEitherWord() throws IOException {
    Campaign book = Books.trap("utc-date-of-readings");
    Books.assertHolds(only(book, FaultCode.DATE_AMBIGUOUS).message(), "55″");
    Books.set(book, "date_is", "reading");
    assertEquals(List.of(), complaints(Books.reduce(book)));
  }

  /** Starts that are minutes off, read from a map or rounded, in both hemispheres. */
  @Test
  void roughStartsRarelyGetAWarning() {
    var random = new Random(3);
    var warned = new ArrayList<Fault>();
    for (double latitude : new double[] {47, -35}) {
      Campaign book =
          Books.simulate(Books.programme("zenith-position", latitude, Clocks.UTC, 0.5), 1, 1);
      for (int i = 0; i < 100; i++) {
        double size = Math.pow(30, random.nextDouble()) / 180;
        book.getStations()
            .get(0)
            .setLatitude(Print.decimal(latitude + size * random.nextGaussian(), 5));
        book.getStations()
            .get(0)
            .setLongitude(Print.decimal(7.5 + size * random.nextGaussian(), 5));
        Books.reduce(book).faults().stream().filter(NightFindings::isCause).forEach(warned::add);
      }
    }
    System.out.println(
        "Plausibility, " + warned.size() + " of 200 books with a rough start get a warning");
    assertTrue(warned.size() <= 4, warned.toString());
  }

  /** The pole star at 15h local time, which the fit confirms. */
  @Test
  void daylightAloneIsNoFault() {
    Campaign programme = Books.programme("azimuth", 47, Clocks.UTC, 0.5);
    for (Observation row : programme.getNights().get(0).getObservations()) {
      String time = Cells.text(row, Fields.PLANNED_TIME);
      Books.editor(programme)
          .set(
              row,
              Fields.PLANNED_TIME,
              time.isEmpty() ? "" : Print.clock(ClockReading.parse(time).seconds() - 4 * 3600, 1));
    }
    Results results = Books.reduce(Books.simulate(programme, 1, 1));
    assertTrue(results.nights().get(0).span().sunAltitude(47 * DEGREE) > 10 * DEGREE);
    assertEquals(List.of(), complaints(results));
  }

  @ParameterizedTest
  @CsvSource({
    "47, 25.1666667, Ferro",
    "47, 5.1627708, Paris",
    "-47, -7.5, 'south of the equator, and east'"
  })
  void aStationWrittenAnotherWayIsNamed(double latitude, String longitude, String cause) {
    Campaign book =
        Books.simulate(Books.programme("zenith-position", latitude, Clocks.UTC, 1), 1, 1);
    book.getStations().get(0).setLatitude("47");
    book.getStations().get(0).setLongitude(longitude);
    Books.assertHolds(only(book, FaultCode.SIGN_DOUBTFUL).message(), cause);
  }

  @Test
  void aMeanClockFromNoonIsNamedThoughItsTimeSetsFindIt() {
    Campaign book = Books.simulate(Books.programme("doellen", 47, Clocks.MEAN, 1), 1, 1);
    book.getNights().get(0).setClockEpoch(null);
    timed(book).forEach(row -> Books.shift(row, -12 * 3600));
    assertEquals("Set day_starts to noon", only(book, FaultCode.CLOCK_DOUBTFUL).fix().title());
  }

  @Test
  void almanacPlacesShowAWrongYear() throws IOException {
    Campaign book = Books.campaign("zurich-1927");
    book.getNights().get(0).setDate("1928-08-30");
    Books.assertHolds(only(book, FaultCode.DATE_DOUBTFUL).message(), "a year earlier");
  }

  @Test
  void secondsThatWereZeroedAreNamed() throws IOException {
    Campaign book = Books.trap("seconds-lost");
    timed(book).forEach(row -> row.setTime(row.getTime() + ":00"));
    Books.assertHolds(only(book, FaultCode.TIMES_CUT).message(), "00 seconds");
  }

  @Test
  void aClockThatNothingChecksGetsANoteUntilItsZoneIsStated() throws IOException {
    Campaign book = Books.trap("date-of-reading");
    assertTrue(only(book, FaultCode.CLOCK_UNCHECKED).isNote());
    Books.set(book, "utc_offset_h", 0);
    assertFalse(
        Books.codes(Books.reduce(book), Fault.Severity.NOTE).contains(FaultCode.CLOCK_UNCHECKED));
  }

  @ParameterizedTest
  @CsvSource({"19 29 41.70, 19 28 41.70, dec", "21:18:44.802, 21:18:54.802, ra"})
  void aSlipInAPlaceIsToldAtItsCell(String right, String wrong, String column, @TempDir Path folder)
      throws IOException {
    Campaign book =
        Books.read(Books.copy("zurich-1927", folder, (table, text) -> text.replace(right, wrong)))
            .campaign();
    assertEquals(column, only(book, FaultCode.PLACE_DOUBTFUL).column());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "geodetic_"})
  void aLostSignIsToldAtTheColumnThatTheBookHas(String kind, @TempDir Path folder)
      throws IOException {
    Campaign book =
        Books.read(
                Books.copy(
                    "total-station",
                    folder,
                    (table, text) ->
                        table.equals("stations")
                            ? "station,"
                                + kind
                                + "latitude,"
                                + kind
                                + "longitude,height_m\nHill,46.867,-7.479,907\n"
                            : text))
            .campaign();
    assertEquals(kind + "longitude", only(book, FaultCode.SIGN_DOUBTFUL).column());
  }
}
