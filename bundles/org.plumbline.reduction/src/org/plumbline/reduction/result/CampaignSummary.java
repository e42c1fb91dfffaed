package org.plumbline.reduction.result;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.TestedRow;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.network.NetworkObservations;
import org.plumbline.reduction.network.NetworkResult;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.night.SharedParameter;
import org.plumbline.reduction.station.Comparison;
import org.plumbline.reduction.station.HeldCoordinates;
import org.plumbline.reduction.station.NightMeans;
import org.plumbline.reduction.station.StationNights;

/** Combines the nights of a campaign into its network and its stations. */
public final class CampaignSummary {
  private final Snapshot snapshot;
  private final Options options;
  private NetworkResult network;
  private NightMeans latitudes;
  private NightMeans azimuths;
  private final Map<String, Double> nightErrors = new LinkedHashMap<>();

  private CampaignSummary(Snapshot snapshot) {
    this.snapshot = snapshot;
    options = snapshot.options();
  }

  /** Adds to the faults so far. */
  public static Results of(
      Snapshot snapshot,
      Stars stars,
      List<NightResult> nights,
      List<SharedParameter> parameters,
      List<Fault> faults) {
    var summary = new CampaignSummary(snapshot);
    List<StationNights> stations = summary.adjust(nights);
    Map<RowReference, NightResult> resolved = new HashMap<>();
    stations.forEach(
        station -> station.nights().forEach(night -> resolved.put(night.input().source(), night)));
    Map<RowReference, List<TestedRow>> tests =
        Stream.of(summary.latitudes.rows(), summary.network.nights(), summary.azimuths.rows())
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(TestedRow::source));
    faults.addAll(summary.network.faults());
    return new Results(
        snapshot,
        stars,
        stations.parallelStream().map(station -> summary.result(station, tests)).toList(),
        nights.stream().map(night -> resolved.getOrDefault(night.input().source(), night)).toList(),
        summary.network,
        parameters,
        summary.nightErrors,
        Optional.empty(),
        Stream.of(
                summary.network.blunders(),
                summary.latitudes.blunders(),
                summary.azimuths.blunders())
            .flatMap(List::stream)
            .toList(),
        List.copyOf(faults));
  }

  /** The network comes first, since a night may hold the longitude that only the network gives. */
  private List<StationNights> adjust(List<NightResult> nights) {
    Map<String, List<NightResult>> byStation =
        nights.stream().collect(Collectors.groupingBy(night -> night.input().station()));
    List<StationNights> pending =
        snapshot.stations().stream()
            .map(
                station ->
                    new StationNights(
                        station,
                        byStation.getOrDefault(station.name(), List.of()),
                        snapshot.exclusions().keySet()))
            .toList();
    List<StationNights> first =
        pending.parallelStream()
            .map(station -> station.resolve(HeldCoordinates.of(station, options, Optional.empty())))
            .toList();
    ForkJoinTask<NightMeans> early =
        ForkJoinTask.adapt(() -> NightMeans.of(Estimate.LATITUDE, first, options)).fork();
    network = NetworkObservations.adjust(snapshot, first);
    List<StationNights> stations =
        IntStream.range(0, first.size())
            .mapToObj(i -> byNetwork(pending.get(i)).orElse(first.get(i)))
            .toList();
    // The latitudes, found beside the network, hold unless that changed a station.
    boolean same = IntStream.range(0, first.size()).allMatch(i -> stations.get(i) == first.get(i));
    latitudes = same ? early.join() : NightMeans.of(Estimate.LATITUDE, stations, options);
    azimuths = NightMeans.of(Estimate.AZIMUTH, stations, options);
    nightErrors.put(Estimate.LATITUDE, latitudes.nightError());
    nightErrors.put(Estimate.LONGITUDE, network.nightError());
    nightErrors.put(Estimate.AZIMUTH, azimuths.nightError());
    return stations;
  }

  private Optional<StationNights> byNetwork(StationNights station) {
    String name = station.station().name();
    boolean tied =
        !station.station().fixed()
            && !network.floating().contains(name)
            && !station.nights().isEmpty()
            && station.keys(Estimate.LONGITUDE).isEmpty();
    return Optional.ofNullable(network.longitudes().get(name))
        .filter(any -> tied)
        .map(
            longitude ->
                station.resolve(
                    HeldCoordinates.of(station, options, Optional.of(longitude.errors()))));
  }

  private StationResult result(StationNights station, Map<RowReference, List<TestedRow>> tests) {
    String name = station.station().name();
    List<Estimate> estimates =
        new StationSummary(
                station,
                latitudes.byStation().getOrDefault(name, List.of()).stream().findFirst(),
                Optional.ofNullable(network.longitudes().get(name)),
                !network.floating().contains(name))
            .estimates(azimuths.byStation().getOrDefault(name, List.of()));
    List<Comparison> comparisons =
        nightErrors.keySet().stream()
            .flatMap(
                quantity ->
                    station.keys(quantity).stream()
                        .flatMap(
                            key ->
                                Comparison.of(
                                    key,
                                    station.counting(),
                                    nightErrors.get(quantity) * station.onTheSky(quantity),
                                    options)
                                    .stream()))
            .toList();
    return new StationResult(
        station.station(),
        estimates,
        comparisons,
        station.nights(),
        station.nights().stream()
            .flatMap(night -> tests.getOrDefault(night.input().source(), List.of()).stream())
            .toList());
  }
}
