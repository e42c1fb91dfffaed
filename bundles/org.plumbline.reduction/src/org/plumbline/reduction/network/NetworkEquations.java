package org.plumbline.reduction.network;

import static org.plumbline.method.Angles.HOUR;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.reduction.adjust.Equation;
import org.plumbline.reduction.adjust.Terms;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.ClockModel;
import org.plumbline.reduction.night.NightResult;

/** The unknowns of a network, and an equation for each tie and for each clock behind a signal. */
final class NetworkEquations {
  private final NetworkGraph graph;
  private final Map<Integer, Terms> longitudes = new LinkedHashMap<>();
  private final Map<Link, Terms> transmissions = new HashMap<>();
  private final Map<String, Integer> observers = new LinkedHashMap<>();
  private final Map<NightResult, DoubleFunction<Terms>> clocks = new IdentityHashMap<>();
  private final List<Equation> ofClocks = new ArrayList<>();
  private final List<Equation> equations = new ArrayList<>();
  private final double givenClockError;
  private int size;

  /** Longitudes come before personal equations, so that they take what the data cannot separate. */
  NetworkEquations(
      List<StationInput> stations, List<Tie> ties, NetworkGraph graph, double givenClockError) {
    this.graph = graph;
    this.givenClockError = givenClockError;
    Set<Integer> held =
        graph.floating().stream().map(part -> part.get(0)).collect(Collectors.toSet());
    for (int station : graph.stations()) {
      longitudes.put(
          station,
          stations.get(station).fixed() || held.contains(station) ? Terms.NONE : Terms.of(size++));
    }
    Tie.byLink(ties)
        .forEach(
            (link, own) -> {
              if (directions(own) == 2) {
                transmissions.put(link, Terms.of(size++));
              }
            });
    ties.stream()
        .flatMap(tie -> tie.clocks().stream())
        .forEach(use -> clocks.computeIfAbsent(use.night(), this::addClock));
    ties.stream()
        .flatMap(tie -> Stream.of(tie.fromObserver(), tie.toObserver()))
        .filter(observer -> !observer.isEmpty())
        .forEach(observer -> observers.computeIfAbsent(observer, any -> size++));
    ties.forEach(tie -> equations.add(equation(tie)));
    equations.addAll(ofClocks);
  }

  /** In how many directions signals went among these ties. */
  static long directions(List<Tie> ties) {
    return ties.stream().filter(Tie::isSignal).map(Tie::from).distinct().count();
  }

  /** The error of a night's clock in seconds, as a function of the sidereal time. */
  private DoubleFunction<Terms> addClock(NightResult night) {
    ClockModel.Errors errors =
        night.clock().errors().orElse(new ClockModel.Errors(0, givenClockError * SECOND, 0));
    Terms correction = addSharedError(errors.correction() / SECOND);
    Terms rate = addSharedError(errors.rate() * 3600);
    return time -> correction.plus(rate, (time - errors.epoch()) / HOUR);
  }

  private Terms addSharedError(double sigma) {
    if (sigma == 0) {
      return Terms.NONE;
    }
    Terms error = Terms.of(size++);
    ofClocks.add(new Equation(error, 0, sigma * sigma));
    return error;
  }

  /** What a tie would observe with faultless clocks. */
  Terms withoutClocks(Tie tie) {
    return longitude(tie.to())
        .plus(longitude(tie.from()), -1)
        .plus(personal(tie.toObserver()), -1)
        .plus(personal(tie.fromObserver()), 1)
        .plus(tie.isSignal() ? transmission(tie.link()).orElse(Terms.NONE) : Terms.NONE, 1);
  }

  /** Observed less rough. */
  private Equation equation(Tie tie) {
    Terms terms = withoutClocks(tie);
    for (Tie.ClockUse use : tie.clocks()) {
      terms = terms.plus(clocks.get(use.night()).apply(use.siderealTime()), use.sign());
    }
    return new Equation(
        terms,
        NetworkGraph.wrap(tie.seconds() - graph.rough(tie.to()) + graph.rough(tie.from())),
        tie.variance());
  }

  /** Less its rough value. */
  Terms longitude(int station) {
    return longitudes.getOrDefault(station, Terms.NONE);
  }

  Optional<Terms> transmission(Link link) {
    return Optional.ofNullable(transmissions.get(link));
  }

  Terms personal(String observer) {
    return observer.isEmpty() ? Terms.NONE : Terms.of(observers.get(observer));
  }

  /** The index of each observer's personal equation. */
  Map<String, Integer> observers() {
    return observers;
  }

  int size() {
    return size;
  }

  /** Those of the ties first, in their order. */
  List<Equation> equations() {
    return equations;
  }
}
