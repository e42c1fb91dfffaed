package org.plumbline.core.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Angles, dates and times as surveyors, archives and spreadsheets write them. */
class OtherNotationsTest {
  @ParameterizedTest
  @CsvSource({
    "10-05-53.30, 10.098138889",
    "-0-30-00, -0.5",
    "W 104-59-25, -104.990277778",
    "1e-5, 0.00001",
    "008.55, 8.55"
  })
  void hyphensSetThePartsApart(String text, double degrees) {
    assertEquals(degrees, Sexagesimal.degrees(text, "EW", true), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0000312W",
        "0083304",
        "0003W",
        "10-",
        "10--05",
        "10 -05",
        "2021-10-10-1",
        "10-61-00"
      })
  void whatCouldBeMisreadIsRefused(String text) {
    assertThrows(NotationException.class, () -> Sexagesimal.degrees(text, "EW", true));
  }

  @ParameterizedTest
  @CsvSource({
    "47.22385, 47.377361111",
    "47.2, 47.333333333",
    "47, 47",
    "'-0,3', -0.5",
    "33.5630 S, -33.941666667",
    "47 22 38.5, 47.377361111"
  })
  void packedAngles(String text, double degrees) {
    assertEquals(degrees, Packed.degrees(text, "NS"), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"47.6", "47.2260", "47.22E", "472238", "1e-4", "-47.2 S"})
  void whatIsNotPackedIsRefused(String text) {
    assertThrows(NotationException.class, () -> Packed.degrees(text, "NS"));
  }

  @Test
  void anyAngleComesBackFromItsPackedForm() {
    var random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      int[] parts = {random.nextInt(360), random.nextInt(60), random.nextInt(60_000)};
      String text =
          String.format(Locale.ROOT, "%d.%02d%05d", parts[0], parts[1], parts[2])
              .replaceFirst("0+$", "");
      double degrees = parts[0] + parts[1] / 60.0 + parts[2] / 3.6e6;
      assertEquals(degrees, Packed.degrees(text, ""), 1e-11, text);
      assertEquals(-degrees, Packed.unpack(-Numbers.parse(text)), 1e-11, text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "30.VIII.1927",
        "30. VIII. 1927",
        "30 viii 1927",
        "1927 Aug. 30",
        "1927, August 30.",
        "1927 VIII 30",
        "8/30/1927 12:00:00 AM",
        "30.08.1927 00:00"
      })
  void datesOfArchivesAndSpreadsheets(String text) {
    assertEquals(LocalDate.of(1927, 8, 30), Dates.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "03.04.2021 20:01:38,5",
        "4/3/2021 8:01:38.5 PM",
        "03/04/2021 20:01:38.5",
        "2021/04/03 20:01:38.5",
        "4/3/21, 8:01:38.5\u202fp.m.",
        "3 Apr 2021 20:01:38.5",
        "2021-04-03 08:01:38.5 PM",
        "3.IV.2021 20h01m38.5s"
      })
  void timestampsOfSpreadsheets(String text) {
    assertEquals(
        new ClockReading(Days.of(LocalDate.of(2021, 4, 3)), 72098.5),
        ClockReading.parse(text, LocalDate.of(2021, 4, 2)));
  }

  @ParameterizedTest
  @CsvSource({
    "12:10:00 AM, 600",
    "12:10:00 PM, 43800",
    "1:00:00 am, 3600",
    "11:59:59.5 PM, 86399.5"
  })
  void halfDays(String text, double seconds) {
    assertEquals(seconds, ClockReading.parse(text).seconds());
  }

  @ParameterizedTest
  @ValueSource(strings = {"03/04/2021 20:01:38", "13:00:00 PM", "4/3/21 8:01:38"})
  void aTimestampThatNothingSettlesIsRefused(String text) {
    assertThrows(NotationException.class, () -> ClockReading.parse(text, LocalDate.of(2021, 8, 2)));
  }
}
