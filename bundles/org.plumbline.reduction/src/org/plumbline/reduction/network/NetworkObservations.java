package org.plumbline.reduction.network;

import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Level;
import org.plumbline.reduction.adjust.Measurement;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.input.DifferenceInput;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.SignalInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.station.NightValue;
import org.plumbline.reduction.station.StationNights;

/** Collects what bears on the longitudes: differences, signals, and nights with UTC clocks. */
public final class NetworkObservations {
  /** The prior mean error of a difference of weight 1. */
  private static final double UNIT_WEIGHT_ERROR = 0.02 * SECOND;

  private final Snapshot snapshot;
  private final Options options;
  private final Map<String, Integer> stations = new HashMap<>();
  private final Map<String, NightResult> nights = new HashMap<>();
  private final List<Tie> ties = new ArrayList<>();
  private final Set<Fault> faults = new LinkedHashSet<>();

  /** A fault of the signals between two nights is told at the first of them. */
  private final Set<List<String>> told = new HashSet<>();

  private NetworkObservations(Snapshot snapshot) {
    this.snapshot = snapshot;
    options = snapshot.options();
    for (int i = 0; i < snapshot.stations().size(); i++) {
      if (!snapshot.stations().get(i).faulty()) {
        stations.put(snapshot.stations().get(i).name(), i);
      }
    }
  }

  /** Takes the stations in the order of the snapshot. */
  public static NetworkResult adjust(Snapshot snapshot, List<StationNights> all) {
    var network = new NetworkObservations(snapshot);
    all.forEach(
        station ->
            station.nights().forEach(night -> network.nights.put(night.input().name(), night)));
    snapshot.differences().stream()
        .filter(
            row ->
                network.stations.containsKey(row.from()) && network.stations.containsKey(row.to()))
        .forEach(network::addDifference);
    snapshot.signals().forEach(network::addSignal);
    all.forEach(network::addLongitudes);
    network.nameTheObserver();
    Function<List<StationNights>, NetworkResult> adjuster =
        stations ->
            new NetworkAdjustment(
                    network.options, stations, network.ties, new ArrayList<>(network.faults))
                .adjust();
    NetworkResult result = adjuster.apply(all);
    return FixedLongitudes.check(all, result, network.options, adjuster)
        .map(result::with)
        .orElse(result);
  }

  private Measurement.Share share(Source.Kind kind, Level level, double variance) {
    return new Measurement.Share(level, variance, new Source(kind, "", ties.size()));
  }

  /** A book that gives weights says nothing of their scale, so that prior is worth less. */
  private Level weights() {
    return new Level("weights", 1, options.get(Option.PRIOR_FREEDOM) / 4);
  }

  private void addDifference(DifferenceInput row) {
    boolean weighted = Double.isNaN(row.sigma());
    double variance =
        weighted
            ? UNIT_WEIGHT_ERROR
                * UNIT_WEIGHT_ERROR
                / (Double.isNaN(row.weight()) ? 1 : row.weight())
            : Math.pow(row.sigma() * SECOND, 2);
    if (weighted) {
      faults.add(
          Fault.note(
              FaultCode.WEIGHTS_RELATIVE,
              "A difference without sigma_s has a prior mean error of 0.02 s for weight 1; the residuals refine that."));
    }
    ties.add(
        new Tie(
            Blunder.Kind.DIFFERENCE,
            row.source(),
            row.from() + " → " + row.to(),
            Tie.End.at(stations.get(row.from()), row.fromObserver()),
            Tie.End.at(stations.get(row.to()), row.toObserver()),
            row.seconds() * SECOND,
            Measurement.Known.NONE,
            share(
                Source.Kind.DIFFERENCE,
                weighted ? weights() : Level.of("mean errors", 1, options),
                variance),
            snapshot.isExcluded(row.source())));
  }

  private void addSignal(SignalInput row) {
    List<NightResult> ends =
        Stream.of(row.fromNight(), row.toNight())
            .map(nights::get)
            .filter(Objects::nonNull)
            .toList();
    boolean excluded =
        snapshot.isExcluded(row.source())
            || ends.stream().anyMatch(night -> snapshot.isExcluded(night.input().source()));
    if (excluded
        && !snapshot.isExcluded(row.source())
        && told.add(List.of(row.fromNight(), row.toNight()))) {
      faults.add(
          Fault.note(
                  FaultCode.SIGNALS_UNUSED,
                  "One of its nights is excluded, so the signals between the two are not used.")
              .at(row.source()));
    }
    Optional<Fault> fault = Optional.empty();
    if (ends.size() == 2
        && ends.stream().allMatch(night -> night.input().clock().kind().isUniversal())) {
      fault =
          Optional.of(
              Fault.note(
                  FaultCode.SIGNALS_UNUSED,
                  "Signals between two UTC clocks add nothing to the longitudes, and are not used."));
    } else {
      try {
        ties.add(tie(row, excluded));
      } catch (Refusal e) {
        fault = Optional.of(e.fault());
      }
    }
    fault
        .filter(any -> !excluded && told.add(List.of(row.fromNight(), row.toNight())))
        .ifPresent(found -> faults.add(found.at(row.source())));
  }

  private Tie tie(SignalInput row, boolean excluded) {
    Tie.End from = end(row.fromNight(), row.sent());
    Tie.End to = end(row.toNight(), row.received());
    String label =
        row.fromNight() + " → " + row.toNight() + " at " + Print.clock(row.sent().seconds(), 2);
    return new Tie(
        Blunder.Kind.SIGNAL,
        row.source(),
        label,
        from,
        to,
        Angles.signed(to.siderealTime() - from.siderealTime()),
        Measurement.Known.NONE,
        share(
            Source.Kind.SIGNAL,
            Level.of("signals", 1, options),
            Math.pow(options.get(Option.SIGNAL_ERROR_S) * SECOND, 2)),
        excluded);
  }

  private Tie.End end(String name, ClockReading reading) {
    NightResult night = nights.get(name);
    if (night == null || night.clock() == null) {
      throw new Refusal(
          FaultCode.CLOCK_UNKNOWN,
          "The clock correction of the night "
              + name
              + " is not known, so its signals are not used. Give it time sets that can be solved, or its clock_correction_s.");
    }
    return new Tie.End(
        stations.get(night.input().station()),
        night.input().observer(),
        night,
        night.clock().siderealTime(reading));
  }

  private void addLongitudes(StationNights station) {
    List<NightValue> values = station.values(Estimate.LONGITUDE);
    List<Measurement.Known> known = NightValue.known(values);
    Level level = NightValue.level(Estimate.LONGITUDE, options);
    for (int i = 0; i < values.size(); i++) {
      NightValue value = values.get(i);
      NightInput night = value.night().input();
      ties.add(
          new Tie(
              Blunder.Kind.NIGHT,
              night.source(),
              Estimate.LONGITUDE,
              Tie.End.at(Tie.GREENWICH, ""),
              Tie.End.at(stations.get(night.station()), night.observer()),
              value.estimate().value(),
              known.get(i),
              new Measurement.Share(
                  level, Math.pow(station.onTheSky(Estimate.LONGITUDE), 2), value.source()),
              value.excluded()));
    }
  }

  /** Nights at a fixed station tell a personal equation, also where the book names nobody. */
  private void nameTheObserver() {
    boolean nameless =
        ties.stream()
            .allMatch(tie -> tie.from().observer().isEmpty() && tie.to().observer().isEmpty());
    if (nameless
        && ties.stream()
            .anyMatch(
                tie ->
                    tie.isNight()
                        && !tie.excluded()
                        && snapshot.stations().get(tie.to().station()).fixed())) {
      ties.replaceAll(tie -> tie.isNight() ? tie.by(NetworkResult.UNNAMED) : tie);
      faults.add(
          Fault.note(
              FaultCode.OBSERVER_ASSUMED,
              "No night names its observer, so all are taken to have one personal equation, which the nights at a fixed station give. Name the observers if there were several."));
    }
  }
}
