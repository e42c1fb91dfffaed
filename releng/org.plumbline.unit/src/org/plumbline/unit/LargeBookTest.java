package org.plumbline.unit;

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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.io.CsvTables;
import org.plumbline.io.Input;
import org.plumbline.io.RawTable;
import org.plumbline.io.gsi.GsiImporter;
import org.plumbline.model.Night;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.reduction.KeptNights;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.result.Results;

/** The quick ways for large books give what the plain ones do. */
class LargeBookTest {
  @TempDir private Path folder;

  private static List<String> describe(RawTable table) {
    return table.rows().stream().map(line -> line.number() + " " + List.of(line.cells())).toList();
  }

  /** A quotation mark in its last line sends a file to the CSV parser. */
  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t"})
  void aPlainFileIsSplitAsTheParserSplitsIt(String delimiter) throws IOException {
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
            "#");
    var text = new StringBuilder("\ufeffnight,set,star,time\n".replace(",", delimiter));
    var row = new ArrayList<String>();
    while (text.length() < 1_700_000) {
      row.subList(random.nextInt(row.size() + 1), row.size()).clear();
      IntStream.range(0, random.nextInt(4))
          .forEach(
              any ->
                  row.add(
                      random.nextInt(9) == 0
                          ? String.valueOf(random.nextInt())
                          : cells.get(random.nextInt(cells.size()))));
      text.append(String.join(delimiter, row)).append(random.nextBoolean() ? "\n" : "\r\n");
    }
    RawTable quick =
        CsvTables.read("observations", Files.writeString(folder.resolve("a.csv"), text + "x\n"));
    RawTable parsed =
        CsvTables.read(
            "observations", Files.writeString(folder.resolve("b.csv"), text + "\"x\"\n"));
    assertEquals(List.of("night", "set", "star", "time"), quick.header());
    assertEquals(describe(parsed), describe(quick));
  }

  @Test
  void aLargeFileThatIsNotPlainGetsItsMessageOrItsEncoding() throws IOException {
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

  static Stream<Path> books() throws IOException {
    try (Stream<Path> traps = Files.list(Books.HERE.resolve("traps"))) {
      return Stream.concat(
          ReferenceTest.cases().stream().map(Books::book),
          traps
              .sorted()
              .map(trap -> trap.resolve("book"))
              .filter(book -> Files.exists(book.resolve("observations.csv"))))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("books")
  void aLeanReductionHasTheSameTableAndFaults(Path book) throws IOException {
    Input lean = Input.read(book, List.of(new GsiImporter()), files -> {}, true);
    Results bare =
        Books.REDUCER.reduce(
            new SnapshotReader(Books.METHODS, lean.lean().orElse(Night::getObservations))
                .read(lean.campaign()),
            Books.DATA,
            new KeptNights(true),
            Reducer.Progress.NONE);
    Results whole = Books.reduce(book);
    assertEquals(whole.table().toList(), bare.table().toList());
    assertEquals(whole.faults().toString(), bare.faults().toString());
  }
}
