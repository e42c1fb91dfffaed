package org.plumbline.core.notation;

import java.nio.charset.StandardCharsets;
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
  private static final int[] SHORTEST_MONTHS = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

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
        ClockReading plain = plain(reading.getBytes(StandardCharsets.ISO_8859_1));
        return plain != null
            ? plain
            : dated(text, isoDate(reading.substring(0, 10)), reading.substring(11));
      }
      Matcher stamp = DATED.matcher(reading);
      if (stamp.matches()) {
        return dated(text, Dates.parseNear(stamp.group(1), near), stamp.group(2));
      }
    }
    return new ClockReading(UNDATED, secondsOfDay(reading));
  }

  /** Null unless it is YYYY-MM-DDThh:mm:ss with decimals or without, and with Z or without. */
  private static ClockReading plain(byte[] text) {
    boolean zoned = text[text.length - 1] == 'Z';
    int end = text.length - (zoned ? 1 : 0);
    if (end < 19 || end > 30 || text[13] != ':' || text[16] != ':' || end > 19 && text[19] != '.') {
      return null;
    }
    long year = digits(text, 0, 4);
    long month = digits(text, 5, 7);
    long day = digits(text, 8, 10);
    long hours = digits(text, 11, 13);
    long minutes = digits(text, 14, 16);
    long seconds = digits(text, 17, 19);
    long decimals = digits(text, 20, end);
    // A leap day and a leap second take the long way.
    if ((year | hours | minutes | seconds | decimals) < 0
        || month < 1
        || month > 12
        || day < 1
        || day > SHORTEST_MONTHS[(int) month - 1]
        || hours > 23
        || minutes > 59
        || seconds > 59) {
      return null;
    }
    double divisor = 1;
    for (int i = 20; i < end; i++) {
      divisor *= 10;
    }
    return new ClockReading(
        Days.of(LocalDate.of((int) year, (int) month, (int) day)),
        hours * HOUR + minutes * 60 + (seconds * divisor + decimals) / divisor,
        zoned);
  }

  /** −1 unless all are digits. */
  private static long digits(byte[] text, int from, int to) {
    long value = 0;
    for (int i = from; i < to; i++) {
      int digit = text[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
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
