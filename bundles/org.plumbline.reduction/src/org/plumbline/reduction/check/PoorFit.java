package org.plumbline.reduction.check;

import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.night.NightResult;

/** Residuals far beyond the error model, though the night's blunders are set aside. */
final class PoorFit implements Rule<NightResult> {

  @Override
  public Stream<Fault> check(NightResult night) {
    if (!night.fit().isPoor()) {
      return Stream.empty();
    }
    return Stream.of(
        Fault.warning(
                FaultCode.FIT_POOR,
                "The residuals are "
                    + Print.decimal(night.fit().ratio(), 1)
                    + " times what the error model expects. Check the rows, or give the instrument's true errors; “plumbline analyse” estimates them.")
            .at(night.input().source()));
  }
}
