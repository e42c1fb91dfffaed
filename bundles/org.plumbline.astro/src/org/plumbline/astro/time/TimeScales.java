package org.plumbline.astro.time;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.plumbline.astro.data.BuiltInTables;
import org.plumbline.core.notation.Days;

/** TAI − UTC from 1961, and ΔT before. Before 1961 a "UTC" reading counts as universal time. */
public final class TimeScales {
  public static final int FIRST_UTC_DAY = 37300;

  private static final double TT_MINUS_TAI = 32.184;
  private static final double[][] DELTA_T = BuiltInTables.numbers("delta-t.txt");

  /** Rows of first day, TAI − UTC on that day (s), and its rate (s a day). */
  private final double[][] steps;

  private TimeScales(double[][] steps) {
    this.steps = steps;
  }

  public static TimeScales builtIn() {
    return new TimeScales(BuiltInTables.numbers("tai-utc.txt"));
  }

  /** Adds those leap seconds, as TAI − UTC by first day, that come after the known ones. */
  public TimeScales with(SortedMap<Integer, Double> leaps) {
    Stream<double[]> later =
        leaps.tailMap(lastStep() + 1).entrySet().stream()
            .map(leap -> new double[] {leap.getKey(), leap.getValue(), 0});
    return new TimeScales(Stream.concat(Arrays.stream(steps), later).toArray(double[][]::new));
  }

  /** The first day after the last known leap second. */
  public int lastStep() {
    return (int) steps[steps.length - 1][0];
  }

  /** TAI − UTC in seconds. The seconds run on through a leap second at the end of the day. */
  public double taiMinusUtc(int day, double seconds) {
    int row = steps.length - 1;
    while (row >= 0 && steps[row][0] > day) {
      row--;
    }
    return row < 0
        ? deltaT(day) - TT_MINUS_TAI
        : steps[row][1] + steps[row][2] * (day - steps[row][0] + seconds / Days.SECONDS);
  }

  /** The length of a UTC day in its own seconds: 86401 with a leap second. */
  public double lengthOf(int day) {
    return day < FIRST_UTC_DAY
        ? Days.SECONDS
        : Days.SECONDS + taiMinusUtc(day + 1, 0) - taiMinusUtc(day, Days.SECONDS);
  }

  /** Terrestrial Time in days from J2000. */
  public double terrestrialTime(int day, double seconds) {
    return day - Days.J2000 + (seconds + taiMinusUtc(day, seconds) + TT_MINUS_TAI) / Days.SECONDS;
  }

  /** TT − UT1 in seconds, held before 1657. Star places need it to some seconds only. */
  private static double deltaT(int day) {
    int row = 0;
    while (row < DELTA_T.length - 2 && DELTA_T[row + 1][0] < day) {
      row++;
    }
    double share = Math.max(0, (day - DELTA_T[row][0]) / (DELTA_T[row + 1][0] - DELTA_T[row][0]));
    return DELTA_T[row][1] + share * (DELTA_T[row + 1][1] - DELTA_T[row][1]);
  }
}
