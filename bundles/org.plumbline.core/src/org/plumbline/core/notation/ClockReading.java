package org.plumbline.core.notation;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A clock reading.
 *
 * @param day the Modified Julian Date if the reading is a full timestamp, else {@link #UNDATED}
 * @param seconds since 0h; 86400 and more within a leap second
 * @param zoned whether it named its zone, and so is UTC now, whatever zone its clock keeps
 */
public record ClockReading(int day, double seconds, boolean zoned) {
  public static final int UNDATED = Integer.MIN_VALUE;

  private static final Pattern ZONE = Pattern.compile("(.*:.*\\d) ?([-+−])(\\d\\d):?(\\d\\d)?");
  private static final Pattern DATED =
      Pattern.compile("(?U)(.{5,}?\\d),?[\\sTt]\\s*(\\d{1,2}[:h].*)");
  private static final Pattern HALF_DAY = Pattern.compile("(?iU)(.*\\d)\\s*([ap])\\.?\\s?m\\.?");
  private static final double HOUR = 3600;

  /** "1/2/27 3:04" is the shortest timestamp; "21:21:34.7321" is longer and has its colon first. */
  private static final int SHORTEST_STAMP = 11;

  public ClockReading(int day, double seconds) {
    this(day, seconds, false);
  }

  public boolean isDated() {
    return day != UNDATED;
  }

  /** So many seconds later, through 0h. */
  public ClockReading plus(double shift) {
    int days = (int) Math.floor((seconds + shift) / Days.SECONDS);
    return new ClockReading(
        isDated() ? day + days : day, seconds + shift - days * Days.SECONDS, zoned);
  }

  /** Reads h:m:s, with AM or PM or without, and with a date before it or without. */
  public static ClockReading parse(String text) {
    return parse(text, null);
  }

  /** The same, with a day that settles the order of a date like 03/04/27; it may be null. */
  public static ClockReading parse(String text, LocalDate near) {
    String reading = Words.trim(text);
    if (reading.length() >= SHORTEST_STAMP && reading.charAt(2) != ':') {
      // Timestamps come by the million, so the usual form avoids patterns.
      if (reading.length() > SHORTEST_STAMP
          && reading.charAt(4) == '-'
          && reading.charAt(7) == '-'
          && "Tt ".indexOf(reading.charAt(10)) >= 0) {
        return dated(text, isoDate(reading.substring(0, 10)), reading.substring(11));
      }
      Matcher stamp = DATED.matcher(reading);
      if (stamp.matches()) {
        return dated(text, Dates.parseNear(stamp.group(1), near), stamp.group(2));
      }
    }
    return new ClockReading(UNDATED, secondsOfDay(reading));
  }

  private static ClockReading dated(String text, LocalDate date, String time) {
    int day = Days.of(date);
    if (time.endsWith("Z") || time.endsWith("z") || time.endsWith("UTC")) {
      return new ClockReading(
          day,
          secondsOfDay(Words.trim(time.substring(0, time.length() - (time.endsWith("C") ? 3 : 1)))),
          true);
    }
    Matcher zone = ZONE.matcher(time);
    if (!zone.matches()) {
      return new ClockReading(day, secondsOfDay(time));
    }
    int minutes =
        60 * Integer.parseInt(zone.group(3))
            + Integer.parseInt(Objects.requireNonNullElse(zone.group(4), "0"));
    var local = new ClockReading(day, secondsOfDay(zone.group(1)), true);
    if (minutes > 14 * 60 || local.seconds >= Days.SECONDS && minutes != 0) {
      throw new NotationException(
          text, "has an impossible time or zone.", "Write it in UTC, ending in Z.");
    }
    return minutes == 0 ? local : local.plus((zone.group(2).equals("+") ? -60 : 60) * minutes);
  }

  private static double secondsOfDay(String time) {
    Matcher half =
        time.isEmpty() || Character.isDigit(time.charAt(time.length() - 1))
            ? null
            : HALF_DAY.matcher(time);
    if (half == null || !half.matches()) {
      return Sexagesimal.secondsOfDay(time);
    }
    double seconds = Sexagesimal.secondsOfDay(half.group(1));
    if (seconds >= 13 * HOUR) {
      throw new NotationException(
          time, "has more than 12 hours beside AM or PM.", "Keep one of the two.");
    }
    return seconds % (12 * HOUR) + (half.group(2).equalsIgnoreCase("p") ? 12 * HOUR : 0);
  }

  private static LocalDate isoDate(String text) {
    try {
      return LocalDate.of(
          Integer.parseUnsignedInt(text, 0, 4, 10),
          Integer.parseUnsignedInt(text, 5, 7, 10),
          Integer.parseUnsignedInt(text, 8, 10, 10));
    } catch (NumberFormatException | DateTimeException e) {
      return Dates.parse(text);
    }
  }
}
