package org.plumbline.reduction.network;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Adjustment;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.Equation;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Estimation;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Terms;
import org.plumbline.reduction.adjust.TestLevels;
import org.plumbline.reduction.adjust.TestedRow;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.station.NightValue;
import org.plumbline.reduction.station.StationNights;

/** Adjusts longitudes, transmission times and personal equations together. */
final class NetworkAdjustment {
  private final List<StationInput> stations;
  private final Options options;
  private final List<Tie> ties;
  private final List<Fault> faults;
  private final NetworkGraph graph;
  private final NetworkEquations unknowns;
  private final Map<Integer, FloatingPart> floating = new HashMap<>();
  private Estimation estimation;
  private Fit fit;

  /** An excluded tie keeps its residual and its link, where the others still join its ends. */
  NetworkAdjustment(
      Options options, List<StationNights> nights, List<Tie> all, List<Fault> faults) {
    stations = nights.stream().map(StationNights::station).toList();
    this.options = options;
    this.faults = faults;
    graph = new NetworkGraph(stations, all.stream().filter(tie -> !tie.excluded()).toList());
    ties = all.stream().filter(tie -> !tie.excluded() || graph.spans(tie)).toList();
    unknowns = new NetworkEquations(nights, ties, graph, options);
  }

  NetworkResult adjust() {
    Tie.byLink(ties).forEach(this::warnOfOneWay);
    solve();
    fit = estimation.fit(IntStream.range(0, unknowns.measurements().size()));
    var personal = new PersonalEquations(unknowns, estimation.free());
    personal.doubt(graph.stations()).ifPresent(faults::add);
    for (List<Integer> members : graph.floating()) {
      FloatingPart part = FloatingPart.of(members, graph, unknowns);
      members.forEach(station -> floating.put(station, part));
      faults.add(part.warning(stations, members.size() == graph.stations().size()));
    }
    Map<String, Estimate> observers = new LinkedHashMap<>();
    personal
        .separable()
        .forEach(
            observer ->
                observers.put(
                    observer,
                    estimation.estimate(
                        "personal_equation", Unit.SECONDS, 0, unknowns.personal(observer), fit)));
    List<TestedRow> rows = rows();
    Map<Boolean, List<TestedRow>> ofNights =
        rows.stream()
            .collect(
                Collectors.partitioningBy(row -> row.kind().code() == FaultCode.NIGHT_FLAGGED));
    return new NetworkResult(
        longitudes(),
        floating.keySet().stream().map(this::name).collect(Collectors.toUnmodifiableSet()),
        Tie.byLink(ties).keySet().stream().map(this::difference).toList(),
        observers,
        ofNights.get(false),
        ofNights.get(true),
        graph.loops(excess()),
        fit,
        sqrt(estimation.variance(NightValue.level(Estimate.LONGITUDE, options))),
        TestedRow.blunders(estimation, rows),
        List.copyOf(faults));
  }

  private void solve() {
    TestLevels levels = TestLevels.of(options);
    estimation =
        Estimation.solve(
            unknowns.size(), unknowns.measurements(), unknowns.observers().values(), levels);
    var transmissions = new Transmissions(ties, unknowns, estimation, levels);
    if (!transmissions.faults().isEmpty()) {
      faults.addAll(transmissions.faults());
      estimation =
          Estimation.solve(
              unknowns.size(), transmissions.measurements(), unknowns.observers().values(), levels);
    }
  }

  private void warnOfOneWay(Link link, List<Tie> own) {
    if (NetworkEquations.directions(own) == 1) {
      faults.add(
          Fault.warning(
                  FaultCode.SIGNALS_ONE_WAY,
                  "Signals between "
                      + name(link.first())
                      + " and "
                      + name(link.second())
                      + " go one way only, so their transmission time is taken as 0 and stays in the difference; on a telegraph line it is some 0.01 s. Add signals the other way.")
              .at(own.stream().filter(Tie::isSignal).findFirst().orElseThrow().source()));
    }
  }

  private String name(int station) {
    return stations.get(station).name();
  }

  /** In the datum of its part. */
  private Terms longitude(int station) {
    return floating.containsKey(station)
        ? unknowns.longitude(station).plus(floating.get(station).mean(), -1)
        : unknowns.longitude(station);
  }

  private Map<String, Estimate> longitudes() {
    Set<Integer> linked =
        ties.stream()
            .filter(tie -> !tie.isNight())
            .flatMap(tie -> tie.stations().boxed())
            .collect(Collectors.toSet());
    Map<Integer, List<Integer>> nights =
        IntStream.range(0, ties.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> ties.get(i).to().station()));
    Map<String, Estimate> adjusted = new LinkedHashMap<>();
    for (int station : graph.stations()) {
      double rough =
          graph.rough(station)
              + (floating.containsKey(station) ? floating.get(station).shift() : 0);
      if (!Double.isNaN(rough)) {
        Fit own =
            linked.contains(station)
                ? fit
                : estimation.fit(nights.get(station).stream().mapToInt(i -> i));
        Estimate longitude =
            estimation.estimate(Estimate.LONGITUDE, Unit.DEGREES, rough, longitude(station), own);
        adjusted.put(
            name(station),
            longitude.stating(longitude.errors().plus(unknowns.datumError(station), 1)));
      }
    }
    return adjusted;
  }

  private NetworkResult.Difference difference(Link link) {
    Estimate difference =
        estimation.estimate(
            "longitude_difference",
            Unit.SECONDS,
            graph.rough(link.second()) - graph.rough(link.first()),
            unknowns.longitude(link.second()).plus(unknowns.longitude(link.first()), -1),
            fit);
    Errors errors =
        difference
            .errors()
            .plus(unknowns.datumError(link.second()), 1)
            .plus(unknowns.datumError(link.first()), -1);
    Optional<Estimate> transmission =
        unknowns
            .transmission(link)
            .map(terms -> estimation.estimate("transmission_time", Unit.SECONDS, 0, terms, fit));
    return new NetworkResult.Difference(
        name(link.first()),
        name(link.second()),
        Stream.concat(
                Stream.of(difference.stating(errors.summary(link.toString()))),
                transmission.stream())
            .toList());
  }

  /** For each link, the weighted mean of its residuals with the clocks' errors left in. */
  private Map<Link, Double> excess() {
    Map<Link, List<Equation>> byLink = new TreeMap<>();
    for (int i = 0; i < ties.size(); i++) {
      Tie tie = ties.get(i);
      if (!tie.isNight() && !tie.excluded()) {
        double misfit =
            unknowns.measurements().get(i).value() - estimation.value(unknowns.withoutClocks(tie));
        byLink
            .computeIfAbsent(tie.link(), any -> new ArrayList<>())
            .add(
                new Equation(
                    Terms.of(0),
                    Integer.signum(tie.to().station() - tie.from().station()) * misfit,
                    tie.share().scale()));
      }
    }
    Map<Link, Double> excess = new TreeMap<>();
    byLink.forEach((link, own) -> excess.put(link, Adjustment.solve(1, own).value(Terms.of(0))));
    return excess;
  }

  /** In the order of the measurements. */
  private List<TestedRow> rows() {
    var rows = new ArrayList<TestedRow>();
    for (Tie tie : ties) {
      rows.add(
          new TestedRow(
              tie.kind(),
              tie.source(),
              tie.label(),
              tie.value(),
              estimation.sigma(rows.size()),
              estimation.tested(rows.size())));
    }
    for (NightResult night : unknowns.timedNights()) {
      rows.add(
          new TestedRow(
              Blunder.Kind.CLOCK,
              night.input().source(),
              "clock behind its signals",
              Double.NaN,
              estimation.sigma(rows.size()),
              estimation.tested(rows.size())));
    }
    return rows;
  }
}
