package org.plumbline.reduction;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.astro.place.StarMotion;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.io.CsvTables;
import org.plumbline.method.Angles;
import org.plumbline.method.Sheet;
import org.plumbline.method.Values;
import org.plumbline.model.Campaign;
import org.plumbline.planning.Forecast;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;

/** Reference tests: published results, and truths simulated with ERFA. */
class ReferenceTest {
  @ParameterizedTest
  @MethodSource("org.plumbline.fixtures.Examples#cases")
  void givesTheKnownAnswer(String name) throws IOException {
    Results results = Books.reduce(Books.campaign(name));
    assertEquals(List.of(), Books.messages(results.faults(), Fault.Severity.ERROR));
    Books.assertMatches(Books.FIXTURES.resolve("expected/" + name + ".csv"), results.table());
  }

  @Test
  void theZurichSheetHasThePrintedValues() throws IOException {
    Map<String, Double> sheet =
        Books.reduce(Books.campaign("zurich-1927"))
            .sets()
            .findFirst()
            .orElseThrow()
            .sheet()
            .get()
            .stream()
            .collect(Collectors.toMap(Sheet.Line::symbol, Sheet.Line::value));
    Map.of("x − m", 173.307, "Δt", 0.594, "α − U₀", -169.930, "aberration", 0.011)
        .forEach(
            (symbol, printed) -> assertEquals(printed, sheet.get(symbol) / SECOND, 0.0005, symbol));
    // Six-figure tables leave one unit in the last place.
    Map.of(
            "cot δ′",
            8.278893,
            "tan δ",
            9.549026,
            "sin(t′ − t)",
            -9.955426,
            "tan x",
            -7.784606,
            "sin m",
            -8.271654)
        .forEach(
            (symbol, printed) ->
                assertEquals(
                    printed,
                    Math.copySign(10 + Math.log10(abs(sheet.get(symbol))), sheet.get(symbol)),
                    1.5e-6,
                    symbol));
  }

  @Test
  void starPlacesAreWithinOneMilliarcsecondOfErfa() throws IOException {
    List<List<String>> rows =
        CsvTables.cells(Files.readString(Books.FIXTURES.resolve("erfa-places.csv")), ',');
    var ephemeris = new Ephemeris();
    double worst = 0;
    for (List<String> row : rows.subList(1, rows.size())) {
      Ephemeris.ApparentPlace place =
          ephemeris.place(
              new StarMotion(Books.DATA.catalogue().find(row.get(0)).orElseThrow()),
              Double.parseDouble(row.get(1)));
      worst =
          Math.max(
              worst,
              hypot(
                  Angles.signed(place.rightAscension() - Double.parseDouble(row.get(2)) * DEGREE)
                      * cos(place.declination()),
                  place.declination() - Double.parseDouble(row.get(3)) * DEGREE));
    }
    System.out.println(
        "Largest distance from ERFA in "
            + (rows.size() - 1)
            + " places: "
            + Print.decimal(worst / ARCSECOND * 1000, 2)
            + " mas");
    assertTrue(worst > 0 && worst < 0.001 * ARCSECOND);
  }

  @ParameterizedTest
  @CsvSource({
    "10,9.4,0.52",
    "20,16.1,0.56",
    "30,19.1,0.62",
    "40,19.2,0.71",
    "50,17.2,0.79",
    "60,13.9,0.88",
    "70,9.7,0.94",
    "80,5.0,0.98"
  })
  void theForecastGivesNiethammersTableAsCorrected(double colatitude, double best, double factor) {
    var forecast = new Forecast((90 - colatitude) * DEGREE, Values.EMPTY, 10, 4);
    assertEquals(best, forecast.bestZenithDistance() / DEGREE, 0.05);
    assertEquals(factor, forecast.factor(forecast.bestZenithDistance()), 0.00501);
    assertEquals(1, forecast.factor(forecast.latitude()), 1e-12);
  }

  @Test
  void theMultiStationExampleIsWithinItsErrorsOfTheTruth() throws IOException {
    Campaign book = Books.campaign("alpine-profile");
    Results results = Books.reduce(book);
    assertEquals(4, results.stations().size());
    for (StationResult station : results.stations()) {
      for (String quantity : List.of(Estimate.LATITUDE, Estimate.LONGITUDE)) {
        Estimate estimate = station.find(quantity).orElseThrow();
        assertEquals(Books.truth(book, station, quantity), estimate.value(), 3 * estimate.sigma());
      }
    }
  }

  @Test
  void theSunIsWithinATenthOfAnArcsecondOfErfa() throws IOException {
    List<List<String>> rows =
        CsvTables.cells(Files.readString(Books.FIXTURES.resolve("erfa-sun.csv")), ',');
    double worst = 0;
    for (List<String> row : rows.subList(1, rows.size())) {
      double[] truth = row.stream().mapToDouble(Double::parseDouble).toArray();
      Ephemeris.Disc disc = new Ephemeris().disc(truth[0]);
      worst =
          Math.max(
              worst,
              hypot(
                  Angles.signed(disc.centre().rightAscension() - truth[1] * DEGREE)
                      * cos(truth[2] * DEGREE),
                  disc.centre().declination() - truth[2] * DEGREE));
      assertEquals(959.63 / truth[3], disc.radius() / ARCSECOND, 0.01);
    }
    System.out.println(
        "The Sun's largest distance from ERFA in "
            + (rows.size() - 1)
            + " places: "
            + Print.decimal(worst / ARCSECOND, 3)
            + "″");
    assertTrue(worst > 0 && worst < 0.04 * ARCSECOND);
  }
}
