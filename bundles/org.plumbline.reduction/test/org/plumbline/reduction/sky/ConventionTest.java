package org.plumbline.reduction.sky;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.api.internal.PlannedNight;
import org.plumbline.astro.place.Weather;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.Numbers;
import org.plumbline.fixtures.Books;
import org.plumbline.io.BookFiles;
import org.plumbline.io.Mapping;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;

/**
 * A book that declares its conventions and units gives what the plain book gives. All books are
 * simulated with ERFA.
 */
class ConventionTest {
  private static final double AZIMUTH = 123.456778;
  private static final double TENTH = 0.1 / 3600;

  @TempDir private Path folder;

  private static double azimuth(Results results) {
    return Books.value(results, "mark", "Hill/Tower", "azimuth");
  }

  private static Night night(Campaign book) {
    return book.getNights().get(0);
  }

  private static void set(Campaign book, Row row, String column, String text) {
    Books.editor(book).set(row, BookTable.of(row).field(column), text);
  }

  private static Results clean(Campaign book) {
    Results results = Books.reduce(book);
    assertEquals(List.of(), results.faults().stream().filter(fault -> !fault.isNote()).toList());
    return results;
  }

  @ParameterizedTest
  @ValueSource(doubles = {-12, -9.5, -3, 3.75, 4, 5.5, 14})
  void anyZoneWithEitherDateGivesTheSameNight(double hours) throws IOException {
    Campaign book = Books.trap("zone-time");
    night(book).getObservations().stream()
        .filter(row -> row.getTime() != null)
        .forEach(row -> Books.shift(row, 3600 * (hours - 2)));
    set(book, night(book), "utc_offset_h", String.valueOf(hours));
    set(book, night(book), "date_is", "evening");
    assertEquals(AZIMUTH, azimuth(clean(book)), TENTH);
    set(book, night(book), "date_is", "reading");
    night(book).setDate(hours >= 4 ? "2021-10-11" : "2021-10-10");
    assertEquals(AZIMUTH, azimuth(clean(book)), TENTH);
    Books.assertHolds(
        clean(book).nights().get(0).span().toString(), "2021-10-10 20:01 to ", " UTC");
  }

  @Test
  void aTimestampThatNamesItsZoneKeepsIt() throws IOException {
    Campaign book = Books.trap("zone-time");
    List<Observation> timed =
        night(book).getObservations().stream().filter(row -> row.getTime() != null).toList();
    timed.get(0).setTime("2021-10-10T" + timed.get(0).getTime() + "+02:00");
    timed.get(1).setTime("10/10/21 " + timed.get(1).getTime().replaceFirst("^22", "10") + " PM");
    assertEquals(AZIMUTH, azimuth(clean(book)), TENTH);
  }

  @Test
  void settingsGiveTheDefaultsAndARowOverridesThem() throws IOException {
    Campaign book = Books.trap("archive-conventions");
    var reader = new SnapshotReader(Books.METHODS);
    Map.of("day_starts", "noon", "calendar", "julian", "clock", "mean")
        .forEach(
            (column, text) -> {
              set(book, night(book), column, "");
              Books.set(book, column, text);
            });
    set(book, book.getStations().get(0), "prime_meridian", "");
    Books.set(book, "prime_meridian", "17 40 W");
    assertEquals(AZIMUTH, azimuth(clean(book)), TENTH);
    int day = reader.read(book).nights().get(0).day();
    Books.set(book, "calendar", "gregorian");
    assertEquals(day - 13, reader.read(book).nights().get(0).day());
    set(book, night(book), "calendar", "Julian");
    assertEquals(AZIMUTH, azimuth(clean(book)), TENTH);
  }

  /** The reform, the leap days that our calendar lacks, and the October Revolution. */
  @ParameterizedTest
  @CsvSource({
    "1582-10-05, 1582-10-15",
    "1800-02-29, 1800-03-12",
    "17.II.1900, 1900-03-01",
    "29.02.1900, 1900-03-13",
    "1917 Oct. 25, 1917-11-07"
  })
  void julianDatesHaveTheirOwnLeapDays(String julian, LocalDate ours) {
    assertEquals(ours, Dates.parseJulian(julian));
  }

  @ParameterizedTest
  @CsvSource({
    "temperature_reaumur, 6.4, pressure_mmhg, 619.55",
    "temperature_c, 8, pressure_sea_level_hpa, 1014.4"
  })
  void weatherInOtherUnits(String temperature, String degrees, String pressure, String value)
      throws IOException {
    Campaign book = Books.trap("other-units");
    Map.of("temperature_f", "", "pressure_inhg", "", temperature, degrees, pressure, value)
        .forEach((column, text) -> set(book, night(book), column, text));
    Weather weather = clean(book).nights().get(0).input().weather();
    assertEquals(8, weather.temperature(), 1e-9);
    assertEquals(826, weather.pressure(), 0.1);
  }

  @Test
  void aBubbleScaleNumberedFromOneEndRunsBothWays() throws IOException {
    Campaign book = Books.trap("raw-readings");
    set(book, book.getInstruments().get(0), "bubble_middle", "30");
    for (Observation row : night(book).getObservations()) {
      int way = row.getFace().equals("I") ? 1 : -1;
      set(
          book,
          row,
          "bubble_a",
          String.valueOf(30 + way * Numbers.parse(Cells.extra(row, "bubble_a"))));
      set(
          book,
          row,
          "bubble_b",
          String.valueOf(30 - way * Numbers.parse(Cells.extra(row, "bubble_b"))));
      row.setFace(way > 0 ? "W" : "e");
    }
    assertEquals(7.465222, Books.value(clean(book), "station", "Hill", "longitude"), TENTH / 10);
  }

  @Test
  void aRawReadingWithoutItsConstantIsNoQuietZero() throws IOException {
    Campaign book = Books.trap("raw-readings");
    set(book, book.getInstruments().get(0), "level_division_arcsec", "");
    Results results = Books.reduce(book);
    assertEquals(List.of(FaultCode.CELL_BLANK), Books.codes(results, Fault.Severity.ERROR));
    Books.assertSays(
        results.faults(), Fault.Severity.ERROR, "observations.csv:2:7", "level_division_arcsec");
    assertTrue(results.sets().noneMatch(SetResult::isSolved));
  }

  @Test
  void aUsersColumnOfALaterNameBreaksNothing() throws IOException {
    Campaign book = Books.trap("zone-time");
    set(book, night(book), "calendar", "week 40");
    set(book, night(book), "temperature_f", "46");
    set(book, book.getStations().get(0), "height_ft", "unknown");
    set(book, book.getStations().get(0), "latitude_dms", "46 52 37.5");
    set(book, book.getStars().get(0), "magnitude", "2.0 var");
    Path file = folder.resolve("old.campaign");
    Books.save(book, file);
    Books.assertHolds(Files.readString(file), "formatVersion=\"1\"");
    Results results = Books.reduce(CampaignFile.load(file));
    assertEquals(AZIMUTH, azimuth(results), TENTH);
    assertEquals(List.of(), Books.codes(results, Fault.Severity.ERROR));
    assertEquals(
        Set.of("calendar", "height_ft", "magnitude"),
        results.faults().stream()
            .filter(fault -> !fault.isNote())
            .map(Fault::column)
            .collect(Collectors.toSet()));
  }

  @Test
  void blankFacesInAnOrderThatTellsNothingAreRefused() throws IOException {
    Campaign book = Books.trap("faces-not-written");
    night(book).getObservations().move(1, 2);
    Results results = Books.reduce(book);
    Books.assertSays(results.faults(), Fault.Severity.ERROR, "set n1/1", "180° off");
    assertEquals(AZIMUTH, azimuth(results), TENTH);
  }

  @Test
  void aSetWithBlankFacesMayBeginInFaceTwo() throws IOException {
    Campaign book = Books.trap("faces-not-written");
    night(book).getObservations().move(4, 6);
    night(book).getObservations().move(5, 7);
    Results results = clean(book);
    assertEquals(AZIMUTH, azimuth(results), TENTH);
    assertEquals(0, results.nights().get(0).fit().ratio(), 0.01);
  }

  @Test
  void aPlannedNightIsPlainInABookWithConventions() {
    Campaign book = BookEditor.newCampaign("programme");
    Map.of("utc_offset_h", "2", "calendar", "julian", "prime_meridian", "Ferro")
        .forEach((setting, text) -> Books.set(book, setting, text));
    PlannedNight.add(Books.plan("doellen", 47, Clocks.UTC, 1), Books.editor(book));
    assertEquals(
        7.5,
        Books.value(clean(Books.simulate(book, 1, 0)), "station", "S", "longitude"),
        TENTH / 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "temp_f | temperature_f. Rename it",
        "temperature_fahrenheit | temperature_f. Rename it",
        "pressure_mbar | pressure_hpa. Rename it",
        "temperature_k | or convert them",
        "pressure_kpa | pressure_mmhg (mmHg)",
        "collimation | collimation_s (s)",
        "dut1_ms | dut1_s (s). Name it for the unit"
      })
  void adviceNeverChangesAUnit(String column, String advice) throws IOException {
    Campaign book = Books.trap("zone-time");
    set(book, night(book), column, "1");
    Books.assertHolds(Books.reduce(book).faults().toString(), advice);
  }

  @Test
  void aBookMapsItsOwnNames() throws IOException {
    Books.write(
        folder,
        "Orte",
        "Ort;Breite;Länge\nZürich;47 22 38,5;8 33 04\n",
        "Naechte",
        "Nacht;Ort;Datum;Uhr\nN1;Zürich;30.VIII.1927;Sternzeit\n",
        "Zeiten",
        "Nacht;Satz;Art;Stern;Zeit;Ablage;Neigung;AR;Dekl\nN1;1;Döllen;Polaris;21:21:00;-0,826;0,009;1:36:05,92;88 54 40,18\nN1;1;Döllen;1 Peg;21:21:34,732;0;0,009;21:18:44,802;19 29 41,70\n");
    assertEquals(
        List.of(9, 4, 3),
        BookFiles.read(folder, List.of()).tables().stream()
            .map(table -> table.header().size())
            .sorted(Comparator.reverseOrder())
            .toList());
    Books.assertSays(Books.read(folder).faults(), Fault.Severity.ERROR, "mapping");
    Mapping mapping = Mapping.NONE.with("Naechte", "Uhr", "sternzeit", "sidereal");
    for (String table :
        List.of(
            "Orte =stations Ort=station Breite=latitude Länge=longitude",
            "Naechte =nights Nacht=night Ort=station Datum=date Uhr=clock",
            "Zeiten =observations Nacht=night Satz=set Art=method Stern=star Zeit=time Ablage=offset_s Neigung=level_s AR=ra Dekl=dec")) {
      String[] words = table.split(" ");
      for (int i = 1; i < words.length; i++) {
        mapping = mapping.with(words[0], words[i].split("=")[0], "", words[i].split("=")[1]);
      }
    }
    Books.outputs().book(Mapping.file(folder), mapping::writeTo);
    assertEquals(List.of(), Books.read(folder).faults());
    assertEquals(
        Books.value(
            Books.reduce(Books.campaign("zurich-1927")), "night", "1927-08-30", "clock_correction"),
        Books.value(Books.reduce(folder), "night", "N1", "clock_correction"),
        0.03);
    Files.writeString(folder.resolve("Orte.csv"), "Ort;Breite;Länge\nZürich;47 62;8\n");
    Books.assertSays(Books.reduce(folder).faults(), Fault.Severity.ERROR, "Orte.csv:2:2");
  }
}
