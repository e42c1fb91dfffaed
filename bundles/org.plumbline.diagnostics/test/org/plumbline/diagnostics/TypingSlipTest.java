package org.plumbline.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.fixtures.Books;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;

/** Slips in typing a small book: the two sets of the manual's azimuth, which ERFA simulated. */
class TypingSlipTest {
  private static final String FIRST =
      """
      n1,1,azimuth,I,,Tower,,86 20 03.7
      n1,1,azimuth,I,Polaris,,19:11:29.5,323 15 26.5
      n1,1,azimuth,II,Polaris,,19:12:32.1,143 15 00.5
      n1,1,azimuth,II,,Tower,,266 19 56.0
      """;
  private static final String SECOND =
      """
      n1,2,azimuth,I,,Tower,,356 01 32.8
      n1,2,azimuth,I,Polaris,,19:19:28.0,232 55 10.7
      n1,2,azimuth,II,Polaris,,19:20:28.6,52 54 44.6
      n1,2,azimuth,II,,Tower,,176 01 26.4
      """;
  @TempDir private Path folder;

  private Results reduce(String rows) throws IOException {
    return Books.reduce(
        Books.write(
            folder,
            "stations",
            "station,geodetic_latitude,geodetic_longitude\nPillar,46 52 37.5 N,7 27 54.8 E\n",
            "nights",
            "night,station,date,clock,utc_offset_h,dut1_s,xp_arcsec,yp_arcsec\nn1,Pillar,2026-12-18,utc,0,0.03,0.10,0.35\n",
            "observations",
            "night,set,method,face,star,mark,time,direction_deg\n" + rows));
  }

  private List<FaultCode> warnings(String rows) throws IOException {
    return Books.codes(reduce(rows), Fault.Severity.WARNING);
  }

  @Test
  void whatStandsTwiceIsNamed() throws IOException {
    assertEquals(List.of(), warnings(FIRST + SECOND));
    for (String again :
        List.of(SECOND, SECOND.replace("n1,2", "n1,3"), SECOND.lines().toList().get(1) + "\n")) {
      assertEquals(List.of(FaultCode.ROWS_REPEATED), warnings(FIRST + SECOND + again), again);
    }
  }

  @Test
  void aMistypedMarkIsNamed() throws IOException {
    assertEquals(
        List.of(FaultCode.MARKS_ALIKE),
        warnings(FIRST.replace("Tower,,266", "Towr,,266") + SECOND));
  }

  @ParameterizedTest
  @CsvSource({"323 15, 323 51", "19:19:28, 18:19:28", "'II,Polaris,,19:12', 'I,Polaris,,19:12'"})
  void aSlipInOneOfTwoSetsLeavesTheOther(String right, String wrong) throws IOException {
    Results results = reduce((FIRST + SECOND).replace(right, wrong));
    assertEquals(List.of(FaultCode.POINTING_FLAGGED), Books.codes(results, Fault.Severity.WARNING));
    assertEquals(List.of(true), results.decisions().stream().map(Decision::isLeftOut).toList());
    assertEquals(
        123 + 27 / 60.0 + 24.1 / 3600,
        Books.value(results, "mark", "Pillar/Tower", "azimuth"),
        4.0 / 3600);
  }
}
