package org.plumbline.diagnostics.rule;

import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.result.Comparison;
import org.plumbline.reduction.result.StationResult;

/** Methods that give one quantity different values. */
final class MethodsDisagree implements Rule<StationResult> {

  @Override
  public Stream<Fault> check(StationResult station) {
    return station.comparisons().stream()
        .filter(Comparison::disagrees)
        .map(
            comparison ->
                Fault.warning(
                        FaultCode.METHODS_DISAGREE,
                        "The methods "
                            + String.join(" and ", comparison.byMethod().keySet())
                            + " disagree on the "
                            + comparison.byMethod().values().iterator().next().key()
                            + ", by "
                            + Print.decimal(comparison.agreement().ratio(), 1)
                            + " times their errors. Look for a systematic error in one.")
                    .at(station.input().source()));
  }
}
