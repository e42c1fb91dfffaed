package org.plumbline.reduction;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.astro.time.OrientationSeries;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.fixtures.Samples;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.stochastic.Source;

/**
 * Nothing is held for free: each share of an error is what a change of the held value really does.
 */
class HeldErrorsTest {
  @TempDir private Path folder;

  /**
   * The book, a cell of its first row in a table, its stated error in the cell's unit, and a
   * result.
   */
  @ParameterizedTest
  @CsvSource({
    "geodetic-position-held, STATIONS, latitude, 0.00277778, LATITUDE, 'mark,Hill/Tower,azimuth'",
    "geodetic-position-held, STATIONS, longitude, 0.00406348, LONGITUDE, 'mark,Hill/Tower,azimuth'",
    "clock-error-given, NIGHTS, clock_correction_s, 0.1, CLOCK, 'station,Hill,longitude'",
    "clock-error-given, STATIONS, latitude, 0.000277778, LATITUDE, 'station,Hill,longitude'"
  })
  void aShareIsTheEffectOfItsError(
      String trap, BookTable table, String column, double error, Source.Kind kind, String result)
      throws IOException {
    Campaign book = Books.trap(trap);
    if (trap.startsWith("geodetic")) {
      // Once it is moved, a coordinate would no longer pass for a copy of the geodetic one.
      Books.set(book, "position_error_arcsec", 10);
    }
    Estimate before = find(Books.reduce(book), result);
    move(book, table.rows(book).get(0), table.field(column), error);
    assertEquals(
        1,
        share(before, kind) / abs(find(Books.reduce(book), result).value() - before.value()),
        0.01);
  }

  private static Estimate find(Results results, String result) {
    String[] key = result.split(",");
    return Books.find(results, key[0], key[1], key[2]).orElseThrow();
  }

  private static double share(Estimate estimate, Source.Kind kind) {
    return sqrt(estimate.errors().shares().getOrDefault(kind, 0.0));
  }

  private static void move(Campaign book, Row row, Field field, double change) {
    String text = Cells.text(row, field);
    Books.editor(book)
        .set(row, field, Print.exact((text.isEmpty() ? 0 : field.number(text)) + change));
  }

  /** The root sum of squares of what each change does to a result. */
  private static double effect(Campaign book, String result, Map<Field, Double> changes) {
    double before = find(Books.reduce(book), result).value();
    double sum = 0;
    for (var change : changes.entrySet()) {
      Campaign copy = EcoreUtil.copy(book);
      copy.getNights().forEach(night -> move(copy, night, change.getKey(), change.getValue()));
      sum += Math.pow(find(Books.reduce(copy), result).value() - before, 2);
    }
    return sqrt(sum);
  }

  @ParameterizedTest
  @CsvSource({
    "total-station, 'station,Hill,latitude'",
    "total-station, 'station,Hill,longitude'",
    "total-station, 'mark,Hill/Tower,azimuth'",
    "calibration, 'station,Hill,longitude'",
    "longitude-signals, 'link,West/East,longitude_difference'"
  })
  void earthOrientationIsSharedByAllNights(String name, String result) throws IOException {
    Campaign book = Books.campaign(name);
    Books.set(book, "pole_error_arcsec", 0.07);
    Books.set(book, "ut1_error_s", 0.003);
    assertEquals(
        1,
        share(find(Books.reduce(book), result), Source.Kind.EARTH)
            / effect(
                book, result, Map.of(Fields.POLE_X, 0.07, Fields.POLE_Y, 0.07, Fields.DUT1, 0.003)),
        0.02);
  }

  @Test
  void aRateThatIsNotKnownEntersWithTheTimeToTheSignals() throws IOException {
    Campaign book = Books.trap("rate-unknown");
    // More signals would show how the clocks drift apart, and so lessen the share.
    book.getSignals().subList(2, 6).clear();
    // Two sets would determine the rate.
    book.getNights()
        .forEach(
            night -> night.getObservations().removeIf(row -> row.getSet().getName().equals("2")));
    String link = "link,W/E,longitude_difference";
    Results results = Books.reduce(book);
    double sum = 0;
    for (Night night : book.getNights()) {
      night.setClockRateSPerH("0.2");
      sum += Math.pow(find(Books.reduce(book), link).value() - find(results, link).value(), 2);
      night.setClockRateSPerH(null);
    }
    assertEquals(1, share(find(results, link), Source.Kind.RATE) / sqrt(sum), 0.02);
    Books.assertSays(results.faults(), Fault.Severity.NOTE, "W/E", "clock_rate_s_per_h");
  }

  @Test
  void aGivenCollimationEntersWhereTheFacesDoNotCancel() throws IOException {
    Campaign book = Books.campaign("doellen-unreversed");
    book.getNights().get(0).setCollimationArcsec("3");
    book.getNights().get(0).getObservations().removeIf(row -> !"I".equals(row.getFace()));
    book.getNights().get(0).getSets().removeIf(set -> Books.rows(book, set.getName()).isEmpty());
    String result = "night,n1,clock_correction";
    assertEquals(
        1,
        share(find(Books.reduce(book), result), Source.Kind.CONSTANT)
            / effect(book, result, Map.of(Fields.COLLIMATION_ARCSEC, 0.5)),
        0.01);
  }

  @Test
  void geodeticCoordinatesStandInForBlankOnesWithTheirError() throws IOException {
    Campaign book = Books.trap("geodetic-position-held");
    String mark = "mark,Hill/Tower,azimuth";
    Estimate copied = find(Books.reduce(book), mark);
    Station station = book.getStations().get(0);
    station.setLatitude(null);
    station.setLongitude(null);
    Results results = Books.reduce(book);
    assertEquals(copied.sigma(), find(results, mark).sigma(), 1e-10);
    Books.assertSays(
        results.faults(), Fault.Severity.NOTE, "azimuth of Tower", "position_error_arcsec");
    Books.editor(book).set(station, Fields.POSITION_ERROR, "0.2");
    double twice = share(find(Books.reduce(book), mark), Source.Kind.LONGITUDE);
    Books.editor(book).set(station, Fields.POSITION_ERROR, "0.1");
    assertEquals(twice / 2, share(find(Books.reduce(book), mark), Source.Kind.LONGITUDE), 1e-10);
  }

  @Test
  void aFixedLongitudeWithAnErrorMovesStationsAndNoLink() throws IOException {
    Campaign book = Books.campaign("grid-network");
    Results exact = Books.reduce(book);
    Books.editor(book).set(book.getStations().get(0), Fields.POSITION_ERROR, "2");
    Results results = Books.reduce(book);
    assertEquals(
        2 * ARCSECOND / cos(47 * DEGREE),
        share(find(results, "station,S7,longitude"), Source.Kind.DATUM),
        1e-12);
    assertEquals(
        find(exact, "link,S0/S1,longitude_difference").sigma(),
        find(results, "link,S0/S1,longitude_difference").sigma(),
        1e-14);
  }

  @Test
  void dataFilesStateTheirErrors() throws IOException {
    var data = new DataFolder(folder.resolve("data"));
    String rest =
        "  0.100000  0.200000   0.0000000  0.000000  0.000000  0.070000  0.070000  0.0000000  0.0\n";
    data.add(Files.writeString(folder.resolve("c01"), "  25100.000" + rest + "  25130.000" + rest));
    Campaign book = Books.campaign("prime-vertical-pairs");
    Night night = book.getNights().get(0);
    night.setDate("1927-08-30");
    night.setXpArcsec(null);
    night.setYpArcsec(null);
    Results results =
        Books.REDUCER.reduce(
            new SnapshotReader(Books.METHODS).read(book), new SkyData(data), Progress.NONE);
    assertEquals(
        0.07, share(find(results, "station,Hill,latitude"), Source.Kind.EARTH) / ARCSECOND, 0.001);
    // IERS 14 C04 states 0.03″ and 2 ms for its first years.
    assertEquals(
        new OrientationSeries.Accuracy(0.03, 0.03, 0.002),
        Books.DATA.orientation(37700).orElseThrow().value().accuracy());
  }

  @Test
  void aCataloguesErrorGrowsWithTheYears() throws IOException {
    var data = new DataFolder(folder.resolve("data"));
    data.add(
        Files.writeString(
            folder.resolve("hip2"),
            Samples.HIPPARCOS.substring(0, 69)
                + "  3.00   3.00   1.00  40.00  40.00"
                + Samples.HIPPARCOS.substring(103)));
    Campaign book = Books.campaign("catalogue-zurich-1927");
    book.getStars()
        .forEach(
            star ->
                BookTable.STARS.fields().stream()
                    .skip(1)
                    .forEach(field -> Books.editor(book).set(star, field, "")));
    assertEquals(
        hypot(3, 40 * 63.25),
        new SkyData(data).catalogue().find("HIP 11767").orElseThrow().errorAt(1928),
        1e-9);
    String night = "night,1927-08-30,clock_correction";
    double stated =
        share(
            find(
                Books.REDUCER.reduce(
                    new SnapshotReader(Books.METHODS).read(book), new SkyData(data), Progress.NONE),
                night),
            Source.Kind.STAR);
    assertTrue(stated > 5 * share(find(Books.reduce(book), night), Source.Kind.STAR));
  }
}
