package org.plumbline.io.gsi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Numbers;
import org.plumbline.fixtures.Books;
import org.plumbline.fixtures.Samples;
import org.plumbline.io.Input;
import org.plumbline.model.Observation;
import org.plumbline.reduction.result.Results;

class GsiTest {
  @TempDir private Path folder;

  @Test
  void readsEveryUnitAndBothWidths() throws IOException {
    List<GsiFile.Reading> readings = GsiFile.parse("f", Samples.GSI.lines().iterator());
    assertEquals(
        List.of("101", "A7", "103"), readings.stream().map(GsiFile.Reading::point).toList());
    assertArrayEquals(
        new double[] {90, 45, 90, 315 + 30 / 60.0 + 30 / 3600.0, 90, 45},
        readings.stream()
            .flatMapToDouble(reading -> DoubleStream.of(reading.direction(), reading.zenith()))
            .toArray(),
        1e-12);
  }

  @Test
  void aTruncatedWordIsRefusedWithItsPlace() {
    Books.assertHolds(
        assertThrows(
                IOException.class,
                () -> GsiFile.parse("f", List.of("110001+00000101 21.102+1000").iterator()))
            .getMessage(),
        "f:1:17",
        "truncated");
  }

  @Test
  void joinsReadingsAndTimesAndListsWhatIsLeftOver() throws IOException {
    Books.copy("total-station", folder, (table, text) -> text);
    var events = new StringBuilder("Point;night;set;method;star;time\n");
    var gsi = new StringBuilder();
    List<Observation> rows = Books.rows(Books.campaign("total-station"), "1");
    for (int i = 0; i < rows.size(); i++) {
      events
          .append(i + 1)
          .append(";n1;1;zenith-position;")
          .append(rows.get(i).getStar().getName())
          .append(';')
          .append(rows.get(i).getTime())
          .append('\n');
      gsi.append(
          String.format(
              Locale.ROOT,
              "11%04d+%08d 22.102+%08d \r",
              i + 1,
              i == 4 ? 999 : i + 1,
              Math.round(Numbers.parse(rows.get(i).getZenithGon()) * 1e5)));
    }
    Files.delete(folder.resolve("observations.csv"));
    Files.writeString(folder.resolve("events.csv"), events);
    Files.writeString(folder.resolve("NIGHT.GSI"), gsi);
    Input input = Books.read(folder);
    Books.assertSays(
        input.faults(), Fault.Severity.WARNING, "NIGHT.GSI:5", "point 999 has no time");
    Books.assertSays(
        input.faults(), Fault.Severity.WARNING, "events.csv:6", "point 5 has no reading");
    assertEquals(
        46.877083,
        Books.value(Books.reduce(input.campaign()), "station", "Hill", "latitude"),
        3e-6);
  }

  @Test
  void aBadWordCostsItsRowAlone() throws IOException {
    Path book = Books.FIXTURES.resolve("traps/gsi-sixty-seconds/book");
    try (Stream<Path> files = Files.list(book)) {
      for (Path file : files.toList()) {
        Files.writeString(
            folder.resolve(file.getFileName()),
            Files.readString(file).replace("+13359600", "+13375000"));
      }
    }
    Input input = Books.read(folder);
    assertEquals(1, input.faults().size(), input.faults().toString());
    Books.assertSays(input.faults(), Fault.Severity.WARNING, ":2:17", "not an angle");
    Results results = Books.reduce(input.campaign());
    assertEquals(1, results.snapshot().exclusions().size());
    assertEquals(
        123.4567778,
        Books.value(results, "mark", "A/Mark", "azimuth"),
        3 * Books.sigma(results, "mark", "A/Mark", "azimuth"));
  }
}
