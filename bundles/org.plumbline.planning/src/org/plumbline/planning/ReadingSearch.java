package org.plumbline.planning;

import static java.lang.Math.abs;

import java.util.function.ToDoubleFunction;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Column;
import org.plumbline.method.Pointing;

/** Finds the reading at which a pointing has a wanted misclosure, by the secant method. */
final class ReadingSearch {
  /** 0.02″: small against a field of view, large against rounding. */
  private static final double FIRST_STEP = 1e-7;

  /** 0.2 µas. */
  private static final double CLOSE = 1e-12;

  /** A reading that exists is found in fewer than ten. */
  private static final int MOST_STEPS = 30;

  private ReadingSearch() {}

  static Pointing find(
      Pointing start, Column column, ToDoubleFunction<Pointing> misclosure, double wanted) {
    double reading = start.get(column);
    double miss = misclosure.applyAsDouble(start) - wanted;
    double step = FIRST_STEP;
    for (int i = 0; i < MOST_STEPS; i++) {
      if (abs(miss) < CLOSE) {
        return start.with(column, reading);
      }
      reading += step;
      double next = misclosure.applyAsDouble(start.with(column, reading)) - wanted;
      step *= next / (miss - next);
      miss = next;
    }
    throw new Refusal(
        FaultCode.NOT_OBSERVABLE,
        "No "
            + column.name()
            + " near the planned one fits "
            + start.target()
            + ". Plan the set anew for this position.");
  }
}
