package org.plumbline.reduction.adjustment;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.reduction.equation.ObservedSet;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.SetResult;

/**
 * What a night's adjustment leaves of a set.
 *
 * @param own its own solution; null if it has none
 * @param counts whether it takes part in its night's results
 * @param failure why it has no solution, or the empty string
 * @param faults what the user must be told of it
 * @param indispensable rows of suspects without which the set cannot be solved
 */
record SetOutcome(
    ObservedSet set,
    OwnSolution own,
    boolean counts,
    String failure,
    List<Fault> faults,
    List<PointingResult> pointings,
    ToDoubleFunction<RowInput> misclosure,
    boolean indispensable) {
  static SetOutcome skipped(ObservedSet set, String cause) {
    return new SetOutcome(set, null, false, cause, List.of(), List.of(), row -> Double.NaN, false);
  }

  /** A fault without a row of its own is put at the set's. */
  static SetOutcome failed(ObservedSet set, Fault cause) {
    Fault fault = cause.row().exists() ? cause : cause.at(set.input().source());
    return new SetOutcome(
        set,
        null,
        false,
        cause.message(),
        List.of(
            cause.code() == FaultCode.SET_INCOMPLETE ? fault.as(Fault.Severity.WARNING) : fault),
        List.of(),
        row -> Double.NaN,
        false);
  }

  /** With the night's quantities at the campaign's values. */
  SetResult result(String night, NightScale scale) {
    String id = night + "/" + set.input().name();
    return own == null
        ? SetResult.unsolved(set.input(), id, failure, pointings, misclosure)
        : own.result(this, id, scale);
  }
}
