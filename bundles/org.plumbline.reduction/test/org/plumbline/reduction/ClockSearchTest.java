package org.plumbline.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.sky.Clocks;

/** A sidereal clock is found whatever it shows. */
class ClockSearchTest {
  static Stream<Arguments> books() {
    return Stream.of("doellen,prime-vertical", "zenith-position,azimuth")
        .flatMap(
            methods -> Stream.of(47.0, -35.0).map(latitude -> Arguments.of(methods, latitude)));
  }

  @ParameterizedTest
  @MethodSource("books")
  void anyNumberOfHoursOffIsFoundWithoutAStart(String methods, double latitude) {
    Campaign exact = Books.simulate(Books.programme(methods, latitude, Clocks.SIDEREAL, 2), 1, 0);
    var random = new Random(1);
    for (int hour = 0; hour < 24; hour++) {
      double ahead = Math.rint(3600 * (hour + random.nextDouble()));
      Campaign book = EcoreUtil.copy(exact);
      Night night = book.getNights().get(0);
      night.getObservations().forEach(row -> Books.shift(row, ahead));
      night.setClockEpoch(null);
      Results results = Books.reduce(book);
      assertEquals(
          List.of(),
          results.faults().stream().filter(fault -> !fault.isNote()).toList(),
          ahead + " s");
      assertEquals(
          0,
          Math.IEEEremainder(
              Books.value(results, "night", night.getName(), "clock_correction") + ahead, 86400),
          0.001,
          ahead + " s");
      assertEquals(
          latitude, Books.value(results, "station", "S", "latitude"), 0.005 / 3600, ahead + " s");
    }
  }
}
