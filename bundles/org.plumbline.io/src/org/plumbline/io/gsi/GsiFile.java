package org.plumbline.io.gsi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.core.notation.Words;

/** Reads the circle readings of a Leica GSI-8 or GSI-16 file. */
public final class GsiFile {
  /**
   * One measurement block.
   *
   * @param place file and line
   * @param direction word 21 in degrees, or NaN
   * @param zenith word 22 in degrees, or NaN
   * @param fault place, cause and remedy if a word is bad, else empty; the point is empty if it is
   *     not known
   * @param pointing whether the line has a circle's word, good or bad, and so was a measurement
   */
  public record Reading(
      String place,
      String point,
      double direction,
      double zenith,
      String fault,
      boolean pointing) {}

  private static final Pattern CIRCLE_WORD = Pattern.compile("(?:^\\*?| )2[12].{4}[-+]");

  /** A code block, or a point with coordinates (words 81 to 88) where its readings would be. */
  private static final Pattern OTHER_BLOCK = Pattern.compile("\\*?(?:41|11\\S+ +8[1-8]\\.)");

  /** After so many bad lines with no good one, the file is of another kind. */
  private static final int MOST_FAULTS = 100;

  private GsiFile() {}

  /**
   * The blocks that hold a circle reading. Code blocks and coordinates are passed over.
   *
   * @throws IOException if every such block is bad
   */
  public static List<Reading> parse(String file, Iterator<String> lines) throws IOException {
    return unlessAllBad(blocks(file, lines));
  }

  /** The same for one file among several, whose few blocks may all be bad. */
  static List<Reading> blocks(String file, Iterator<String> lines) throws IOException {
    var readings = new ArrayList<Reading>();
    boolean good = false;
    for (int number = 1; lines.hasNext() && (good || readings.size() < MOST_FAULTS); number++) {
      String line = Words.trim(lines.next());
      Optional<Reading> reading =
          line.isEmpty() ? Optional.empty() : block(file + ":" + number, line);
      reading.ifPresent(readings::add);
      good |= reading.filter(one -> one.fault().isEmpty()).isPresent();
    }
    return readings.size() < MOST_FAULTS ? readings : unlessAllBad(readings);
  }

  static List<Reading> unlessAllBad(List<Reading> readings) throws IOException {
    if (!readings.isEmpty() && readings.stream().noneMatch(one -> one.fault().isEmpty())) {
      throw new IOException(
          readings.stream().map(Reading::fault).collect(Collectors.joining("\n")));
    }
    return readings;
  }

  private static Optional<Reading> block(String place, String line) {
    int start = line.startsWith("*") ? 1 : 0;
    int length = start == 1 ? 23 : 15;
    String point = "";
    double direction = Double.NaN;
    double zenith = Double.NaN;
    boolean pointing = CIRCLE_WORD.matcher(line).find();
    try {
      for (int at = start; at < line.length() || at == start; at += length + 1) {
        String where = place + ":" + (at + 1);
        String word = word(line, at, length, where);
        if (word.startsWith("11")) {
          point = pointName(word.substring(7));
        } else if (word.startsWith("21")) {
          direction = degrees(word, where);
        } else if (word.startsWith("22")) {
          zenith = degrees(word, where);
        }
      }
    } catch (IOException e) {
      // A block of another kind has no event, and so must not count among its point's readings.
      boolean other = !pointing && OTHER_BLOCK.matcher(line).lookingAt();
      return Optional.of(
          new Reading(place, other ? "" : point, Double.NaN, Double.NaN, e.getMessage(), pointing));
    }
    if (!pointing) {
      return Optional.empty();
    }
    String fault = "";
    if (Double.isNaN(direction) && Double.isNaN(zenith)) {
      fault = place + ":1: the instrument measured neither circle. Remove the line and its event.";
    } else if (point.isEmpty()) {
      fault =
          place
              + ":1: the readings have no point number (word 11). Export the file with point numbers.";
    }
    return Optional.of(new Reading(place, point, direction, zenith, fault, true));
  }

  private static String word(String line, int at, int length, String where) throws IOException {
    if (at + length > line.length()
        || !Character.isDigit(line.charAt(at))
        || !Character.isDigit(line.charAt(at + 1))
        || "+-".indexOf(line.charAt(at + 6)) < 0
        || at + length < line.length() && line.charAt(at + length) != ' ') {
      throw new IOException(
          where
              + ": this is not a whole GSI word; the file may be truncated. Export it again from the instrument.");
    }
    return line.substring(at, at + length);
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
              // Instruments round up to 60.0″ without carrying it.
              value % 100_000 > 60_000 || value % 1000 > 600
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
