package org.plumbline.reduction.reread;

import java.util.function.UnaryOperator;
import org.plumbline.core.fault.Fault;

/**
 * Another way to read a night.
 *
 * @param clause completes "The readings fit if …"
 * @param fault has the code, the place, the remedy as its message, and the fix
 * @param evidence what speaks for it before it is tried, as χ²
 * @param ofTime whether it changes when the readings fall
 * @param byDaylight whether it is the usual cause of observations that seem to be by day
 */
record Rereading(
    String clause,
    Fault fault,
    UnaryOperator<Version> change,
    double evidence,
    boolean ofTime,
    boolean byDaylight) {
  static Rereading ofTime(String clause, Fault fault, UnaryOperator<Version> change) {
    return new Rereading(clause, fault, change, 0, true, false);
  }

  /** A mistake that is made a tenth as often as the others. */
  Rereading rare() {
    return new Rereading(clause, fault, change, evidence - 2 * Math.log(10), ofTime, byDaylight);
  }

  Rereading usualByDay() {
    return new Rereading(clause, fault, change, evidence, ofTime, true);
  }
}
