package org.plumbline.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells as several programs write them, in workbooks made here part by part. */
class WorkbookFormsTest {
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='mm:ss.0'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='22'/><xf numFmtId='46'/></cellXfs></styleSheet>";

  @TempDir private Path folder;

  private String read(String sheet, String column, String cell, String head, String styles)
      throws IOException {
    Map<String, String> parts =
        new HashMap<>(
            Map.of(
                "_rels/.rels",
                "<Relationships><Relationship Id='a' Type='urn:strict/officeDocument' Target='/book/main.xml'/></Relationships>",
                "book/main.xml",
                "<x:workbook xmlns:x='urn:strict' xmlns:r='urn:r'>"
                    + head
                    + "<x:sheets><x:sheet name='"
                    + sheet
                    + "' r:id='s'/></x:sheets></x:workbook>",
                "book/_rels/main.xml.rels",
                "<Relationships><Relationship Id='s' Type='urn:strict/worksheet' Target='one.xml'/><Relationship Id='t' Type='urn:strict/styles' Target='../styles.xml'/></Relationships>",
                "book/one.xml",
                "<worksheet><sheetData><row><c t='inlineStr'><is><r><t>"
                    + column
                    + "</t></r><rPh><t>guide</t></rPh></is></c></row><row>"
                    + cell
                    + "</row></sheetData></worksheet>",
                "styles.xml",
                styles));
    parts.values().remove("");
    Path file = folder.resolve("book.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    RawTable table = BookFiles.read(file, List.of()).tables().get(0);
    assertEquals(List.of(column), table.header());
    return table.rows().get(0).cell(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "time | t='d' | 2021-06-11T04:10:03.4 | 2021-06-11T04:10:03.400",
        "time | t='d' | 2021-06-11T04:10:03.4Z | 2021-06-11T04:10:03.400Z",
        "time | t='d' | 2021-06-11T06:10:03.4+02:00 | 2021-06-11T06:10:03.400+02:00",
        "time | t='d' | 2021-06-11T23:59:59.99999999999 | 2021-06-12T00:00:00.000",
        "time | t='d' | 2016-12-31T23:59:60.5 | 2016-12-31T23:59:60.5",
        "time | t='d' | 1904-01-01T04:10:03 | 1904-01-01T04:10:03.000",
        "time | t='d' | 2021-06-11 | 2021-06-11",
        "time | t='d' | 04:10:03.4 | 4:10:03.4",
        "time | t='d' | 04:10:03.39999999999968025 | 4:10:03.4",
        "time | t='d' | 06:10:03.4+02:00 | 6:10:03.4+02:00",
        "time | t='d' | 23:59:60.5 | 23:59:60.5",
        "time | t='d' | 1899-12-31T04:10:03.4 | 4:10:03.4",
        "time | t='d' | PT4H10M3.39999999999968S | 4:10:03.4",
        "time | t='d' | P1M | P1M",
        "time | s='2' | 44358.25 | 2021-06-11T06:00:00.000",
        "time | s='2' | 44358.250001428822 | 2021-06-11T06:00:00.12345",
        "time | s='3' | 44358 | 2021-06-11T00:00:00.000",
        "time | s='1' | 44358 | 2021-06-11",
        "time | s='2' | 0.25 | 6:00:00",
        "time | s='3' | 0.25 | 6:00:00",
        "time | s='1' | 0.25 | 0.25",
        "time | s='0' | 0.25 | 0.25",
        "time | s='0' | NaN | NaN",
        "Zeit | s='2' | 44358.25 | 2021-06-11T06:00:00.000",
        "Zeit | s='2' | 44358 | 2021-06-11T00:00:00.000",
        "Winkel | t='d' s='4' | 1899-12-31T23:22:38.5 | 1899-12-31T23:22:38.500",
        "zenith_deg | t='d' | 1899-12-31T23:22:38.5 | 1899-12-31T23:22:38.500",
        "zenith_deg | t='d' | PT47H22M38.5S | 47:22:38.5",
        "zenith_dms | s='0' | 47.223849999999999 | 47.22385",
        "zenith_dms | s='0' | 119.99999999999999 | 120",
        "zenith_dms | s='0' | 5E-7 | 0.0000005",
      })
  void timesAndAngles(String column, String attributes, String value, String text)
      throws IOException {
    assertEquals(
        text,
        read("observations", column, "<c " + attributes + "><v>" + value + "</v></c>", "", STYLES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<fileVersion appName='Calc'/> | 42 | 1900-02-10",
        "<fileVersion appName='Calc'/> | 1 | 1899-12-31",
        "<fileVersion appName='Calc'/> | -1 | 1899-12-29",
        "<fileVersion appName='xl'/> | 41 | 1900-02-10",
        "<fileVersion appName='xl'/> | 61 | 1900-03-01",
        "<fileVersion appName='xl'/> | 60 | 1900-02-29",
        "<fileVersion appName='Calc'/> | 60 | 1900-02-28",
        "<fileVersion appName='xl'/> | 0 | 1899-12-30 or 1899-12-31",
        "<fileVersion appName='xl'/> | -10 | 1899-12-20",
        "<workbookPr date1904='true'/> | -1 | 1903-12-31",
        "<other/> | 41 | 1900-02-09 or 1900-02-10",
        "<workbookPr date1904='1'/> | 1 | 1904-01-02"
      })
  void daysCountAsTheirProgramCountsThem(String head, String serial, String date)
      throws IOException {
    assertEquals(date, read("nights", "date", "<c s='1'><v>" + serial + "</v></c>", head, STYLES));
  }

  @Test
  void aWorkbookNeedsNoStyles() throws IOException {
    assertEquals("2021-06-11", read("nights", "date", "<c><v>44358</v></c>", "", ""));
    assertEquals(
        "2021-06-11", read("nights", "date", "<c t='d'><v>2021-06-11T00:00:00</v></c>", "", ""));
    assertEquals("=A1+1", read("nights", "date", "<c><f>A1+1</f><v/></c>", "", ""));
  }
}
