package org.plumbline.reduction.sky;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;

/** The readings of a night as seconds of its clock: each is put on the day of the row before. */
final class NightTimes {
  /**
   * An undated reading goes to the nearest day; after a step of so many seconds that is in doubt.
   */
  private static final double LONG_STEP = 9 * 3600;

  /** A night's readings lie within half a day of its midnight; a day more is a slip. */
  private static final double FARTHEST_START = 1.5 * Days.SECONDS;

  private static final double LONGEST_SPAN = 2 * Days.SECONDS;

  private final double[] seconds;
  private final DoubleSummaryStatistics span = new DoubleSummaryStatistics();

  private NightTimes(int rows) {
    seconds = new double[rows];
  }

  /** An excluded row may have a wild time, so the next row is dated by the one before it. */
  static NightTimes of(NightInput night, NightClock clock, List<Fault> faults) {
    var times = new NightTimes(night.rows().size());
    double previous = Double.NaN;
    for (int i = 0; i < times.seconds.length; i++) {
      RowInput row = night.rows().get(i);
      boolean counts = row.state() != RowInput.State.EXCLUDED;
      double seconds = read(row, clock, previous, counts ? faults : new ArrayList<>());
      times.seconds[i] = seconds;
      if (counts && !Double.isNaN(seconds)) {
        previous = seconds;
        times.span.accept(seconds);
      }
    }
    if (!times.isEmpty()
        && (abs(clock.universalTime(times.first()) - Days.SECONDS) > FARTHEST_START
            || times.last() - times.first() > LONGEST_SPAN)) {
      faults.add(
          Fault.warning(
                  FaultCode.READINGS_OFF_DATE,
                  "The readings run more than a day from the night's date. Check the date and the order of the rows.")
              .at(night.source(), ColumnNames.DATE));
    }
    return times;
  }

  private static double read(RowInput row, NightClock clock, double previous, List<Fault> faults) {
    try {
      double seconds = row.time() == null ? Double.NaN : clock.seconds(row.time(), previous);
      if (abs(seconds - previous) > LONG_STEP && !row.time().isDated()) {
        faults.add(
            Fault.warning(
                    FaultCode.READING_JUMPS,
                    "This reading is "
                        + Print.decimal(abs(seconds - previous) / 3600, 1)
                        + " h from the one before, so it and the next may be put on the wrong day, which is 236.6 s of sidereal time. Check the hour, or write the date before the time.")
                .at(row.source(), ColumnNames.TIME));
      }
      return seconds;
    } catch (Refusal e) {
      faults.add(e.fault().at(row.source(), ColumnNames.TIME));
      return Double.NaN;
    }
  }

  /** NaN for a row without a time. */
  double of(int row) {
    return seconds[row];
  }

  boolean isEmpty() {
    return span.getCount() == 0;
  }

  double first() {
    return span.getMin();
  }

  double last() {
    return span.getMax();
  }
}
