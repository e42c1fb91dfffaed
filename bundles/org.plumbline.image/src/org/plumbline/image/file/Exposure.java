package org.plumbline.image.file;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Map;

/**
 * When a FITS image was taken.
 *
 * @param middle DATE-OBS + EXPTIME / 2
 * @param scale TIMESYS in capitals; the empty string if the header has none
 * @param wholeSecond whether the start is written without decimals, and so may be cut off
 */
public record Exposure(LocalDateTime middle, String scale, boolean wholeSecond) {
  private static final DateTimeFormatter STAMP =
      new DateTimeFormatterBuilder()
          .appendPattern("uuuu-MM-dd'T'HH:mm:ss")
          .optionalStart()
          .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  /** Seconds; a longer one is in other units, or damaged. */
  private static final double LONGEST = 3600;

  /**
   * Reads the keywords.
   *
   * @throws IOException with the cause, if they do not tell
   */
  public static Exposure of(Map<String, String> cards) throws IOException {
    String start = cards.getOrDefault("DATE-OBS", "");
    if (start.isEmpty()) {
      throw new IOException("The file has no DATE-OBS.");
    }
    var header = new FitsHeader(cards);
    double seconds = header.number("EXPTIME", header.number("EXPOSURE", Double.NaN));
    if (!(seconds >= 0 && seconds <= LONGEST)) {
      throw new IOException("The file has no EXPTIME of 0 to 3600 s.");
    }
    String stamp = start.contains(":") ? start : start + "T" + cards.getOrDefault("TIME-OBS", "");
    try {
      var begin = LocalDateTime.parse(stamp.replace(' ', 'T').replaceFirst("Z$", ""), STAMP);
      return new Exposure(
          begin.plusNanos(Math.round(seconds * 5e8)),
          cards.getOrDefault("TIMESYS", stamp.endsWith("Z") ? "UTC" : "").toUpperCase(Locale.ROOT),
          !stamp.contains("."));
    } catch (DateTimeParseException e) {
      throw new IOException("The file's DATE-OBS is not a date with a time to the second.", e);
    }
  }
}
