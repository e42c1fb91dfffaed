package org.plumbline.core.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.fixtures.Books;
import org.plumbline.model.book.Fields;

class NotationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "47 22 38.5",
        "47:22:38,5",
        "47°22'38.5\"",
        "47°22′38″5",
        "47d22m38.5s",
        "47° 22′ 38.5″ N",
        "N 47 22 38.5",
        "+47 22 38.5",
        "47°22'38.5''",
        "47°22′38″.5",
        "47.377361111111",
        "47 22.641666667",
        "47\u00a022\u00a038.5n"
      })
  void readsEveryFormOfALatitude(String text) {
    assertEquals(47 + 22 / 60.0 + 38.5 / 3600, Fields.LATITUDE.number(text), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0 30 00",
        "−0 30 00",
        "0 30 00 S",
        "0°30′00″S",
        "0d30m00sS",
        "0d30m00S",
        "s 0:30",
        "-0,5",
        "-5e-1"
      })
  void keepsTheSignBelowOneDegree(String text) {
    assertEquals(-0.5, Fields.LATITUDE.number(text), 1e-12);
  }

  @Test
  void readsLongitudes() {
    assertEquals(-(12 / 60.0 + 34 / 3600.0), Fields.LONGITUDE.number("0 12 34 W"), 1e-12);
    assertEquals(15 * (1 + 5 / 60.0 + 21.39 / 3600), Fields.LONGITUDE.number("1h05m21.39s"), 1e-12);
    assertEquals(8.5, Fields.LONGITUDE.number("8.5E"), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "47 61 00",
        "47 22 60",
        "95",
        "NaN",
        "Infinity",
        "47 22 38 5",
        "47.5 22",
        "-47 22 S",
        "47 22 E",
        "3h10m",
        "47°5",
        "47′22°",
        "47:",
        "",
        "-",
        "1e999",
        "47 -22",
        "47,22,38"
      })
  void refusesWhatIsNoLatitude(String text) {
    assertThrows(NotationException.class, () -> Fields.LATITUDE.number(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "21:21:34.732",
        "21h21m34.732s",
        "21h21m34s732",
        "21 21 34,732",
        "21h 21m 34s.732"
      })
  void readsEveryFormOfATime(String text) {
    assertEquals(76894.732, ClockReading.parse(text).seconds(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "21.5",
        "24:00:00",
        "12:60:00",
        "12:00:60",
        "-1:00:00",
        "21°21′",
        "2026-02-30T01:00:00Z",
        "1.:00:00"
      })
  void refusesWhatIsNoTime(String text) {
    assertThrows(NotationException.class, () -> ClockReading.parse(text));
  }

  @Test
  void aZoneOffsetMayChangeTheDay() {
    assertEquals(
        ClockReading.parse("2026-09-13T23:30:00Z"),
        ClockReading.parse("2026-09-14 01:30:00+02:00"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1927-08-30",
        "30.08.1927",
        "30 Aug 1927",
        "30. August 1927",
        "Aug 30, 1927",
        "30/08/1927",
        "8/30/1927",
        "1927/08/30",
        "30-Aug-1927"
      })
  void readsEveryFormOfADate(String text) {
    assertEquals(LocalDate.of(1927, 8, 30), Dates.parse(text));
  }

  @Test
  void anAmbiguousDateNeedsItsColumn() {
    assertThrows(NotationException.class, () -> Dates.parse("03/04/1927"));
    assertEquals(
        "1927-04-03", Dates.settle(Stream.of("03/04/1927", "13/04/1927")).apply("03/04/1927"));
    assertEquals(
        "1927-03-04", Dates.settle(Stream.of("03/04/1927", "04/13/1927")).apply("03/04/1927"));
    assertEquals(
        "03/04/1927",
        Dates.settle(Stream.of("03/04/1927", "13/04/1927", "04/13/1927")).apply("03/04/1927"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "1f", "0x10", "1,849.8", "1 849", "--1", ".", "1e999", "12″"})
  void refusesWhatIsNoNumber(String text) {
    assertThrows(NotationException.class, () -> Numbers.parse(text));
  }

  @Test
  void printingCarriesAndKeepsTheSign() {
    assertEquals("1:00:00.0", Print.clock(3599.96, 1));
    assertEquals("0:00:00.0", Print.clock(86399.96, 1));
    assertEquals("-1°00′00.0″", Print.degrees(-0.99999999, 1));
    assertEquals("-0°00′00.0″", Print.degrees(-1e-9, 1));
    assertEquals("0°00′00″", Print.azimuth(359.99999, 0));
    assertEquals("2000-01-02T00:00:00.00Z", Print.timestamp(51544, 86399.999, 2));
  }

  @Test
  void whatIsPrintedReadsBack() {
    var random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double degrees = (random.nextDouble() - 0.5) * (i % 2 == 0 ? 180 : 2);
      int decimals = random.nextInt(6);
      double half = 0.5001 * Math.pow(10, -decimals);
      assertEquals(degrees, Fields.LATITUDE.number(Print.degrees(degrees, decimals)), half / 3600);
      assertEquals(degrees, Fields.LATITUDE.number(Print.spaced(degrees, decimals)), half / 3600);
      assertEquals(degrees, Numbers.parse(Print.exact(degrees)));
      double seconds = random.nextDouble() * 86399;
      assertEquals(
          seconds, ClockReading.parse(Print.timestamp(50000, seconds, decimals)).seconds(), half);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Polaris",
        "POLARIS",
        "alpha UMi",
        "α UMi",
        "αUMi",
        "alf UMi",
        "Alp umi",
        "alpha Ursae Minoris",
        " alpha  UMi "
      })
  void findsThePoleStarByAnyName(String name) {
    assertEquals("alpha UMi", Books.DATA.catalogue().find(name).orElseThrow().name());
  }

  @ParameterizedTest
  @CsvSource({
    "1 Peg,1 Peg",
    "1peg,1 Peg",
    "π² Peg,pi Peg",
    "pi2 Peg,pi Peg",
    "mu.01 Sco,mu1 Sco",
    "Menkar,alpha Cet",
    "HR 4609,HR 4609",
    "omi And,omicron And",
    "ω And,omega And"
  })
  void findsOtherStars(String name, String designation) {
    assertEquals(designation, Books.DATA.catalogue().find(name).orElseThrow().name());
  }

  @Test
  void aNameThatFitsTwoStarsFindsNeither() {
    assertEquals(Optional.empty(), Books.DATA.catalogue().find("mu Sco"));
    Books.assertHolds(Books.DATA.catalogue().unknown("mu Sco"), "mu1 Sco", "mu2 Sco");
  }
}
