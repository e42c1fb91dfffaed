package org.plumbline.diagnostics.rule;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.stochastic.Source;

/**
 * A result whose error comes mostly from something given or assumed, so that more of the same will
 * not help.
 */
final class GivenDominates implements Rule<Results> {
  private static final Map<Source.Kind, String> REMEDIES =
      Map.of(
          Source.Kind.LATITUDE,
              "Observe the latitude, or enter the astronomical one with its position_error_arcsec.",
          Source.Kind.LONGITUDE,
              "Observe the longitude with time sets, or enter the astronomical one with its position_error_arcsec.",
          Source.Kind.CLOCK, "Check the clock against a better one, and enter clock_error_s.",
          Source.Kind.RATE, "Observe time sets before and after, or enter clock_rate_s_per_h.",
          Source.Kind.CONSTANT,
              "Observe in both faces and on both sides of the zenith, or enter the constants that the sheet shows as 0.",
          Source.Kind.REFRACTION, "Enter the weather, and observe on both sides of the zenith.",
          Source.Kind.TRANSMISSION, "Send signals both ways.",
          Source.Kind.EARTH,
              "Add better data with “plumbline data”, or enter xp_arcsec, yp_arcsec and dut1_s with their errors.",
          Source.Kind.STAR, "Observe other stars, or enter better places and their star_error_s.",
          Source.Kind.DATUM, "Tie the network to a better longitude.");

  @Override
  public Stream<Fault> check(Results results) {
    Stream<Fault> ofStations =
        results.stations().stream()
            .flatMap(
                station ->
                    notes(
                        station.estimates().stream()
                            .filter(
                                estimate ->
                                    List.of(Estimate.LATITUDE, Estimate.LONGITUDE, Estimate.AZIMUTH)
                                            .contains(estimate.quantity())
                                        && estimate.apriori() > 0),
                        station.input().source(),
                        ""));
    Stream<Fault> ofNights =
        results.nights().stream()
            .flatMap(
                night ->
                    notes(
                        Estimate.find(night.estimates(), Estimate.CLOCK_CORRECTION).stream(),
                        night.input().source(),
                        ""));
    Stream<Fault> ofLinks =
        results.network().links().stream()
            .flatMap(
                link ->
                    notes(link.estimates().stream().limit(1), RowReference.NONE, " " + link.id()));
    return Stream.of(ofStations, ofNights, ofLinks).flatMap(faults -> faults);
  }

  private static Stream<Fault> notes(Stream<Estimate> estimates, RowReference row, String id) {
    return estimates.flatMap(
        estimate ->
            estimate
                .errors()
                .largest()
                .filter(REMEDIES::containsKey)
                .map(
                    kind ->
                        Fault.note(
                                FaultCode.HELD_DOMINATES,
                                "The largest share in the error of the "
                                    + estimate.quantity().replace('_', ' ')
                                    + (estimate.mark().isEmpty() ? id : " of " + estimate.mark())
                                    + " is “"
                                    + kind.title()
                                    + "”. "
                                    + REMEDIES.get(kind))
                            .at(row))
                .stream());
  }
}
