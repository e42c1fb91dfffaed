package org.plumbline.diagnostics.rule;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.StationResult;

/** A deflection of the vertical that no place has. */
final class LargeDeflection implements Rule<StationResult> {
  /** The Himalaya reaches about 100″. */
  private static final double LARGEST = 120 * ARCSECOND;

  @Override
  public Stream<Fault> check(StationResult station) {
    return Stream.of(Estimate.XI, Estimate.ETA)
        .flatMap(key -> station.find(key).stream())
        .filter(deflection -> abs(deflection.value()) > LARGEST)
        .map(
            deflection ->
                Fault.warning(
                        FaultCode.DEFLECTION_LARGE,
                        "The deflection of the vertical comes out above 2′, more than any on Earth. Check the geodetic coordinates and the clock.")
                    .at(
                        station.input().source(),
                        deflection.quantity().equals(Estimate.XI)
                            ? "geodetic_latitude"
                            : "geodetic_longitude"));
  }
}
