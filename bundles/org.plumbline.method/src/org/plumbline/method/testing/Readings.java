package org.plumbline.method.testing;

import static java.lang.Math.abs;

import java.util.function.ToDoubleFunction;
import org.plumbline.method.Column;
import org.plumbline.method.Pointing;
import org.plumbline.method.UnsolvableException;

/** Finds the reading that an observer would have booked. */
public final class Readings {
  private static final double STEP = 1e-7;
  private static final int MOST_STEPS = 30;

  private Readings() {}

  /**
   * Changes one column of a pointing until its misclosure has a wanted value.
   *
   * @throws UnsolvableException if no reading near the given one does that
   */
  public static Pointing solve(
      Pointing start, Column column, ToDoubleFunction<Pointing> misclosure, double wanted) {
    Pointing pointing = start;
    for (int i = 0; i < MOST_STEPS; i++) {
      double reading = pointing.get(column);
      double now = misclosure.applyAsDouble(pointing);
      if (abs(now - wanted) < 1e-12) {
        return pointing;
      }
      double slope = (misclosure.applyAsDouble(pointing.with(column, reading + STEP)) - now) / STEP;
      pointing = pointing.with(column, reading + (wanted - now) / slope);
    }
    throw new UnsolvableException(
        "No "
            + column.name()
            + " near the planned one fits "
            + start.target()
            + ". Plan the set anew for this position.");
  }
}
