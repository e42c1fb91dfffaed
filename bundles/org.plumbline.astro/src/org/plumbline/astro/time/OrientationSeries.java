package org.plumbline.astro.time;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.astro.data.BuiltInTables;
import org.plumbline.core.notation.Days;

/** One IERS series of polar motion and UT1, interpolated linearly. */
public final class OrientationSeries {
  /**
   * Earth orientation at one time.
   *
   * @param day UTC, as a Modified Julian Date
   * @param x pole coordinate in arcseconds, toward Greenwich
   * @param y the same toward 90° west
   * @param ut1MinusUtc in seconds; NaN where the series has none
   */
  public record Entry(
      double day, double x, double y, double ut1MinusUtc, boolean predicted, Accuracy accuracy) {}

  /**
   * The standard deviations that a file states, in the units of the values; NaN where it states
   * none.
   */
  public record Accuracy(double x, double y, double ut1) {
    public static final Accuracy UNSTATED = new Accuracy(Double.NaN, Double.NaN, Double.NaN);

    Accuracy orWorse(Accuracy other) {
      return new Accuracy(Math.max(x, other.x), Math.max(y, other.y), Math.max(ut1, other.ut1));
    }
  }

  /** C01 has a value every 36.5 days in its first years. */
  private static final double WIDEST_GAP = 40;

  /** Across more days than this, a daily series would lose a millisecond to the tides. */
  private static final double WIDEST_DAILY_GAP = 5;

  private final String name;
  private final List<Entry> entries;

  /** Takes entries in order of time. */
  public OrientationSeries(String name, List<Entry> entries) {
    this.name = name;
    this.entries = List.copyOf(entries);
  }

  public static OrientationSeries builtIn() {
    IntBuffer numbers = ByteBuffer.wrap(BuiltInTables.bytes("c04.bin.gz")).asIntBuffer();
    var entries = new ArrayList<Entry>();
    while (numbers.hasRemaining()) {
      entries.add(
          new Entry(
              numbers.get(),
              numbers.get() / 1e6,
              numbers.get() / 1e6,
              numbers.get() / 1e7,
              false,
              new Accuracy(numbers.get() / 1e6, numbers.get() / 1e6, numbers.get() / 1e7)));
    }
    return new OrientationSeries("built-in IERS 14 C04", entries);
  }

  public String name() {
    return name;
  }

  /** The dates covered, for the user. */
  public String coverage() {
    var text =
        new StringBuilder(
            Days.date(entries.get(0).day())
                + " to "
                + Days.date(entries.get(entries.size() - 1).day()));
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      boolean afterPrediction = i > 0 && entries.get(i - 1).predicted();
      if (i > 0 && entry.day() - entries.get(i - 1).day() > widestGap()) {
        text.append(
            ", none from "
                + Days.date(entries.get(i - 1).day() + 1)
                + " to "
                + Days.date(entry.day() - 1));
      }
      if (entry.predicted() != afterPrediction) {
        text.append(entry.predicted() ? ", predicted from " : ", measured from ")
            .append(Days.date(entry.day()));
      }
    }
    return text.toString();
  }

  private double widestGap() {
    return entries.size() > 1 && entries.get(1).day() - entries.get(0).day() <= 1
        ? WIDEST_DAILY_GAP
        : WIDEST_GAP;
  }

  /**
   * Empty outside the series and in its gaps. UT1 − UTC steps at a leap second, so UT1 − TAI is
   * interpolated.
   */
  public Optional<Entry> at(double day, TimeScales scales) {
    int found =
        Collections.binarySearch(
            entries,
            new Entry(day, 0, 0, 0, false, Accuracy.UNSTATED),
            Comparator.comparingDouble(Entry::day));
    if (found >= 0) {
      return Optional.of(entries.get(found));
    }
    int next = -found - 1;
    if (next == 0
        || next == entries.size()
        || entries.get(next).day() - entries.get(next - 1).day() > widestGap()) {
      return Optional.empty();
    }
    Entry before = entries.get(next - 1);
    Entry after = entries.get(next);
    double share = (day - before.day()) / (after.day() - before.day());
    double start = before.ut1MinusUtc() - offset(before.day(), scales);
    double change = after.ut1MinusUtc() - offset(after.day(), scales) - start;
    // The series may know a leap second that the table of leap seconds does not.
    change -= Math.rint(change);
    return Optional.of(
        new Entry(
            day,
            before.x() + share * (after.x() - before.x()),
            before.y() + share * (after.y() - before.y()),
            start + share * change + offset(day, scales),
            before.predicted() || after.predicted(),
            before.accuracy().orWorse(after.accuracy())));
  }

  private static double offset(double day, TimeScales scales) {
    int whole = (int) Math.floor(day);
    return scales.taiMinusUtc(whole, (day - whole) * Days.SECONDS);
  }
}
