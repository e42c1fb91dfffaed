package org.plumbline.reduction.network;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.DifferenceInput;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.SignalInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.station.NightMeans;
import org.plumbline.reduction.station.StationNights;

/** Collects what bears on the longitudes: differences, signals, and longitudes from UTC clocks. */
public final class NetworkObservations {
  /** The mean error of a difference of weight 1, in seconds, until the residuals tell better. */
  private static final double UNIT_WEIGHT_ERROR = 0.02;

  /** In seconds: more than an observer misjudges a beat by. */
  private static final double WILD_SIGNAL = 0.3;

  private final Snapshot snapshot;
  private final Map<String, Integer> stations = new HashMap<>();
  private final List<Tie> ties = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();

  private NetworkObservations(Snapshot snapshot) {
    this.snapshot = snapshot;
    for (int i = 0; i < snapshot.stations().size(); i++) {
      if (!snapshot.stations().get(i).faulty()) {
        stations.put(snapshot.stations().get(i).name(), i);
      }
    }
  }

  /** The night error is that of a longitude, on the sky. */
  public static NetworkResult adjust(
      Snapshot snapshot,
      List<NightResult> nights,
      List<StationNights> summaries,
      double nightError) {
    var network = new NetworkObservations(snapshot);
    snapshot.differences().stream()
        .filter(
            row ->
                network.stations.containsKey(row.from()) && network.stations.containsKey(row.to()))
        .forEach(network::addDifference);
    Map<String, NightResult> byName = new HashMap<>();
    nights.forEach(night -> byName.put(night.input().name(), night));
    for (List<SignalInput> signals :
        snapshot.signals().stream()
            .collect(
                Collectors.groupingBy(
                    signal -> List.of(signal.fromNight(), signal.toNight()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      SignalInput first = signals.get(0);
      try {
        network.addSignals(
            timed(byName, first.fromNight()), timed(byName, first.toNight()), signals);
      } catch (Refusal e) {
        network.faults.add(e.fault().at(first.source()));
      }
    }
    network.addLongitudes(summaries, nightError);
    return network.adjust();
  }

  private static NightResult timed(Map<String, NightResult> nights, String name) {
    NightResult night = nights.get(name);
    if (night == null || night.clock() == null) {
      throw new Refusal(
          FaultCode.CLOCK_UNKNOWN,
          "The clock correction of the night "
              + name
              + " is not known, so its signals are not used. Give it time sets that can be solved, or its clock_correction_s.");
    }
    return night;
  }

  private void addDifference(DifferenceInput row) {
    double variance =
        Double.isNaN(row.sigma())
            ? UNIT_WEIGHT_ERROR
                * UNIT_WEIGHT_ERROR
                / (Double.isNaN(row.weight()) ? 1 : row.weight())
            : row.sigma() * row.sigma();
    ties.add(
        new Tie(
            row.source(),
            row.from() + " → " + row.to(),
            stations.get(row.from()),
            stations.get(row.to()),
            row.seconds(),
            variance,
            row.fromObserver(),
            row.toObserver(),
            List.of()));
  }

  /**
   * The signals of one night in one direction share both clock corrections, so they count as one.
   */
  private void addSignals(NightResult from, NightResult to, List<SignalInput> signals) {
    RowReference first = signals.get(0).source();
    if (from.input().clock().kind().isUniversal() && to.input().clock().kind().isUniversal()) {
      faults.add(
          Fault.note(
                  FaultCode.SIGNALS_UNUSED,
                  "Signals between two UTC clocks add nothing to the longitudes, and are not used.")
              .at(first));
      return;
    }
    double[] sent =
        signals.stream().mapToDouble(signal -> from.clock().siderealTime(signal.sent())).toArray();
    double[] received =
        signals.stream()
            .mapToDouble(signal -> to.clock().siderealTime(signal.received()))
            .toArray();
    double origin = Angles.signed(received[0] - sent[0]);
    double[] differences =
        IntStream.range(0, sent.length)
            .mapToDouble(i -> (origin + Angles.signed(received[i] - sent[i] - origin)) / SECOND)
            .toArray();
    warnOfWild(signals, differences);
    ties.add(
        new Tie(
            first,
            from.input().name()
                + " → "
                + to.input().name()
                + ", "
                + Words.count(sent.length, "signal"),
            stations.get(from.input().station()),
            stations.get(to.input().station()),
            mean(differences),
            Math.pow(snapshot.option(Option.SIGNAL_ERROR_S), 2) / sent.length,
            from.input().observer(),
            to.input().observer(),
            List.of(
                new Tie.ClockUse(from, mean(sent), -1), new Tie.ClockUse(to, mean(received), 1))));
  }

  private void warnOfWild(List<SignalInput> signals, double[] differences) {
    double median = Arrays.stream(differences).sorted().toArray()[differences.length / 2];
    for (int i = 0; i < differences.length; i++) {
      if (abs(differences[i] - median) > WILD_SIGNAL) {
        faults.add(
            Fault.warning(
                    FaultCode.SIGNAL_FLAGGED,
                    "This signal is "
                        + Print.decimal(abs(differences[i] - median), 2)
                        + " s from the others of its night, and it is in the result. Check its readings.")
                .at(signals.get(i).source()));
      }
    }
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  /**
   * UTC longitudes join the network if their station is in it, or if they tell of personal
   * equations.
   */
  private void addLongitudes(List<StationNights> summaries, double nightError) {
    Set<Integer> linked =
        ties.stream().flatMap(tie -> tie.stations().boxed()).collect(Collectors.toSet());
    boolean exchanged =
        ties.stream().anyMatch(tie -> !tie.toObserver().isEmpty())
            || summaries.stream()
                .anyMatch(summary -> summary.groups(Estimate.LONGITUDE).size() > 1);
    Set<String> observers = new TreeSet<>();
    for (StationNights summary : summaries) {
      Integer index = stations.get(summary.station().name());
      for (List<NightMeans.Value> group : summary.groups(Estimate.LONGITUDE)) {
        String observer = group.get(0).night().input().observer();
        observers.add(observer);
        if (exchanged || linked.contains(index) || summary.station().fixed()) {
          Estimate mean = NightMeans.mean(group, nightError).estimate();
          ties.add(
              new Tie(
                  summary.station().source(),
                  "UTC → " + summary.station().name() + (observer.isEmpty() ? "" : ", " + observer),
                  Tie.GREENWICH,
                  index,
                  mean.value() / SECOND,
                  Math.pow(mean.sigma() / SECOND, 2),
                  "",
                  observer,
                  List.of()));
        }
      }
    }
    observers.remove("");
    if (!exchanged && observers.size() > 1) {
      faults.add(PersonalEquations.inseparable(observers));
    }
  }

  private NetworkResult adjust() {
    boolean weightsOnly =
        ties.size() == snapshot.differences().size()
            && snapshot.differences().stream().allMatch(row -> Double.isNaN(row.sigma()));
    if (snapshot.differences().stream().anyMatch(row -> Double.isNaN(row.sigma()))) {
      faults.add(
          Fault.note(
              FaultCode.WEIGHTS_RELATIVE,
              weightsOnly
                  ? "The differences have relative weights, so errors come from the residuals, or without redundancy from 0.02 s for weight 1."
                  : "A difference without sigma_s has a mean error of 0.02 s for weight 1."));
    }
    return ties.isEmpty()
        ? NetworkResult.empty(faults)
        : new NetworkAdjustment(snapshot, ties, faults).adjust(weightsOnly);
  }
}
