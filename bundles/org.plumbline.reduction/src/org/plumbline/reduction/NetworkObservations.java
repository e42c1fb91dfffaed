package org.plumbline.reduction;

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
import org.plumbline.astro.notation.Print;
import org.plumbline.astro.notation.Words;
import org.plumbline.method.Angles;
import org.plumbline.method.UnsolvableException;
import org.plumbline.model.Row;
import org.plumbline.model.book.Fault;
import org.plumbline.reduction.result.Covariance;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Fit;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.DifferenceInput;
import org.plumbline.reduction.snapshot.Option;
import org.plumbline.reduction.snapshot.SignalInput;
import org.plumbline.reduction.snapshot.Snapshot;

/** Collects what bears on the longitudes: differences, signals, and longitudes from UTC clocks. */
final class NetworkObservations {
  /** The mean error of a difference of weight 1, in seconds, until the residuals tell better. */
  private static final double UNIT_WEIGHT_ERROR = 0.02;

  private static final double WILD_SIGNAL = 0.3;

  private final Snapshot snapshot;
  private final Map<String, Integer> stations = new HashMap<>();
  private final List<Tie> ties = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();

  NetworkObservations(
      Snapshot snapshot,
      List<NightResult> nights,
      List<StationSummary> summaries,
      double nightError) {
    this.snapshot = snapshot;
    for (int i = 0; i < snapshot.stations().size(); i++) {
      if (!snapshot.stations().get(i).faulty()) {
        stations.put(snapshot.stations().get(i).name(), i);
      }
    }
    snapshot.differences().stream()
        .filter(row -> stations.containsKey(row.from()) && stations.containsKey(row.to()))
        .forEach(this::addDifference);
    Map<String, NightResult> byName = new HashMap<>();
    nights.forEach(night -> byName.put(night.input().name(), night));
    snapshot.signals().stream()
        .collect(
            Collectors.groupingBy(
                signal -> List.of(signal.fromNight(), signal.toNight()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (ends, signals) ->
                addSignals(byName.get(ends.get(0)), byName.get(ends.get(1)), signals));
    addLongitudes(summaries, nightError);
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
    Row first = signals.get(0).source();
    if (from == null || to == null || from.clock() == null || to.clock() == null) {
      faults.add(
          Fault.error(
              first,
              "",
              "The clock correction of the night "
                  + (from == null || from.clock() == null
                      ? signals.get(0).fromNight()
                      : signals.get(0).toNight())
                  + " is not known, so its signals are not used. Give it time sets that can be solved, or its clock_correction_s."));
      return;
    }
    if (from.input().clock().kind() == ClockKind.UTC
        && to.input().clock().kind() == ClockKind.UTC) {
      faults.add(
          Fault.note(
              first,
              "Signals between two UTC clocks add nothing to the longitudes, and are not used."));
      return;
    }
    double[] sent;
    double[] received;
    try {
      sent =
          signals.stream()
              .mapToDouble(signal -> from.clock().siderealTime(signal.sent()))
              .toArray();
      received =
          signals.stream()
              .mapToDouble(signal -> to.clock().siderealTime(signal.received()))
              .toArray();
    } catch (UnsolvableException e) {
      faults.add(Fault.error(first, "", e.getMessage()));
      return;
    }
    double origin = Angles.signed(received[0] - sent[0]);
    double[] differences =
        IntStream.range(0, sent.length)
            .mapToDouble(i -> (origin + Angles.signed(received[i] - sent[i] - origin)) / SECOND)
            .toArray();
    double median = Arrays.stream(differences).sorted().toArray()[differences.length / 2];
    for (int i = 0; i < differences.length; i++) {
      if (abs(differences[i] - median) > WILD_SIGNAL) {
        faults.add(
            Fault.warning(
                signals.get(i).source(),
                "",
                "This signal is "
                    + Print.decimal(abs(differences[i] - median), 2)
                    + " s from the others of its night, and it is in the result. Check its readings."));
      }
    }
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

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  /**
   * UTC longitudes join the network if their station is in it, or if they tell of personal
   * equations.
   */
  private void addLongitudes(List<StationSummary> summaries, double nightError) {
    Set<Integer> linked =
        ties.stream().flatMap(tie -> tie.link().stream()).collect(Collectors.toSet());
    boolean exchanged =
        ties.stream().anyMatch(tie -> !tie.toObserver().isEmpty())
            || summaries.stream()
                .anyMatch(summary -> summary.groups(Estimate.LONGITUDE).size() > 1);
    Set<String> observers = new TreeSet<>();
    for (StationSummary summary : summaries) {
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
                  -1,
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
      faults.add(Fault.warning(null, "", NetworkAdjustment.inseparable(observers)));
    }
  }

  NetworkResult adjust() {
    boolean weightsOnly =
        ties.size() == snapshot.differences().size()
            && snapshot.differences().stream().allMatch(row -> Double.isNaN(row.sigma()));
    if (snapshot.differences().stream().anyMatch(row -> Double.isNaN(row.sigma()))) {
      faults.add(
          Fault.note(
              null,
              weightsOnly
                  ? "The differences have relative weights, so errors come from the residuals, or without redundancy from 0.02 s for weight 1."
                  : "A difference without sigma_s has a mean error of 0.02 s for weight 1."));
    }
    if (ties.isEmpty()) {
      return new NetworkResult(
          Map.of(),
          Set.of(),
          List.of(),
          Map.of(),
          List.of(),
          List.of(),
          Covariance.EMPTY,
          Fit.NONE,
          List.copyOf(faults));
    }
    return new NetworkAdjustment(snapshot, ties, faults).result(weightsOnly);
  }
}
