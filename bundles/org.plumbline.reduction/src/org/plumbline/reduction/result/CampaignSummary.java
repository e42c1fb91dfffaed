package org.plumbline.reduction.result;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.network.NetworkObservations;
import org.plumbline.reduction.network.NetworkResult;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.station.NightMeans;
import org.plumbline.reduction.station.StationNights;

/** Combines the nights of a campaign into its stations and its network. */
public final class CampaignSummary {
  private CampaignSummary() {}

  /** Adds to the faults so far. */
  public static Results of(
      Snapshot snapshot, Stars stars, List<NightResult> nights, List<Fault> faults) {
    Map<String, List<NightResult>> byStation =
        nights.stream().collect(Collectors.groupingBy(night -> night.input().station()));
    List<StationNights> stations =
        snapshot.stations().stream()
            .map(
                station ->
                    new StationNights(station, byStation.getOrDefault(station.name(), List.of())))
            .toList();
    Map<String, Double> nightErrors =
        nightErrors(stations, snapshot.option(Option.NIGHT_ERROR_ARCSEC) * ARCSECOND, faults);
    NetworkResult network =
        NetworkObservations.adjust(snapshot, nights, stations, nightErrors.get(Estimate.LONGITUDE));
    faults.addAll(network.faults());
    return new Results(
        snapshot,
        stars,
        stations.stream().map(station -> StationSummary.of(station, nightErrors, network)).toList(),
        nights,
        network,
        nightErrors,
        List.of(),
        List.copyOf(faults));
  }

  private static Map<String, Double> nightErrors(
      List<StationNights> stations, double given, List<Fault> faults) {
    Map<String, Double> errors = new LinkedHashMap<>();
    int mostNights = 0;
    for (String quantity : StationNights.COMBINED) {
      List<List<NightMeans.Value>> groups =
          stations.stream().flatMap(station -> station.groups(quantity).stream()).toList();
      errors.put(quantity, Double.isNaN(given) ? NightMeans.nightError(groups) : given);
      mostNights = groups.stream().mapToInt(List::size).reduce(mostNights, Math::max);
    }
    if (Double.isNaN(given) && mostNights == 1) {
      faults.add(
          Fault.note(
              FaultCode.NIGHT_ERROR_UNKNOWN,
              "No station has a second night, so its mean errors leave out what is common to a night, often 0.1″. The setting night_error_arcsec adds it."));
    }
    return errors;
  }
}
