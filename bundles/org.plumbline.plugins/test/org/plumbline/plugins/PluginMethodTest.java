package org.plumbline.plugins;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.api.internal.MethodTrial;
import org.plumbline.api.internal.PlannedNight;
import org.plumbline.api.internal.SimulatedBook;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.fixtures.Books;
import org.plumbline.method.Body;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.Noise;
import org.plumbline.method.Parameter;
import org.plumbline.method.Place;
import org.plumbline.method.SetData;
import org.plumbline.method.Sheet;
import org.plumbline.method.Solution;
import org.plumbline.method.Unit;
import org.plumbline.method.Values;
import org.plumbline.model.Campaign;
import org.plumbline.model.Observation;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.planning.PlanRequest;
import org.plumbline.planning.Planner;
import org.plumbline.planning.Scenario;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.result.Budget;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.sky.Clocks;

/** What a plug-in's method can say. */
class PluginMethodTest extends PluginFixture {

  @Test
  void rowsWithTwoConditionsShareTheValuesOfTheirGroup() throws IOException {
    Results results = reduce(book(), new PlanarMethod());
    assertEquals(
        List.of(),
        results.faults().stream()
            .filter(fault -> !fault.isNote() || fault.code() == FaultCode.TABLE_NOT_READ)
            .toList());
    assertEquals(LATITUDE, Books.value(results, "station", "S", "latitude"), 1e-9);
    assertEquals(0, Books.value(results, "night", "n", "clock_correction"), 1e-6);
  }

  @Test
  void aBlunderInTheSecondConditionNamesItsRow() throws IOException {
    Campaign campaign = book();
    Observation row = campaign.getNights().get(0).getObservations().get(5);
    Books.editor(campaign).setExtra(row, "east_deg", "0.003");
    Results results = reduce(campaign, new PlanarMethod());
    assertEquals(
        List.of(row.getLine()),
        results.decisions().stream().map(blunder -> blunder.source().line()).toList(),
        results.faults().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,0|has no row “B”",
        "a,0\\n\\nb,x|plates.csv:4:2: error: table plates, line 4, column tilt_arcsec",
        "a,0\\nb,1\\nA,2|duplicate"
      })
  void aFaultInAnOwnTableIsNamedAndGivesNoResult(String rows, String message) throws IOException {
    Results results =
        reduce(
            book(
                "my_note=none", "plates", "plate,tilt_arcsec\n" + rows.replace("\\n", "\n") + "\n"),
            new PlanarMethod());
    Books.assertSays(results.faults(), Fault.Severity.ERROR, message);
    assertEquals(0, results.sets().filter(SetResult::isSolved).count());
  }

  @Test
  void aSetsParameterAndItsErrorReachTheSheetAndTheTable() throws IOException {
    Results results = reduce(book(), new PlanarMethod());
    assertEquals(1, Books.value(results, "set", "n/1", "scale"), 1e-9);
    // A straight line's slope, with the star error of 0.15″ beside the noise.
    double spread = sqrt(DoubleStream.of(-4.5, -1.5, 1.5, 4.5).map(x -> x * x).sum()) * DEGREE;
    double sigma = Books.sigma(results, "set", "n/1", "scale");
    assertEquals(hypot(0.3, 0.15) * ARCSECOND / spread, sigma, 0.01 * sigma);
    assertEquals(sigma, results.sets().findFirst().orElseThrow().sheet().get().get(0).value());
  }

  @Test
  void theLevelIsInTheBudgetWithoutAParameterForIt() throws IOException {
    Budget budget = reduce(book(), new PlanarMethod()).nights().get(0).budgets().get("latitude");
    assertEquals(1, abs(budget.sensitivities().get(Parameter.LEVEL)), 0.01);
  }

  @Test
  void aProgrammeKeepsItsWiresAndItsSimulationGivesTheTruth() {
    Methods methods = with(new PlanarMethod());
    var request =
        new PlanRequest(
            "S",
            LATITUDE * DEGREE,
            0.1,
            LocalDate.of(2015, 10, 10),
            Clocks.UTC,
            "",
            Values.EMPTY,
            List.of(methods.find("planar").orElseThrow()),
            5.5,
            10,
            4,
            90,
            -12 * DEGREE,
            Double.NaN,
            3,
            false);
    Campaign planned = BookEditor.newCampaign("");
    PlannedNight.add(
        new Planner(request, new Stars(Map.of(), Books.DATA)).plan(Progress.NONE),
        Books.editor(planned));
    assertEquals(
        List.of("upper 100"),
        planned.getWires().stream()
            .map(wire -> wire.getName() + " " + wire.getDistanceArcsec())
            .toList());
    Campaign book =
        SimulatedBook.of(
            planned, new SnapshotReader(methods).read(planned), Scenario.of(1, 0), Books.DATA);
    assertEquals(
        planned.getNights().get(0).getObservations().size(),
        book.getNights().get(0).getObservations().size());
    StationResult station = reduce(book, new PlanarMethod()).stations().get(0);
    assertEquals(Books.truth(book, station, "latitude"), station.latitude(), 0.001 * ARCSECOND);
    assertEquals(Books.truth(book, station, "longitude"), station.longitude(), 0.001 * ARCSECOND);
  }

  private static Method withSheet(double line, double offset) {
    return new PlanarMethod() {
      @Override
      Sheet sheet(SetData set, Solution solution) {
        var sheet = new Sheet.Builder();
        sheet.add("q", "", line, Unit.NUMBER);
        return sheet.build(Goal.LATITUDE, solution.site().latitude() + offset);
      }
    };
  }

  @Test
  void aSheetWithoutANumberIsAFault() throws IOException {
    Books.assertSays(
        reduce(book(), withSheet(Double.NaN, 0)).faults(),
        Fault.Severity.WARNING,
        "no number for q",
        "sheet-not-a-number");
  }

  private static List<String> trial(Method method) {
    return MethodTrial.of(plugin(method), Books.DATA, Optional.empty()).failures();
  }

  @Test
  void theTestKitPassesSoundMethodsAndNoOthers() {
    Books.METHODS
        .all()
        .forEach(method -> assertEquals(List.of(), trial(method.service()), method.id()));
    assertEquals(List.of(), trial(withSheet(1, 0)));
    Books.assertHolds(trial(withSheet(1, 34 * 60 * ARCSECOND)).get(0), "classical result");
    Books.assertHolds(trial(withSheet(Double.NaN, 0)).get(0), "line q is NaN");
    Books.assertHolds(
        trial(
                new PlanarMethod() {
                  @Override
                  Noise noise() {
                    return new Noise(Double.NaN, 0);
                  }
                })
            .get(0),
        "noise");
  }

  /**
   * A body with a parallax of 1°, seen where the first star was. Its place is asked for at the
   * right time only once the clock's 300 s have been found. Date and geocentric place are from
   * ERFA's gst06a and gd2gc.
   */
  @Test
  void aMovingBodyGetsItsDateAndItsParallax() throws IOException {
    Campaign campaign = book();
    campaign.getNights().get(0).getObservations().forEach(row -> Books.shift(row, -300));
    Observation row = campaign.getNights().get(0).getObservations().get(0);
    Map.of(Fields.OBSERVATION_STAR, "Comet", Fields.RA, "", Fields.DEC, "")
        .forEach((field, text) -> Books.editor(campaign).set(row, field, text));
    var last = new AtomicReference<Double>();
    Results results =
        reduce(
            campaign,
            new PlanarMethod() {
              @Override
              public Optional<Body> body(String name) {
                return Optional.<Body>of(
                        (date, settings) -> {
                          last.set(date);
                          return new Place(
                              name, 47.625 * DEGREE, 42.083663045 * DEGREE, true, 0, DEGREE, 0);
                        })
                    .filter(any -> name.equals("Comet"));
              }
            });
    assertEquals(2457306.557183, last.get(), 2.0 / 86400);
    assertEquals(
        0,
        results
            .nights()
            .get(0)
            .pointings()
            .mapToDouble(pointing -> abs(pointing.residual()))
            .max()
            .orElseThrow(),
        0.01 * ARCSECOND);
  }
}
