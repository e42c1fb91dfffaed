package org.plumbline.reduction;

import static java.lang.Math.abs;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.analysis.Levelling;
import org.plumbline.core.fault.Fault;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.Cells;
import org.plumbline.reduction.result.Results;

class NetworkTest {
  private static final String HEADER = "from,to,difference_s,sigma_s,from_observer,to_observer\n";

  @TempDir private Path folder;

  private Results adjust(String stations, String differences) throws IOException {
    return Books.reduce(
        Books.read(
                Books.write(
                    folder,
                    "stations",
                    "station,longitude,longitude_fixed\n" + stations,
                    "differences",
                    HEADER + differences))
            .campaign());
  }

  @Test
  void aLoopSharesItsMisclosureAndHasItsCovariance() throws IOException {
    Results results =
        adjust("A,0,yes\nB\nC\n", "A,B,100.00,0.03\nB,C,50.00,0.03\nC,A,-150.06,0.03\n");
    assertEquals(100.02, Books.value(results, "link", "A/B", "longitude_difference"), 1e-9);
    assertEquals(150.04, Books.value(results, "link", "A/C", "longitude_difference"), 1e-9);
    assertEquals(0.06, abs(results.network().loops().get(0).misclosure()), 1e-9);
    // The loop has χ² = 0.06² / (3 · 0.03²) on one degree of freedom, and the prior has four.
    double factor = (4 + 4.0 / 3) / 5;
    assertArrayEquals(
        new double[] {0, 0.0006 * factor, 0.0003 * factor},
        results.network().covariance().rows().apply(1),
        1e-12);
  }

  @Test
  void aFreeNetworkKeepsTheMeanOfItsLongitudes() throws IOException {
    Results results = adjust("A,10\nB,11\n", "A,B,242.4,0.02\n");
    assertEquals(9.995, Books.value(results, "station", "A", "longitude"), 1e-9);
    assertEquals(
        0.01,
        Books.find(results, "station", "B", "longitude").orElseThrow().sigma() / SECOND,
        1e-9);
    Books.assertSays(results.faults(), Fault.Severity.WARNING, "A, B is free");
  }

  @Test
  void aPartThatIsNotConnectedIsNamed() throws IOException {
    Results results = adjust("A,0,yes\nB\nC\nD\n", "A,B,100,0.02\nC,D,7,0.02\n");
    Books.assertSays(results.faults(), Fault.Severity.WARNING, "C, D are not connected");
    assertEquals(7, Books.value(results, "link", "C/D", "longitude_difference"), 1e-9);
    assertEquals(Optional.empty(), Books.find(results, "station", "C", "longitude"));
  }

  @Test
  void personalEquationsNeedAnExchange() throws IOException {
    Results results = adjust("A,0,yes\nB\n", "A,B,100.1,0.02,P,Q\nA,B,100.3,0.02,P,Q\n");
    Books.assertSays(results.faults(), Fault.Severity.WARNING, "cannot separate", "Q", "P");
    assertEquals(Map.of(), results.network().personalEquations());
    assertEquals(100.2, Books.value(results, "link", "A/B", "longitude_difference"), 1e-9);
  }

  @Test
  void twoPairsOfObserversEachSumToZero() throws IOException {
    Results results =
        adjust(
            "A,0,yes\nB\nC\n",
            "A,B,100.1,0.02,P,Q\nA,B,99.9,0.02,Q,P\nB,C,50.3,0.02,R,S\nB,C,49.7,0.02,S,R\n");
    assertEquals(0.05, Books.value(results, "observer", "P", "personal_equation"), 1e-7);
    assertEquals(-0.15, Books.value(results, "observer", "S", "personal_equation"), 1e-7);
    assertEquals(List.of(), Books.messages(results.faults(), Fault.Severity.WARNING));
  }

  @Test
  void aLinkMayCrossTheDateLine() throws IOException {
    assertEquals(
        -179,
        Books.value(adjust("A,179,yes\nB\n", "A,B,480,0.02\n"), "station", "B", "longitude"),
        1e-9);
  }

  @Test
  void signalsGiveTheTransmissionTimeOrSayThatTheyCannot() throws IOException {
    Campaign campaign = Books.campaign("longitude-signals");
    campaign.getStations().get(2).setLongitude(null);
    Results results = Books.reduce(campaign);
    assertEquals(0.013, Books.value(results, "link", "West/East", "transmission_time"), 0.0001);
    assertEquals(16.339528, Books.value(results, "station", "East", "longitude"), 1.39e-6);
    campaign.getSignals().removeIf(signal -> Cells.name(signal.getToNight()).startsWith("West"));
    Books.assertSays(Books.reduce(campaign).faults(), Fault.Severity.WARNING, "one way only");
  }

  @Test
  void levellingIntegratesTheDeflections() throws IOException {
    Results results = Books.reduce(Books.campaign("alpine-profile"));
    Levelling.Point pass = Levelling.along(Levelling.candidates(results)).get(1);
    // From Valley to Pass is 4447 m north and 4594 m east; the true means are ξ = −1.9″, η =
    // −0.85″.
    assertEquals(6394, pass.distance(), 2);
    assertEquals((1.9 * 4447 + 0.85 * 4594) * ARCSECOND, pass.height(), 3 * pass.sigma());
    assertEquals(0.0016, pass.sigma(), 0.0005);
  }
}
