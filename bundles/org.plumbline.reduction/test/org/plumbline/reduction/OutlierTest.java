package org.plumbline.reduction;

import static java.lang.Math.abs;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.api.internal.Findings;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Difference;
import org.plumbline.model.Signal;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.testing.Decision;

/** Nights, signals and differences are tested like pointings. All books are simulated. */
class OutlierTest {
  private static final String DIFFERENCE = "longitude_difference";

  private static void add(Difference row, double seconds) {
    row.setDifferenceS(Print.decimal(Numbers.parse(row.getDifferenceS()) + seconds, 4));
  }

  private static Results rejected(Campaign book, Results results) {
    Findings.reject(results.decisions(), Books.editor(book));
    return Books.reduce(book);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1 second too large",
    "-60, 1 minute too small",
    "236.555, 1 day off",
    "-336, wrong sign"
  })
  void aGrossDifferenceIsLeftOutWithItsSlip(double slip, String name) throws IOException {
    Campaign book = Books.campaign("grid-network");
    add(book.getDifferences().get(5), slip);
    Results results = Books.reduce(book);
    Books.assertSays(results.faults(), Fault.Severity.ERROR, "differences.csv:7:", "S6 → S7", name);
    assertEquals(168, Books.value(results, "link", "S6/S7", DIFFERENCE), 0.02);
    assertEquals(0.01, Books.sigma(results, "link", "S6/S7", DIFFERENCE), 0.003);
    Results clean = rejected(book, results);
    assertEquals(List.of(), clean.faults().stream().filter(fault -> !fault.isNote()).toList());
    assertEquals(
        Books.value(results, "link", "S6/S7", DIFFERENCE),
        Books.value(clean, "link", "S6/S7", DIFFERENCE),
        1e-9);
  }

  @Test
  void severalSlipsDoNotHideOneAnother() throws IOException {
    Campaign book = Books.campaign("grid-network");
    IntStream.of(5, 14, 32).forEach(row -> add(book.getDifferences().get(row), 1));
    assertEquals(
        Set.of(7, 16, 34),
        Books.reduce(book).decisions().stream()
            .filter(Decision::isLeftOut)
            .map(blunder -> blunder.source().line())
            .collect(Collectors.toSet()));
  }

  /**
   * The corner S0 has two links. A second too much in one, or too little in the other, looks alike.
   */
  @ParameterizedTest
  @CsvSource({"0, 1", "20, -1"})
  void whereNothingTellsWhichIsWrongTheErrorCoversBoth(int row, double slip) throws IOException {
    Campaign book = Books.campaign("grid-network");
    add(book.getDifferences().get(row), slip);
    Results results = Books.reduce(book);
    Books.assertSays(
        results.faults(), Fault.Severity.WARNING, "S0 → S1", "S0 → S5", "Nothing can tell");
    assertEquals(0.5, abs(Books.value(results, "link", "S0/S1", DIFFERENCE) - 168), 0.02);
    assertEquals(0.5, Books.sigma(results, "link", "S0/S1", DIFFERENCE), 0.02);
    assertEquals(168, Books.value(results, "link", "S1/S2", DIFFERENCE), 0.02);
    assertEquals(0.01, Books.sigma(results, "link", "S1/S2", DIFFERENCE), 0.003);
    assertEquals(results.decisions(), rejected(book, results).decisions());
  }

  @Test
  void aSmallBlunderStaysInAndEntersNoSharedVariance() throws IOException {
    Campaign book = Books.campaign("grid-network");
    double clean = Books.sigma(Books.reduce(book), "link", "S23/S24", DIFFERENCE);
    add(book.getDifferences().get(5), 0.15);
    Results results = Books.reduce(book);
    assertEquals(
        List.of(FaultCode.DIFFERENCE_FLAGGED), Books.codes(results, Fault.Severity.WARNING));
    assertEquals(
        168,
        Books.value(results, "link", "S6/S7", DIFFERENCE),
        1.2 * Books.sigma(results, "link", "S6/S7", DIFFERENCE));
    assertEquals(1, Books.sigma(results, "link", "S23/S24", DIFFERENCE) / clean, 0.05);
  }

  @Test
  void standardDeviationsTenTimesTooSmallMakeNoBlunders() throws IOException {
    Campaign book = Books.campaign("grid-network");
    book.getDifferences().forEach(row -> row.setSigmaS("0.001"));
    Results results = Books.reduce(book);
    assertEquals(List.of(), results.decisions());
    assertEquals(0.007, Books.sigma(results, "link", "S6/S7", DIFFERENCE), 0.002);
  }

  @Test
  void aWrongDateIsNamedAndItsNightCanBeExcluded() throws IOException {
    Campaign book = Books.trap("one-wrong-night");
    Results results = Books.reduce(book);
    Books.assertFault(results, Fault.Severity.ERROR, FaultCode.NIGHT_FLAGGED, "night n2");
    Results clean = rejected(book, results);
    Books.assertHolds(Cells.extra(book.getNights().get(1), "exclude"), "1 day too late");
    assertEquals(List.of(), clean.faults().stream().filter(fault -> !fault.isNote()).toList());
    assertEquals(7.465222, Books.value(clean, "station", "Hill", "longitude"), 1e-5);
  }

  @Test
  void ofTwoNightsADayApartTheBooksLongitudeDecides() throws IOException {
    Campaign book = Books.trap("one-wrong-night");
    book.getNights().remove(2);
    assertEquals(7.465222, Books.value(Books.reduce(book), "station", "Hill", "longitude"), 1e-5);
    book.getStations().get(0).setLongitude("7");
    Results results = Books.reduce(book);
    Books.assertSays(
        results.faults(), Fault.Severity.WARNING, "night n1", "night n2", "Nothing can tell");
    assertEquals(
        7.465222,
        Books.value(results, "station", "Hill", "longitude"),
        1.05 * Books.sigma(results, "station", "Hill", "longitude"));
  }

  @Test
  void aWrongNightDoesNotHideInItsObserversPersonalEquation() throws IOException {
    Campaign book = Books.trap("one-wrong-night");
    book.getNights()
        .forEach(
            night ->
                Books.editor(book)
                    .set(night, Fields.NIGHT_OBSERVER, night.getName().equals("n2") ? "B" : "A"));
    Results results = Books.reduce(book);
    Books.assertFault(results, Fault.Severity.ERROR, FaultCode.NIGHT_FLAGGED, "night n2");
    assertEquals(7.465222, Books.value(results, "station", "Hill", "longitude"), 1e-5);
  }

  @Test
  void aNightSomeSecondsOfArcOffIsFlaggedAndCovered() throws IOException {
    Campaign book = Books.campaign("alpine-profile");
    book.getNights().get(1).getObservations().forEach(row -> Books.shift(row, 0.15));
    Results results = Books.reduce(book);
    Books.assertFault(results, Fault.Severity.WARNING, FaultCode.NIGHT_FLAGGED, "night Valley-2");
    StationResult valley = results.station("Valley");
    Estimate longitude = valley.find("longitude").orElseThrow();
    assertEquals(Books.truth(book, valley, "longitude"), longitude.value(), 2 * longitude.sigma());
    assertEquals(Optional.of(Source.Kind.FLAGGED), longitude.errors().largest());
    assertEquals(
        Books.reduce(Books.campaign("alpine-profile")).nightErrors().get("longitude"),
        results.nightErrors().get("longitude"),
        0.03 * ARCSECOND);
  }

  @Test
  void aSignalASecondLateIsLeftOutAndCanBeExcluded() throws IOException {
    Campaign book = Books.trap("signal-slip");
    Results results = Books.reduce(book);
    Books.assertSays(
        results.faults(), Fault.Severity.ERROR, "signals.csv:2:", "1 second too large");
    Results clean = rejected(book, results);
    assertEquals(List.of(), Books.codes(clean, Fault.Severity.ERROR));
    assertEquals(2436, Books.value(clean, "link", "W/E", DIFFERENCE), 0.005);
    assertEquals(1, clean.network().residuals().get(0).tested().residual() / SECOND, 0.01);
  }

  @Test
  void withOneSignalEachWayASlipDoesNotHideInTheTransmissionTime() throws IOException {
    Campaign book = Books.trap("signal-slip");
    book.getSignals().subList(2, 6).clear();
    Results results = Books.reduce(book);
    Books.assertSays(
        results.faults(), Fault.Severity.WARNING, "Nothing can tell", "[signal-flagged]");
    assertEquals(
        2436,
        Books.value(results, "link", "W/E", DIFFERENCE),
        1.1 * Books.sigma(results, "link", "W/E", DIFFERENCE));
  }

  @Test
  void aReferenceStationGivesTheEquationOfAnObserverWithoutAName() throws IOException {
    Campaign book = Books.trap("reference-station");
    book.getNights().forEach(night -> night.setObserver(null));
    Results results = Books.reduce(book);
    assertEquals(8.065222, Books.value(results, "station", "Field", "longitude"), 2.78e-5);
    assertEquals(List.of(), Books.codes(results, Fault.Severity.WARNING));
    assertTrue(Books.codes(results, Fault.Severity.NOTE).contains(FaultCode.OBSERVER_ASSUMED));
  }

  @Test
  void aWrongFixedLongitudeShowsAsAnImpossibleObserver() throws IOException {
    Campaign book = Books.trap("reference-station");
    book.getStations().get(0).setLongitude("7.475222");
    assertEquals(
        List.of(FaultCode.PERSONAL_EQUATION_LARGE),
        Books.codes(Books.reduce(book), Fault.Severity.WARNING));
  }

  private static Campaign twoSets() throws IOException {
    Campaign book = Books.trap("clock-error-given");
    Books.set(book, "clock_error_s", 0);
    book.getNights()
        .get(0)
        .getObservations()
        .removeIf(row -> Integer.parseInt(row.getSet().getName()) > 2);
    return book;
  }

  @Test
  void aSlipThatPassesForTheClocksRateIsNotSilent() throws IOException {
    Campaign book = twoSets();
    assertEquals(List.of(), Books.codes(Books.reduce(book), Fault.Severity.WARNING));
    Books.rows(book, "2").forEach(row -> Books.shift(row, 0.5));
    assertEquals(
        List.of(FaultCode.CLOCK_DRIFTS), Books.codes(Books.reduce(book), Fault.Severity.WARNING));
  }

  @Test
  void ofTwoSetsThatDisagreeNeitherIsRejected() throws IOException {
    Campaign book = twoSets();
    book.getNights().get(0).setClockRateSPerH("0");
    double truth = Books.value(Books.reduce(book), "station", "Hill", "longitude");
    Books.rows(book, "2").forEach(row -> Books.shift(row, 0.5));
    Results results = rejected(book, Books.reduce(book));
    assertTrue(
        Books.candidates(results.decisions().get(0)).containsAll(Set.of("set n1/1", "set n1/2")));
    // Each of three rivals, with the rate, has a third of the probability, and the sets are not of
    // equal weight.
    assertEquals(
        truth,
        Books.value(results, "station", "Hill", "longitude"),
        1.5 * Books.sigma(results, "station", "Hill", "longitude"));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, -1", "1, 1"})
  void aSlipInAllSignalsOfOneDirectionShowsInTheTransmissionTime(int first, double slip)
      throws IOException {
    Campaign book = Books.trap("signal-slip");
    for (int i = 0; i < book.getSignals().size(); i++) {
      Signal signal = book.getSignals().get(i);
      // The first signal comes a second late as it is.
      double shift = (i % 2 == first ? slip : 0) - (i == 0 ? 1 : 0);
      signal.setReceived(
          Print.clock(ClockReading.parse(signal.getReceived()).seconds() + shift, 4));
    }
    Results results = Books.reduce(book);
    assertEquals(
        List.of(FaultCode.TRANSMISSION_IMPLAUSIBLE), Books.codes(results, Fault.Severity.WARNING));
    assertEquals(0.5, abs(Books.value(results, "link", "W/E", DIFFERENCE) - 2436), 0.01);
    assertEquals(0.5, Books.sigma(results, "link", "W/E", DIFFERENCE), 0.02);
  }

  @Test
  void fixedLongitudesThatDisagreeAreNamed() throws IOException {
    Campaign book = Books.campaign("grid-network");
    Station second = book.getStations().get(12);
    double right = Books.value(Books.reduce(book), "station", "S12", "longitude");
    second.setLongitudeFixed("yes");
    second.setLongitude(Print.decimal(right, 8));
    assertEquals(List.of(), Books.codes(Books.reduce(book), Fault.Severity.WARNING));
    second.setLongitude(Print.decimal(right + 1 / 240.0, 8));
    Results results = Books.reduce(book);
    assertEquals(
        List.of(FaultCode.FIXED_LONGITUDES_DISAGREE), Books.codes(results, Fault.Severity.WARNING));
    assertEquals(Set.of("station S0", "station S12"), Books.candidates(results.decisions().get(0)));
  }

  @Test
  void aNoUnderExcludeIsNotSilent() throws IOException {
    Campaign book = Books.campaign("grid-network");
    Books.editor(book)
        .set(book.getDifferences().get(5), BookTable.DIFFERENCES.field("exclude"), "no");
    Fault doubt = Books.reduce(book).faults().get(0);
    assertEquals(FaultCode.EXCLUSION_DOUBTFUL, doubt.code());
    Findings.mend(doubt.fix(), Books.editor(book));
    assertEquals(Map.of(), Books.reduce(book).snapshot().exclusions());
  }
}
