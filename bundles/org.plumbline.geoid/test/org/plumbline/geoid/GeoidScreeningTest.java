package org.plumbline.geoid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Row;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;

/** The adjustment's test and policy, as they apply to the observations of the geoid. */
class GeoidScreeningTest {
  private static final String HEADER =
      "station,geodetic_latitude,geodetic_longitude,xi_arcsec,eta_arcsec,deflection_error_arcsec,geoid_height_m\n";

  @TempDir private Path folder;

  private static Estimate height(Results results, int station) {
    return results.stations().get(station).find(Estimate.GEOID_HEIGHT).orElseThrow();
  }

  private static double cell(Campaign campaign, int station, Field field) {
    return Numbers.parse(Cells.text(campaign.getStations().get(station), field));
  }

  private static void set(Campaign campaign, int station, Field field, double value) {
    Row row = campaign.getStations().get(station);
    Books.editor(campaign).set(row, field, Print.decimal(value, 9));
  }

  private static void shift(Campaign campaign, int station, Field field, double by) {
    set(campaign, station, field, cell(campaign, station, field) + by);
  }

  private static Campaign withHeights(SimulatedField field, int stations, int heights) {
    Campaign campaign = field.campaign(stations, 1);
    IntStream.range(0, heights).forEach(i -> set(campaign, i, Fields.GEOID_HEIGHT, field.truth(i)));
    return campaign;
  }

  private static List<Misfit> leftOut(Results results) {
    return CampaignGeoid.in(results).orElseThrow().geoid().leftOut();
  }

  /** The rows and columns of the warnings with a code, sorted. */
  private static List<String> places(Results results, FaultCode code) {
    return results.faults().stream()
        .filter(fault -> fault.code() == code && fault.severity() == Fault.Severity.WARNING)
        .map(fault -> (fault.row().subject() + " " + fault.column()).strip())
        .sorted()
        .toList();
  }

  private static void assertCovered(SimulatedField field, Results results, double sigmas) {
    for (int i = 0; i < results.stations().size(); i++) {
      assertEquals(field.truth(i), height(results, i).value(), sigmas * height(results, i).sigma());
    }
  }

  @Test
  void aCleanBookHasNoWarningAndAGrossErrorIsLeftOut() throws IOException {
    Campaign campaign = Books.campaign("geoid");
    Results clean = Books.reduce(campaign);
    assertEquals(List.of(), clean.faults());
    shift(campaign, 27, Fields.ETA, 12);
    Results results = Books.reduce(campaign);
    assertEquals(List.of("station P28 eta_arcsec"), places(results, FaultCode.GEOID_MISFIT));
    assertEquals(1, results.faults().size());
    assertEquals(12, leftOut(results).get(0).residual() / ARCSECOND, 1);
    IntStream.range(0, 64)
        .forEach(i -> assertEquals(height(clean, i).value(), height(results, i).value(), 0.01));
  }

  @Test
  void aModerateErrorStaysAndTheStandardDeviationsIncludeItsEffect() throws IOException {
    Campaign campaign = Books.campaign("geoid");
    Results clean = Books.reduce(campaign);
    Misfit own =
        CampaignGeoid.in(clean).orElseThrow().geoid().misfits().stream()
            .filter(
                one -> one.datum().station() == 27 && one.datum().quantity().equals(Estimate.ETA))
            .findFirst()
            .orElseThrow();
    shift(campaign, 27, Fields.ETA, (8 * own.sigma() - own.residual()) / ARCSECOND);
    Results results = Books.reduce(campaign);
    assertEquals(List.of("station P28 eta_arcsec"), places(results, FaultCode.GEOID_MISFIT));
    assertEquals(List.of(), leftOut(results));
    for (int i = 0; i < 64; i++) {
      double change = height(results, i).value() - height(clean, i).value();
      double expected = Math.hypot(height(clean, i).sigma(), change);
      assertEquals(expected, height(results, i).sigma(), 0.15 * expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 12, 40})
  void theTruthStaysCoveredAsAnErrorGrows(int stations) {
    for (double error : new double[] {1, 3, 10, 30, 100, 280}) {
      var field = new SimulatedField(stations, false);
      Campaign campaign = field.campaign(stations, 1);
      shift(campaign, 2, Fields.XI, error);
      assertCovered(field, Books.reduce(campaign), 4);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 300})
  void grossErrorsOfVeryDifferentSizesAreAllLeftOut(int stations) {
    var field = new SimulatedField(5, false);
    Campaign campaign = withHeights(field, stations, 4);
    shift(campaign, 7, Fields.XI, 250);
    shift(campaign, 8, Fields.XI, -40);
    shift(campaign, 8, Fields.ETA, 25);
    shift(campaign, 3, Fields.GEOID_HEIGHT, 2);
    Results results = Books.reduce(campaign);
    assertEquals(
        List.of(7, 8, 8, 3), leftOut(results).stream().map(one -> one.datum().station()).toList());
    assertCovered(field, results, 5);
  }

  @ParameterizedTest
  @CsvSource({"1,0,0,-1", "-1,0,0,1", "-1,0,0,-1", "0,1,1,0"})
  void anotherReadingOfTheColumnsIsNamedAndCovered(int xiXi, int xiEta, int etaXi, int etaEta) {
    var field = new SimulatedField(1, false);
    Campaign campaign = withHeights(field, 30, 4);
    for (int i = 0; i < 30; i++) {
      double xi = cell(campaign, i, Fields.XI);
      double eta = cell(campaign, i, Fields.ETA);
      set(campaign, i, Fields.XI, xiXi * xi + xiEta * eta);
      set(campaign, i, Fields.ETA, etaXi * xi + etaEta * eta);
    }
    Results results = Books.reduce(campaign);
    assertEquals(List.of(FaultCode.SIGN_DOUBTFUL), Books.codes(results, Fault.Severity.WARNING));
    assertEquals(List.of(), leftOut(results));
    assertCovered(field, results, 4);
  }

  @Test
  void twinsThatDifferAreRivals() throws IOException {
    String rows = "A,47,8,1,1,0.1,0\nB,47,8,11,1,0.1,\nC,47.1,8.1,6,1,0.1,\n";
    Results results = Books.reduce(Books.write(folder, "stations", HEADER + rows));
    assertEquals(
        List.of("station A xi_arcsec", "station B xi_arcsec"),
        places(results, FaultCode.GEOID_MISFIT));
    assertEquals(List.of(), leftOut(results));
  }

  @Test
  void aStationAstrayIsNamed() throws IOException {
    String rows =
        "A,47,8,1,1,0.1,0\nB,47.1,8,1,1,0.1,\nC,47.1,8.1,2,1,0.1,\nD,47,8.1,2,1,0.1,\nE,-47,8,2,1,0.1,\n";
    Results results = Books.reduce(Books.write(folder, "stations", HEADER + rows));
    assertEquals(List.of("station E"), places(results, FaultCode.GEOID_DOUBTFUL));
  }

  @Test
  void twoHeightsThatContradictAreBothCovered() {
    var field = new SimulatedField(1, false);
    Campaign campaign = withHeights(field, 40, 2);
    shift(campaign, 1, Fields.GEOID_HEIGHT, 1);
    Results results = Books.reduce(campaign);
    assertEquals(
        List.of("station P0 geoid_height_m", "station P1 geoid_height_m"),
        places(results, FaultCode.GEOID_MISFIT));
    assertEquals(List.of(), places(results, FaultCode.SIGN_DOUBTFUL));
    assertTrue(height(results, 0).sigma() < 1);
    assertCovered(field, results, 1.2);
  }
}
