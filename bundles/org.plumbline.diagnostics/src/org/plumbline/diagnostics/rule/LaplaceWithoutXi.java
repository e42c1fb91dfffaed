package org.plumbline.diagnostics.rule;

import static java.lang.Math.abs;

import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Laplace;
import org.plumbline.reduction.result.StationResult;

/** A Laplace correction to a mark off the horizon, at a station without ξ. */
final class LaplaceWithoutXi implements Rule<StationResult> {
  /** 0.01″ for a usual ξ of 10″. */
  private static final double BEARS = 0.001;

  @Override
  public Stream<Fault> check(StationResult station) {
    if (station.find(Estimate.XI).isPresent() || station.find(Estimate.ETA).isEmpty()) {
      return Stream.empty();
    }
    return Laplace.of(
            station.estimates().stream()
                .filter(estimate -> estimate.quantity().equals(Estimate.AZIMUTH))
                .toList(),
            station.latitude(),
            station.nights())
        .stream()
        .filter(laplace -> abs(laplace.byXi()) > BEARS)
        .map(
            laplace ->
                Fault.warning(
                        FaultCode.LAPLACE_WITHOUT_XI,
                        "The Laplace correction to "
                            + laplace.azimuth().mark()
                            + " lacks ξ; each 10″ of it is worth "
                            + Print.decimal(10 * abs(laplace.byXi()), 2)
                            + "″. Observe the latitude, and give the geodetic one.")
                    .at(station.input().source()));
  }
}
