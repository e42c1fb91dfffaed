package org.plumbline.core.notation;

import static java.lang.Math.abs;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Angles as calculators pack them, DDD.MMSSsss: 47.22385 is 47°22′38.5″. */
public final class Packed {
  private static final Pattern FORM =
      Pattern.compile("(?i)([NSEW]?\\s*[-+−]?)(\\d{1,3})(?:[.,](\\d*))?\\s*([NSEW]?)");

  /** Of a decimal angle's pairs of digits, this share is below 60 by chance. */
  private static final double CHANCE = 0.6;

  /** Readings have at most nine decimals. */
  private static final long UNITS = 1_000_000_000L;

  private static final long MINUTE = UNITS / 100;
  private static final long SECOND = MINUTE / 100;

  private Packed() {}

  /** In degrees. An angle whose parts are set apart, like 47 22 38.5, is read as it stands. */
  public static double degrees(String text, String letters) {
    Matcher match = FORM.matcher(Words.trim(text));
    if (!match.matches()) {
      if (!Double.isNaN(Numbers.unsigned(text.replaceFirst("^[-+−]", "")))) {
        throw new NotationException(
            text, "is not packed as DDD.MMSS.", "Write 47°22′38.5″ as 47.22385.");
      }
      return Sexagesimal.degrees(text, letters, false);
    }
    String digits = Objects.requireNonNullElse(match.group(3), "") + "00000";
    if (digits.charAt(0) > '5' || digits.charAt(2) > '5') {
      throw new NotationException(
          text,
          "has 60 or more minutes or seconds, so it is not packed as DDD.MMSS.",
          "Check it; decimal degrees belong in the column without _dms.");
    }
    try {
      return Sexagesimal.degrees(
          match.group(1)
              + match.group(2)
              + " "
              + digits.substring(0, 2)
              + " "
              + digits.substring(2, 4)
              + "."
              + digits.substring(4)
              + " "
              + match.group(4),
          letters,
          false);
    } catch (NotationException e) {
      throw new NotationException(
          text,
          "has a sign or letter that does not belong.",
          "Write 47°22′38.5″ south as -47.22385.");
    }
  }

  /** The degrees that a number stands for if it is packed; NaN if it cannot be. */
  public static double unpack(double number) {
    long units = Math.round(abs(number) * UNITS);
    long minutes = units / MINUTE % 100;
    double seconds = (double) (units % MINUTE) / SECOND;
    return minutes < 60 && seconds < 60
        ? Math.copySign(units / UNITS + minutes / 60.0 + seconds / 3600, number)
        : Double.NaN;
  }

  /** The chance that decimal degrees look as packed as these numbers; 1 if one of them does not. */
  public static double chance(double[] numbers) {
    Set<Long> pairs = new HashSet<>();
    for (double number : numbers) {
      if (Double.isNaN(unpack(number))) {
        return 1;
      }
      // Readings on one target repeat their digits, and a round number says nothing.
      long units = Math.round(abs(number) * UNITS) % UNITS;
      pairs.add(-units / MINUTE);
      pairs.add(units % MINUTE < SECOND ? 0 : units / SECOND);
    }
    pairs.remove(0L);
    return Math.pow(CHANCE, pairs.size());
  }
}
