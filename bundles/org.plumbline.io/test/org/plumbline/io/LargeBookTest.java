package org.plumbline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.fixtures.Books;

/** Large books are read like small ones, whatever their cells repeat. */
class LargeBookTest {
  @TempDir private Path folder;

  private static List<String> describe(RawTable table) {
    return table.rows().stream().map(line -> line.number() + " " + List.of(line.cells())).toList();
  }

  /** Equal cells share their text, and no cell may get that of another. */
  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t"})
  void everyCellComesBackWhetherItIsQuotedOrNot(String delimiter) throws IOException {
    var random = new Random(delimiter.charAt(0));
    List<String> cells =
        List.of(
            "",
            "",
            " ",
            "n1",
            "n1 ",
            "n10",
            "Zürich",
            "α UMi\u00a0",
            "'=1+1",
            "-0.5",
            "2015-12-10T16:59:43.10000Z",
            "2015-12-10 16:59:43.2222 ",
            "2015-12-10 in Zürich at night",
            "#");
    var text = new StringBuilder("\ufeffnight,set,star,time\n".replace(",", delimiter));
    var quoted = new StringBuilder(text);
    var expected = new ArrayList<String>();
    var row = new ArrayList<String>();
    for (int line = 2; text.length() < 1_700_000; line++) {
      row.subList(random.nextInt(row.size() + 1), row.size()).clear();
      IntStream.range(0, random.nextInt(4))
          .forEach(
              any ->
                  row.add(
                      random.nextInt(9) == 0
                          ? String.valueOf(random.nextInt())
                          : cells.get(random.nextInt(cells.size()))));
      String end = random.nextBoolean() ? "\n" : "\r\n";
      text.append(String.join(delimiter, row)).append(end);
      quoted.append('"').append(String.join('"' + delimiter + '"', row)).append('"').append(end);
      List<String> clean = row.stream().map(cell -> cell.replaceAll("^'|[ \u00a0]$", "")).toList();
      if (!String.join("", clean).isEmpty()) {
        expected.add(line + " " + clean);
      }
    }
    for (StringBuilder content : List.of(text, quoted)) {
      RawTable table =
          CsvTables.read("observations", Files.writeString(folder.resolve("a.csv"), content));
      assertEquals(List.of("night", "set", "star", "time"), table.header());
      assertEquals(expected, describe(table));
    }
  }

  @Test
  void aLargeFileGetsItsMessageOrItsEncoding() throws IOException {
    String start = "night,star\n" + "n1,Vega\n".repeat(100_000);
    Path file =
        Files.write(
            folder.resolve("a.csv"), (start + "n1,Zürich\n").getBytes(StandardCharsets.ISO_8859_1));
    assertEquals("Zürich", CsvTables.read("observations", file).rows().get(100_000).cell(1));
    Map.of(
            "n1,\0\n",
            ":100002:4: a zero byte",
            "n1",
            "truncated",
            "n1," + "x".repeat(70_000) + "\n",
            "longer than the limit")
        .forEach(
            (end, message) ->
                Books.assertHolds(
                    assertThrows(
                            IOException.class,
                            () ->
                                CsvTables.read(
                                    "observations", Files.writeString(file, start + end)))
                        .getMessage(),
                    message));
  }

  @Test
  void aLargeBookKeepsEachRowWithItsNamesAndTellsOneThatIsTooWide() throws IOException {
    var random = new Random(2);
    var lines = new ArrayList<String>();
    for (int i = 0, set = 0; i < 60_000; i++) {
      set += random.nextInt(9) == 0 ? 1 : 0;
      lines.add(
          "n" + set / 500 + "," + set + ",star " + random.nextInt(2) + ",2015-12-10T16:59:43." + i);
    }
    Files.writeString(
        folder.resolve("observations.csv"),
        "A title\nnight,set,star,time\n" + String.join("\n", lines) + ",5\n");
    Input input = Input.read(folder, List.of());
    assertEquals(
        lines,
        input.campaign().getNights().stream()
            .flatMap(
                night ->
                    night.getObservations().stream()
                        .map(
                            row ->
                                String.join(
                                    ",",
                                    night.getName(),
                                    row.getSet().getName(),
                                    row.getStar().getName(),
                                    row.getTime())))
            .toList());
    Books.assertHolds(
        input.faults().stream()
            .filter(fault -> fault.code() == FaultCode.ROW_TOO_WIDE)
            .toList()
            .toString(),
        "observations.csv:60002:5");
  }
}
