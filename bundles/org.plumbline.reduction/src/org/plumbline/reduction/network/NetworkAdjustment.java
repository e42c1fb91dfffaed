package org.plumbline.reduction.network;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Adjustment;
import org.plumbline.reduction.adjust.Covariance;
import org.plumbline.reduction.adjust.Equation;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Terms;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.StationInput;

/** Adjusts longitudes, transmission times and personal equations together. It works in seconds. */
final class NetworkAdjustment {
  /** A residual is a slip if it is beyond half a second and this many mean errors. */
  private static final double SLIP = 0.5;

  private static final double SLIP_TEST = 5;

  private final List<StationInput> stations;
  private final List<Tie> ties;
  private final List<Fault> faults;
  private final NetworkGraph graph;
  private final NetworkEquations unknowns;
  private final Map<Integer, FloatingPart> floating = new HashMap<>();
  private Adjustment solution;
  private Fit fit;
  private double scale;

  NetworkAdjustment(Snapshot snapshot, List<Tie> ties, List<Fault> faults) {
    this.stations = snapshot.stations();
    this.ties = ties;
    this.faults = faults;
    graph = new NetworkGraph(stations, ties);
    unknowns = new NetworkEquations(stations, ties, graph, snapshot.option(Option.CLOCK_ERROR_S));
  }

  /** With weights only, the errors come from the residuals alone. */
  NetworkResult adjust(boolean weightsOnly) {
    Tie.byLink(ties).forEach(this::warnOfOneWay);
    Adjustment free = Adjustment.solve(unknowns.size(), unknowns.equations());
    var personal = new PersonalEquations(unknowns, free);
    personal.doubt(graph.stations()).ifPresent(faults::add);
    solution = free.withSmallest(unknowns.observers().values());
    fit = solution.fit();
    scale = weightsOnly && Double.isFinite(fit.ratio()) ? fit.ratio() : fit.scale();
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
                    estimate("personal_equation", Unit.SECONDS, 0, unknowns.personal(observer))));
    List<NetworkResult.Observed> residuals = residuals(weightsOnly);
    return new NetworkResult(
        longitudes(),
        floating.keySet().stream().map(this::name).collect(Collectors.toUnmodifiableSet()),
        Tie.byLink(ties).keySet().stream().map(this::difference).toList(),
        observers,
        residuals,
        graph.loops(excess()),
        covariance(),
        fit,
        List.copyOf(faults));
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
    Map<String, Estimate> adjusted = new LinkedHashMap<>();
    for (int station : graph.stations()) {
      double rough =
          graph.rough(station)
              + (floating.containsKey(station) ? floating.get(station).shift() : 0);
      if (!Double.isNaN(rough)) {
        adjusted.put(
            name(station), estimate(Estimate.LONGITUDE, Unit.DEGREES, rough, longitude(station)));
      }
    }
    return adjusted;
  }

  private NetworkResult.Difference difference(Link link) {
    Estimate difference =
        estimate(
            "longitude_difference",
            Unit.SECONDS,
            graph.rough(link.second()) - graph.rough(link.first()),
            unknowns.longitude(link.second()).plus(unknowns.longitude(link.first()), -1));
    Optional<Estimate> transmission =
        unknowns
            .transmission(link)
            .map(terms -> estimate("transmission_time", Unit.SECONDS, 0, terms));
    return new NetworkResult.Difference(
        name(link.first()),
        name(link.second()),
        Stream.concat(Stream.of(difference), transmission.stream()).toList());
  }

  /** The residual of a tie with the errors of its clocks left in. */
  private double misfit(int index) {
    Tie tie = ties.get(index);
    return unknowns.equations().get(index).value() - solution.value(unknowns.withoutClocks(tie));
  }

  /** For each link, the weighted mean of its residuals, second station minus first. */
  private Map<Link, Double> excess() {
    Map<Link, List<Equation>> byLink = new TreeMap<>();
    for (int i = 0; i < ties.size(); i++) {
      Tie tie = ties.get(i);
      if (tie.from() != Tie.GREENWICH) {
        byLink
            .computeIfAbsent(tie.link(), any -> new ArrayList<>())
            .add(
                new Equation(
                    Terms.of(0),
                    Integer.signum(tie.to() - tie.from()) * misfit(i),
                    tie.variance()));
      }
    }
    Map<Link, Double> excess = new TreeMap<>();
    byLink.forEach((link, own) -> excess.put(link, Adjustment.solve(1, own).value(Terms.of(0))));
    return excess;
  }

  private List<NetworkResult.Observed> residuals(boolean weightsOnly) {
    List<NetworkResult.Observed> residuals =
        IntStream.range(0, ties.size())
            .mapToObj(
                i ->
                    new NetworkResult.Observed(
                        ties.get(i).source(),
                        ties.get(i).label(),
                        ties.get(i).seconds(),
                        misfit(i),
                        sqrt(ties.get(i).variance()) * (weightsOnly ? scale : 1)))
            .toList();
    residuals.stream()
        .max(Comparator.comparingDouble(one -> abs(one.residual())))
        .filter(
            worst ->
                abs(worst.residual()) > Math.max(SLIP, weightsOnly ? 0 : SLIP_TEST * worst.sigma()))
        .ifPresent(
            worst ->
                faults.add(
                    Fault.warning(
                            FaultCode.DIFFERENCE_FLAGGED,
                            "The network leaves "
                                + Print.decimal(abs(worst.residual()), 2)
                                + " s in "
                                + worst.label()
                                + ". Check its value and sign, and the fixed longitudes.")
                        .at(worst.source())));
    return residuals;
  }

  private Covariance covariance() {
    List<Terms> all = graph.stations().stream().map(this::longitude).toList();
    return new Covariance(
        graph.stations().stream().map(this::name).toList(),
        row -> {
          double[] spread = solution.covariances(all.get(row));
          return all.stream().mapToDouble(other -> other.at(spread) * scale * scale).toArray();
        });
  }

  private Estimate estimate(String quantity, Unit unit, double rough, Terms terms) {
    double apriori = sqrt(Math.max(0, solution.covariance(terms, terms))) * SECOND;
    return Estimate.of(
            quantity, unit, NetworkGraph.wrap(rough + solution.value(terms)) * SECOND, apriori)
        .scaled(scale, fit.ratio());
  }
}
