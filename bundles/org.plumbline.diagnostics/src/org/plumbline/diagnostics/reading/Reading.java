package org.plumbline.diagnostics.reading;

import java.util.function.UnaryOperator;
import org.plumbline.core.fault.Fault;
import org.plumbline.reduction.adjustment.NightVersion;

/**
 * Another way to read a night, with what is known of it before it is tried.
 *
 * @param clause completes "The readings fit if …"
 * @param fault has the code, the place, the remedy as its message, and the fix
 * @param evidence what speaks for it, as χ², beside the prior probability of any other reading
 * @param ofTime whether it changes when the readings fall
 * @param byDaylight whether it is the usual cause of observations that seem to be by day
 */
record Reading(
    String clause,
    Fault fault,
    UnaryOperator<NightVersion> change,
    double evidence,
    boolean ofTime,
    boolean byDaylight) {
  static Reading ofTime(String clause, Fault fault, UnaryOperator<NightVersion> change) {
    return new Reading(clause, fault, change, 0, true, false);
  }

  /** A mistake that is made a tenth as often as the others. */
  Reading rare() {
    return new Reading(clause, fault, change, evidence - 2 * Math.log(10), ofTime, byDaylight);
  }

  Reading usualByDay() {
    return new Reading(clause, fault, change, evidence, ofTime, true);
  }
}
