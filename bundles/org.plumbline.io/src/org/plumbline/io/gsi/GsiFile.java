package org.plumbline.io.gsi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.plumbline.core.notation.Words;

/** Reads the circle readings of a Leica GSI-8 or GSI-16 file. */
public final class GsiFile {
  /**
   * One measurement block.
   *
   * @param place file and line
   * @param direction word 21 in degrees, or NaN
   * @param zenith word 22 in degrees, or NaN
   */
  public record Reading(String place, String point, double direction, double zenith) {}

  private GsiFile() {}

  /** The blocks that hold a circle reading. Code blocks and coordinates are passed over. */
  public static List<Reading> parse(String file, Iterator<String> lines) throws IOException {
    var readings = new ArrayList<Reading>();
    var faults = new ArrayList<String>();
    for (int number = 1; lines.hasNext() && faults.size() < 100; number++) {
      String line = Words.trim(lines.next());
      try {
        if (!line.isEmpty()) {
          block(file + ":" + number, line).ifPresent(readings::add);
        }
      } catch (IOException e) {
        faults.add(e.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new IOException(String.join("\n", faults));
    }
    return readings;
  }

  /** A word has 2 characters of index, 4 of information, a sign, and 8 or 16 of data. */
  private static Optional<Reading> block(String place, String line) throws IOException {
    int start = line.startsWith("*") ? 1 : 0;
    int length = start == 1 ? 23 : 15;
    String point = null;
    double direction = Double.NaN;
    double zenith = Double.NaN;
    for (int at = start; at < line.length() || at == start; at += length + 1) {
      String where = place + ":" + (at + 1);
      if (at + length > line.length()
          || "+-".indexOf(line.charAt(at + 6)) < 0
          || at + length < line.length() && line.charAt(at + length) != ' ') {
        throw new IOException(
            where
                + ": this is not a whole GSI word; the file may be truncated. Export it again from the instrument.");
      }
      String word = line.substring(at, at + length);
      if (word.startsWith("11")) {
        point = pointName(word.substring(7));
      } else if (word.startsWith("21")) {
        direction = degrees(word, where);
      } else if (word.startsWith("22")) {
        zenith = degrees(word, where);
      }
    }
    if (Double.isNaN(direction) && Double.isNaN(zenith)) {
      return Optional.empty();
    }
    if (point == null) {
      throw new IOException(
          place
              + ":1: the readings have no point number (word 11). Export the file with point numbers.");
    }
    return Optional.of(new Reading(place, point, direction, zenith));
  }

  /** Without the zeros that pad it. */
  static String pointName(String text) {
    return Words.trim(text).replaceFirst("^0+(?=.)", "");
  }

  private static double degrees(String word, String where) throws IOException {
    String digits = word.substring(7);
    if (digits.matches("[0 ]*-+")) {
      // The instrument writes dashes for a value that it did not measure.
      return Double.NaN;
    }
    long value = digits.matches("[0-9]+") ? Long.parseLong(digits) : -1;
    double degrees =
        switch (word.charAt(5)) {
          case '2' -> value / 1e5 * 0.9;
          case '3' -> value / 1e5;
          case '4' ->
              value / 1000 % 100 >= 60 || value % 1000 >= 600
                  ? -1
                  : value / 100_000 + value / 1000 % 100 / 60.0 + value % 1000 / 36000.0;
          case '5' -> value / 1e4 * 360 / 6400;
          default ->
              throw new IOException(
                  where
                      + ": "
                      + word
                      + " has no unit of angle. Export the file in gon, degrees or mil.");
        };
    if (degrees < 0 || degrees > 360) {
      throw new IOException(
          where
              + ": "
              + word
              + " is not an angle in its unit. Export the file again from the instrument.");
    }
    return word.charAt(6) == '-' ? -degrees : degrees;
  }
}
