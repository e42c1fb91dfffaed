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
 */
public record ClockReading(int day, double seconds) {
  public static final int UNDATED = Integer.MIN_VALUE;

  private static final Pattern ZONE = Pattern.compile("(.*\\d) ?([-+−])(\\d\\d):?(\\d\\d)?");

  public boolean isDated() {
    return day != UNDATED;
  }

  /** Reads h:m:s, or an ISO 8601 timestamp, which a zone offset turns into UTC. */
  public static ClockReading parse(String text) {
    String reading = Words.trim(text);
    if (reading.length() < 12
        || reading.charAt(4) != '-'
        || reading.charAt(7) != '-'
        || "Tt ".indexOf(reading.charAt(10)) < 0) {
      return new ClockReading(UNDATED, Sexagesimal.secondsOfDay(reading));
    }
    int day = Days.of(date(reading.substring(0, 10)));
    String time = reading.substring(11);
    if (time.endsWith("Z") || time.endsWith("z") || time.endsWith("UTC")) {
      return new ClockReading(
          day,
          Sexagesimal.secondsOfDay(
              time.substring(0, time.length() - (time.endsWith("C") ? 3 : 1))));
    }
    Matcher zone = ZONE.matcher(time);
    if (!zone.matches()) {
      return new ClockReading(day, Sexagesimal.secondsOfDay(time));
    }
    int minutes =
        60 * Integer.parseInt(zone.group(3))
            + Integer.parseInt(Objects.requireNonNullElse(zone.group(4), "0"));
    double local = Sexagesimal.secondsOfDay(zone.group(1));
    if (minutes > 14 * 60 || local >= Days.SECONDS && minutes != 0) {
      throw new NotationException(
          text, "has an impossible time or zone.", "Write it in UTC, ending in Z.");
    }
    double seconds = local - (zone.group(2).equals("+") ? 60 : -60) * minutes;
    int carry = minutes == 0 ? 0 : (int) Math.floor(seconds / Days.SECONDS);
    return new ClockReading(day + carry, seconds - carry * Days.SECONDS);
  }

  /** Timestamps come by the million, so the usual form avoids the patterns of {@link Dates}. */
  private static LocalDate date(String text) {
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
