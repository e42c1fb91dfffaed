package org.plumbline.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.astro.catalogue.Catalogue;
import org.plumbline.astro.catalogue.StarList;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.sky.Clocks;
import org.plumbline.reduction.testing.Decision;

/** Books that could give a wrong number with a small standard deviation. All are simulated. */
class MisleadingBookTest {
  private static Campaign exact(String methods, double hours) {
    return Books.simulate(Books.programme(methods, 47, Clocks.UTC, hours), 1, 0);
  }

  @ParameterizedTest
  @CsvSource({"47.1,7.5", "46,7.5", "47,-7.5", "47.05,22.5"})
  void theStartingCoordinatesDoNotShowInTheResult(String latitude, String longitude) {
    Campaign book = exact("zenith-position,azimuth,doellen,prime-vertical", 4);
    Row station = book.getStations().get(0);
    Books.editor(book).set(station, Fields.LATITUDE, latitude);
    Books.editor(book).set(station, Fields.LONGITUDE, longitude);
    Results results = Books.reduce(book);
    assertEquals(List.of(), Books.messages(results.faults(), Fault.Severity.ERROR));
    assertEquals(47, Books.value(results, "station", "S", "latitude"), 0.003 / 3600);
    assertEquals(7.5, Books.value(results, "station", "S", "longitude"), 0.003 / 3600);
  }

  @Test
  void aStationFarFromTheBooksValueGetsAWarning() {
    Campaign book = exact("doellen", 1);
    Books.editor(book).set(book.getStations().get(0), Fields.LONGITUDE, "-7.5");
    Books.assertFault(
        Books.reduce(book), Fault.Severity.WARNING, FaultCode.SIGN_DOUBTFUL, "station S");
  }

  @Test
  void setsThatCannotCheckOneAnotherSaySo() throws IOException {
    Campaign book = Books.campaign("doellen-reversed");
    book.getNights()
        .get(0)
        .getObservations()
        .removeIf(row -> !Set.of("1", "3").contains(Cells.name(row.getSet())));
    book.getNights().get(0).setClockRateSPerH(null);
    Books.assertSays(
        Books.reduce(book).faults(), Fault.Severity.WARNING, "do not check one another's time");
  }

  @Test
  void aGapBetweenOffsetsIsNamed() {
    Campaign book = exact("doellen", 1);
    book.getNights().get(0).getObservations().get(1).setOffsetArcsec(null);
    book.getNights().get(0).getObservations().get(0).setOffsetArcsec("0.5");
    Books.assertSays(
        Books.reduce(book).faults(),
        Fault.Severity.WARNING,
        "offset of alpha UMi is blank and counts as 0");
  }

  @Test
  void aSlippedHourIsNamedAtItsRow() throws IOException {
    Campaign book = Books.campaign("doellen-reversed");
    Observation row = Books.rows(book, "2").get(5);
    row.setTime(Print.clock((ClockReading.parse(row.getTime()).seconds() + 12 * 3600) % 86400, 2));
    Books.assertSays(
        Books.reduce(book).faults(), Fault.Severity.WARNING, "n1/2", "12.0 h from the one before");
  }

  @Test
  void aGrossErrorInALoneSetIsLeftOut() {
    Campaign book = exact("zenith-position", 1);
    String first = Cells.name(book.getNights().get(0).getObservations().get(0).getSet());
    book.getNights()
        .get(0)
        .getObservations()
        .removeIf(row -> !Cells.name(row.getSet()).equals(first));
    Observation row = Books.rows(book, first).get(0);
    row.setZenithDeg(Print.decimal(Numbers.parse(row.getZenithDeg()) + 0.05, 8));
    Results results = Books.reduce(book);
    Estimate latitude = Books.find(results, "station", "S", "latitude").orElseThrow();
    assertEquals(
        List.of(row),
        results.decisions().stream()
            .filter(Decision::isLeftOut)
            .map(one -> Books.row(book, one.source()))
            .toList());
    assertEquals(47 * DEGREE, latitude.value(), 4 * latitude.sigma());
  }

  @Test
  void aLatitudeThatHangsOnAnUnknownWireIsRefused() throws IOException {
    Results results = Books.reduce(Books.campaign("one-face-unknown-wires"));
    Books.assertFault(results, Fault.Severity.ERROR, FaultCode.PARAMETER_UNDETERMINED, "set a/1");
    assertEquals(List.of(), results.lines());
  }

  @Test
  void onePairDoesNotGiveTheScrew() {
    Campaign book = exact("horrebow-talcott", 5);
    assertEquals(47, Books.value(Books.reduce(book), "station", "S", "latitude"), 0.002 / 3600);
    book.getNights().get(0).getObservations().retainAll(Books.rows(book, "1"));
    book.getNights().get(0).setInstrument(null);
    Books.assertSays(
        Books.reduce(book).faults(), Fault.Severity.ERROR, "do not determine the screw");
  }

  @Test
  void etaOrionisStandsInTheSword() {
    // Hipparcos: 5h 24m 28.6s. The source of the built-in list has 42m.
    assertEquals(
        81.1192, Books.DATA.catalogue().find("eta Ori").orElseThrow().rightAscension(), 0.0001);
  }

  @Test
  void anAddedStarWithASlipOfSignGivesWay() {
    var slipped =
        new CatalogueStar(
            List.of("eta Ori", "HIP 25281"),
            81.1192,
            -1.6029,
            0,
            0,
            0,
            0,
            2000,
            3.35,
            true,
            "added",
            CatalogueStar.Accuracy.UNSTATED);
    var catalogue = new Catalogue(List.of(), List.of(new StarList(List.of(slipped))));
    assertEquals(-2.3971, catalogue.find("HIP 25281").orElseThrow().declination(), 0.0001);
  }
}
