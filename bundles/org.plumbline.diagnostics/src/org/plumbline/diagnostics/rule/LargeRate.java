package org.plumbline.diagnostics.rule;

import static java.lang.Math.abs;

import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;

/** A rate that no chronometer has. */
final class LargeRate implements Rule<NightResult> {
  /** Half of what mean and sidereal time differ by. */
  private static final double LARGE = 5.0 / 3600;

  @Override
  public Stream<Fault> check(NightResult night) {
    return Estimate.find(night.estimates(), Estimate.CLOCK_RATE)
        .filter(rate -> abs(rate.value()) > LARGE)
        .map(
            rate ->
                Fault.warning(
                        FaultCode.RATE_LARGE,
                        "The clock's rate comes out above 5 s/h. Check the kind of clock (mean and sidereal time differ by 9.86 s/h) and the stars.")
                    .at(night.input().source(), ColumnNames.CLOCK))
        .stream();
  }
}
