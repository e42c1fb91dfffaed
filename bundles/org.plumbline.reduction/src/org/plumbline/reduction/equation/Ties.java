package org.plumbline.reduction.equation;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Angles;
import org.plumbline.reduction.input.DifferenceInput;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.SignalInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.stochastic.ObservationGroup;
import org.plumbline.reduction.testing.Family;

/** Collects what bears on the longitudes: differences, signals, and nights with UTC clocks. */
public final class Ties {
  /** Stands for an observer or an instrument that the book does not name. */
  public static final String UNNAMED = "(unnamed)";

  /** The a priori standard deviation of a difference of weight 1. */
  private static final double UNIT_WEIGHT = 0.02 * SECOND;

  private final Snapshot snapshot;
  private final Map<String, Integer> stations = new HashMap<>();
  private final Map<String, ReducedNight> nights = new HashMap<>();
  private final List<Tie> ties = new ArrayList<>();
  private final Map<List<String>, Fault> faults = new LinkedHashMap<>();
  private final boolean oneObserver;

  Ties(Snapshot snapshot, List<ReducedNight> reduced) {
    this.snapshot = snapshot;
    for (int i = 0; i < snapshot.stations().size(); i++) {
      if (!snapshot.stations().get(i).faulty()) {
        stations.put(snapshot.stations().get(i).name(), i);
      }
    }
    reduced.forEach(night -> nights.put(night.input().name(), night));
    snapshot.differences().stream()
        .filter(row -> stations.containsKey(row.from()) && stations.containsKey(row.to()))
        .forEach(this::addDifference);
    snapshot.signals().forEach(this::addSignal);
    List<ReducedNight> timed = reduced.stream().filter(ReducedNight::givesLongitude).toList();
    oneObserver =
        ties.stream()
                .allMatch(tie -> tie.from().observer().isEmpty() && tie.to().observer().isEmpty())
            && timed.stream().allMatch(night -> night.input().observer().isEmpty())
            && timed.stream()
                .anyMatch(
                    night -> night.counts() && snapshot.stations().get(station(night)).fixed());
    timed.forEach(
        night ->
            ties.add(
                new Tie(
                    Family.NIGHT,
                    night.input().source(),
                    Surroundings.LONGITUDE,
                    Tie.End.at(Tie.GREENWICH, ""),
                    Tie.End.at(station(night), observer(night)),
                    Angles.signed(night.state().absoluteTime()),
                    0,
                    null,
                    !night.counts())));
  }

  public int station(ReducedNight night) {
    return stations.get(night.input().station());
  }

  /** Nights at a fixed station give a personal equation, also where the book names nobody. */
  String observer(ReducedNight night) {
    return oneObserver && night.input().clock().kind().isUniversal()
        ? UNNAMED
        : night.input().observer();
  }

  private void addDifference(DifferenceInput row) {
    boolean weighted = Double.isNaN(row.sigma());
    // A book that gives weights says nothing of their scale, so that prior is worth less.
    var group =
        new ObservationGroup(
            weighted ? "weighted differences" : "differences",
            snapshot.option(Option.PRIOR_FREEDOM) / (weighted ? 4 : 1));
    ties.add(
        new Tie(
            Family.DIFFERENCE,
            row.source(),
            row.from() + " → " + row.to(),
            Tie.End.at(stations.get(row.from()), row.fromObserver()),
            Tie.End.at(stations.get(row.to()), row.toObserver()),
            row.seconds() * SECOND,
            weighted
                ? UNIT_WEIGHT / sqrt(Double.isNaN(row.weight()) ? 1 : row.weight())
                : row.sigma() * SECOND,
            group,
            snapshot.isExcluded(row.source())));
  }

  /** A fault of the signals between two nights is reported at the first of them. */
  private void addSignal(SignalInput row) {
    List<ReducedNight> ends =
        Stream.of(row.fromNight(), row.toNight())
            .map(nights::get)
            .filter(Objects::nonNull)
            .toList();
    boolean excluded =
        snapshot.isExcluded(row.source()) || ends.stream().anyMatch(night -> !night.counts());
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
        ties.add(signal(row, excluded));
      } catch (Refusal e) {
        fault = Optional.of(e.fault());
      }
    }
    if (excluded) {
      fault =
          Optional.of(
              Fault.note(
                  FaultCode.SIGNALS_UNUSED,
                  "One of its nights is excluded, so the signals between the two are not used."));
    }
    fault
        .filter(any -> !snapshot.isExcluded(row.source()))
        .ifPresent(
            found ->
                faults.putIfAbsent(
                    List.of(row.fromNight(), row.toNight()), found.at(row.source())));
  }

  private Tie signal(SignalInput row, boolean excluded) {
    Tie.End from = end(row.fromNight(), row.sent());
    Tie.End to = end(row.toNight(), row.received());
    double value =
        to.reading()
            + to.night().state().time(to.reading())
            - from.reading()
            - from.night().state().time(from.reading());
    return new Tie(
        Family.SIGNAL,
        row.source(),
        row.fromNight() + " → " + row.toNight() + " at " + Print.clock(row.sent().seconds(), 2),
        from,
        to,
        Angles.signed(value),
        snapshot.option(Option.SIGNAL_ERROR_S) * SECOND,
        ObservationGroup.of("signals", snapshot.options()),
        excluded);
  }

  private Tie.End end(String name, ClockReading reading) {
    ReducedNight night = nights.get(name);
    if (night == null || !night.hasClock()) {
      throw new Refusal(
          FaultCode.CLOCK_UNKNOWN,
          "The clock correction of the night "
              + name
              + " is not known, so its signals are not used. Give it time sets that can be solved, or its clock_correction_s.");
    }
    return new Tie.End(
        station(night), night.input().observer(), night, night.state().siderealReading(reading));
  }

  List<Tie> all() {
    return ties;
  }

  /** Why some signals are not used. */
  public List<Fault> faults() {
    return List.copyOf(faults.values());
  }
}
