package org.plumbline.diagnostics.rule;

import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.reduction.input.KnownGeoid;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;

/** Deflections and geoid heights of the book that are not used as the user may think. */
final class GivenGeoid implements Rule<Results> {
  @Override
  public Stream<Fault> check(Results results) {
    return results.stations().stream().flatMap(station -> check(station, results));
  }

  private static Stream<Fault> check(StationResult station, Results results) {
    KnownGeoid known = station.input().known();
    Stream.Builder<Fault> faults = Stream.builder();
    if (known.hasDeflection() && Double.isNaN(known.deflectionError())) {
      faults.add(
          Fault.note(
              FaultCode.GEOID_DOUBTFUL, "No deflection_error_arcsec is given, so 0.3″ is taken."));
    }
    if (known.hasHeight() && CampaignGeoid.in(results).isEmpty()) {
      faults.add(
          Fault.warning(
              FaultCode.DEFLECTION_MISSING,
              "A geoid height is given, but no station has a deflection, so there is no geoid. Give xi_arcsec and eta_arcsec, or the geodetic coordinates of observed stations."));
    }
    if (Stream.of(Map.entry(Estimate.XI, known.xi()), Map.entry(Estimate.ETA, known.eta()))
        .anyMatch(
            given ->
                !given.getValue().isNaN()
                    && station
                        .find(given.getKey())
                        .filter(own -> own.value() != given.getValue())
                        .isPresent())) {
      faults.add(
          Fault.note(
              FaultCode.GEOID_DOUBTFUL,
              "The deflection is both observed and given. The observed one is used."));
    }
    return faults.build().map(fault -> fault.at(station.input().source()));
  }
}
