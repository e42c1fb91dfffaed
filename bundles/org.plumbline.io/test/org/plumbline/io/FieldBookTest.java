package org.plumbline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Sexagesimal;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.snapshot.SnapshotReader;

/** Books as people save them give the clean book's result, or a message with the place. */
class FieldBookTest {
  private static final String BOOK = "zurich-1927";

  @TempDir private Path folder;

  private static List<Fault> faults(Path book) throws IOException {
    Input input = Books.read(book);
    return Stream.concat(
            input.faults().stream(),
            new SnapshotReader(Books.METHODS).read(input.campaign()).faults().stream())
        .toList();
  }

  private static void assertSameResults(String name, Path variant) throws IOException {
    assertEquals(List.of(), Books.messages(faults(variant), Fault.Severity.ERROR));
    Function<Campaign, List<String>> values =
        campaign -> Books.reduce(campaign).table().map(row -> row.get(3)).toList();
    assertEquals(values.apply(Books.campaign(name)), values.apply(Books.read(variant).campaign()));
  }

  private static Arguments form(String name, UnaryOperator<String> change) {
    return Arguments.of(name, change);
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        form("byte-order mark", text -> "\ufeff" + text),
        form("CRLF", text -> text.replace("\n", "\r\n")),
        form("CR", text -> text.replace("\n", "\r")),
        form("no last line end", String::stripTrailing),
        form("tabs", text -> text.replace(',', '\t')),
        form(
            "semicolons and decimal commas",
            text -> text.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2")),
        form("quoted decimal commas", text -> text.replaceAll("([-\\d: ]+)\\.(\\d+)", "\"$1,$2\"")),
        form("sep line", text -> "sep=;\n" + text.replace(',', ';')),
        form("title", text -> "Field book, Zürich; 1927\n\n" + text),
        form("empty rows and columns", text -> text.replace("\n", ",,\n,,,\n\n")),
        form("capitals and spaces", text -> text.toUpperCase(Locale.ROOT).replace(",", " , ")),
        form("Döllen", text -> text.replaceFirst("doellen", "Döllen").replace("doellen", "dollen")),
        form(
            "references in another case",
            text ->
                text.startsWith("night")
                    ? text.replace("Zürich", " zu\u0308rich").replace("Bamberg", "BAMBERG")
                    : text),
        form("Unicode minus", text -> text.replace("-0.826", "−0.826")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsAForm(String name, UnaryOperator<String> change) throws IOException {
    assertSameResults(BOOK, Books.copy(BOOK, folder, (table, text) -> change.apply(text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsAnEncodingAndAFileNameInAnyCase(String encoding) throws IOException {
    Books.copy(BOOK, folder, (table, text) -> text);
    Path stations = folder.resolve("stations.csv");
    Files.write(folder.resolve(" Stations .CSV"), Files.readString(stations).getBytes(encoding));
    Files.delete(stations);
    assertSameResults(BOOK, folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      stations     | 47 22 38.5   | 47 61 38.5   | stations.csv:2:2     | 60 or more minutes
      stations     | 47 22 38.5   | 95           | stations.csv:2:2     | between -90 and 90
      observations | -0.826       | NaN          | observations.csv:2:6 | not a number
      nights       | ,Zürich,     | ,Bern,       | nights.csv:2:2       | no station “Bern”
      nights       | Bamberg      | Wild         | nights.csv:2:5       | no instrument “Wild”
      nights       | h,1927-08-30 | h,03/04/1927 | nights.csv:2:3       | day/month
      nights       | ,clock,      | ,watch,      | nights.csv:1         | column clock is missing
      observations | level_s      | level_sec    | observations.csv:2:7 | looks like level_s
      observations | offset_s     | offset       | observations.csv:2:6 | looks like offset_
      observations | offset_s     | level_s      | observations.csv:1:7 | stands twice
      observations | 0,0.009      | 0,0,009      | observations.csv:3   | more cells than the header
      observations | Polaris      | "Polaris     | observations.csv:2:4 | quotation mark
      observations | doellen,1 Peg | "a,""b""\",\"1"Peg | observations.csv:3:4 | quotation mark
      observations | 1,doellen,1  | 1,azimuth,1  | observations.csv:3:3 | began with the method
      observations | 30,1,doellen,P | 31,1,doellen,P | observations.csv:2:1 | no night
      """)
  void refusesWithPlaceAndCause(
      String faulty, String old, String changed, String place, String cause) throws IOException {
    Books.assertSays(
        faults(
            Books.copy(
                BOOK,
                folder,
                (table, text) -> table.equals(faulty) ? text.replace(old, changed) : text)),
        Fault.Severity.ERROR,
        place,
        cause);
  }

  @Test
  void refusesADuplicateNightAndATruncatedFileInOneRun() throws IOException {
    List<Fault> faults =
        faults(
            Books.copy(
                BOOK,
                folder,
                (table, text) ->
                    table.equals("nights")
                        ? text + text.lines().toList().get(1)
                        : table.equals("observations")
                            ? text.substring(0, text.length() - 30)
                            : text));
    Books.assertSays(faults, Fault.Severity.ERROR, "nights.csv:3:1", "duplicate");
    Books.assertSays(faults, Fault.Severity.ERROR, "observations.csv:3", "truncated");
  }

  @Test
  void aThousandsSeparatorIsNotTakenForADecimalComma() throws IOException {
    Books.write(folder, "differences", "from,to,difference_s\nA,B,\"1,849\"\nA,B,1849.2\n");
    Books.assertSays(faults(folder), Fault.Severity.ERROR, "differences.csv:2:3", "thousands");
  }

  @Test
  void readsAWorkbookInWhichTimesAndDatesBecameNumbers() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        var workbook = new org.dhatim.fastexcel.Workbook(out, "test", null)) {
      for (RawTable table : BookFiles.read(Books.book(BOOK), List.of()).tables()) {
        var sheet = workbook.newWorksheet(table.name());
        for (int column = 0; column < table.header().size(); column++) {
          sheet.value(0, column, table.header().get(column));
          for (int row = 0; row < table.rows().size(); row++) {
            fill(sheet, row + 1, column, table.rows().get(row).cell(column));
          }
        }
      }
    }
    assertEquals(
        3.9812,
        Books.value(
            Books.reduce(Books.read(file).campaign()), "set", "1927-08-30/1", "clock_correction"),
        0.0002);
  }

  private static void fill(org.dhatim.fastexcel.Worksheet sheet, int row, int column, String text) {
    if (text.equals("1927-08-30")) {
      sheet.value(row, column, 10104);
      sheet.style(row, column).format("dd.mm.yyyy").set();
    } else if (text.matches("\\d+[: ]\\d+[: ][\\d.]+")) {
      sheet.value(row, column, Sexagesimal.degrees(text, "", false) / 24);
      sheet.style(row, column).format("[h]:mm:ss.00").set();
    } else if (text.matches("-?[\\d.]+")) {
      sheet.value(row, column, Double.valueOf(text));
    } else {
      sheet.value(row, column, text);
    }
  }

  @Test
  void limitsRefuseLongLinesManyRowsAndZipBombs() throws IOException {
    Books.assertSays(
        faults(Books.write(folder.resolve("line"), "stations", "station\n" + "x".repeat(70_000))),
        Fault.Severity.ERROR,
        "stations.csv:2",
        "limit");
    Books.assertSays(
        faults(
            Books.write(folder.resolve("rows"), "stations", "station\n" + "x\n".repeat(3_000_001))),
        Fault.Severity.ERROR,
        "limit of 3000000 rows");
    Path bomb = folder.resolve("bomb.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      zip.write(new byte[20 << 20]);
    }
    Books.assertHolds(
        assertThrows(IOException.class, () -> Books.read(bomb)).getMessage(), "zip bomb");
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder", "book.xlsx"})
  void anEmptyTemplateIsAValidBook(String name) throws IOException {
    BookExport.writeTemplate(folder.resolve(name), Books.outputs());
    assertEquals(List.of(), faults(folder.resolve(name)));
    assertThrows(
        IOException.class, () -> BookExport.writeTemplate(folder.resolve(name), Books.outputs()));
  }
}
