package org.plumbline.diagnostics.rule;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.SECOND;

import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.result.Results;

/** A personal equation that no observer has: it has taken up another fault. */
final class LargePersonalEquation implements Rule<Results> {
  /** Eye-and-ear observers are rarely late by half of this. */
  private static final double LARGE = 0.8 * SECOND;

  @Override
  public Stream<Fault> check(Results results) {
    return results.network().personalEquations().entrySet().stream()
        .filter(entry -> abs(entry.getValue().value()) > LARGE)
        .map(
            entry ->
                Fault.warning(
                    FaultCode.PERSONAL_EQUATION_LARGE,
                    "The personal equation of "
                        + entry.getKey()
                        + " comes out as "
                        + Print.signed(entry.getValue().value() / SECOND, 2)
                        + " s, and it is applied. Check the fixed longitudes, and the clocks and dates of this observer's nights."));
  }
}
