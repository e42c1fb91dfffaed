package org.plumbline.reduction.equation;

import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.method.Angles;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Hypothesis;
import org.plumbline.reduction.testing.Subject;

/**
 * The unknowns that nights share: of stations, marks, observers and instruments. Each is made when
 * it is first needed.
 */
public final class CommonUnknowns {
  /** Eye-and-ear observers have differed by a second, and never by more. */
  private static final double LARGEST_PERSONAL_EQUATION = SECOND;

  /** A parameter of an instrument or an observer. */
  public record Name(Parameter.Scope scope, String owner, String key) {}

  /** Such a parameter; its pseudo-observation is −1 if it has none. */
  public record Constant(Parameter parameter, Linear value, int prior, List<ReducedNight> nights) {}

  private final CampaignModel model;
  private final Snapshot snapshot;
  private final NetworkGraph graph;
  private final Map<String, List<NightInput>> nights;
  private final Set<String> withLatitude;
  private final Map<Integer, Linear> latitudes = new HashMap<>();
  private final Map<Integer, Linear> longitudes = new HashMap<>();
  private final Map<Integer, Map<String, Linear>> azimuths = new HashMap<>();
  private final Map<String, Linear> observers = new LinkedHashMap<>();
  private final Map<Name, Constant> constants = new LinkedHashMap<>();
  private final Map<Integer, List<Integer>> floating = new HashMap<>();

  CommonUnknowns(
      CampaignModel model, Snapshot snapshot, NetworkGraph graph, List<ReducedNight> reduced) {
    this.model = model;
    this.snapshot = snapshot;
    this.graph = graph;
    nights = snapshot.nights().stream().collect(Collectors.groupingBy(NightInput::station));
    withLatitude =
        reduced.stream()
            .filter(night -> night.counts() && night.goals().contains(Quantity.LATITUDE))
            .map(night -> night.input().station())
            .collect(Collectors.toSet());
    graph.floating().forEach(part -> part.forEach(station -> floating.put(station, part)));
    graph.stations().forEach(this::longitude);
  }

  private Prior prior(int station, boolean latitude) {
    StationInput input = snapshot.stations().get(station);
    return StationPriors.of(
        input, latitude, nights.getOrDefault(input.name(), List.of()), snapshot.options());
  }

  /** The book's value of a coordinate that is observed only helps to tell which night is wrong. */
  private Linear coordinate(
      int station, String key, double approximate, Prior prior, boolean observed) {
    int unknown = model.unknown(Stage.COMMON);
    if (!Double.isNaN(prior.value())) {
      Observation given =
          Observation.of(unknown, Angles.signed(prior.value() - approximate), prior);
      model.add(
          observed ? given.onlyInTests() : given,
          prior.family(),
          Subject.ofValue(snapshot.stations().get(station).source(), key));
    }
    return Linear.of(unknown, approximate);
  }

  public Linear latitude(int station) {
    return latitudes.computeIfAbsent(
        station,
        any -> {
          Prior prior = prior(station, true);
          return coordinate(
              station,
              Quantity.LATITUDE,
              prior.value(),
              prior,
              withLatitude.contains(snapshot.stations().get(station).name()));
        });
  }

  /** The first station of a part without a datum is fixed; see {@link #inDatum}. */
  public Linear longitude(int station) {
    return station == Tie.GREENWICH
        ? Linear.ZERO
        : longitudes.computeIfAbsent(
            station,
            any -> {
              StationInput input = snapshot.stations().get(station);
              Prior prior = prior(station, false);
              if (input.fixed()) {
                int unknown = model.fixed(StationPriors.datumError(input, snapshot.options()));
                model.doubt(
                    Hypothesis.ofParameter(
                        Family.FIXED_LONGITUDE,
                        Subject.ofValue(input.source(), Surroundings.LONGITUDE),
                        unknown));
                return Linear.of(unknown, input.longitude());
              } else if (floating.containsKey(station)) {
                List<Integer> part = floating.get(station);
                double shift = datumShift(part);
                return Linear.of(
                    part.get(0) == station ? model.fixed(Errors.NONE) : model.unknown(Stage.COMMON),
                    graph.rough(station) + (Double.isNaN(shift) ? 0 : shift));
              }
              return graph.stations().contains(station)
                  ? coordinate(
                      station,
                      Surroundings.LONGITUDE,
                      graph.rough(station),
                      Prior.approximate(
                          prior.value(),
                          Prior.APPROXIMATE * StationPriors.onTheSky(input),
                          prior.source()),
                      true)
                  : coordinate(station, Surroundings.LONGITUDE, prior.value(), prior, false);
            });
  }

  private List<Integer> datum(List<Integer> part) {
    return part.stream().filter(station -> !Double.isNaN(graph.given(station))).toList();
  }

  /**
   * What moves the rough longitudes of a part onto the mean of the book's; NaN if it gives none.
   */
  private double datumShift(List<Integer> part) {
    double[] offsets =
        datum(part).stream()
            .mapToDouble(station -> graph.given(station) - graph.rough(station))
            .toArray();
    return offsets.length == 0
        ? Double.NaN
        : offsets[0]
            + Arrays.stream(offsets)
                .map(offset -> Angles.signed(offset - offsets[0]))
                .average()
                .orElseThrow();
  }

  /**
   * The longitudes of the network. A part without a datum keeps the mean of the book's values, and
   * has none without them.
   */
  public Map<Integer, Linear> inDatum() {
    Map<Integer, Linear> all = new TreeMap<>();
    graph.stations().forEach(station -> all.put(station, longitude(station)));
    for (List<Integer> part : graph.floating()) {
      List<Integer> datum = datum(part);
      Terms mean =
          datum.stream()
              .map(station -> longitude(station).terms())
              .reduce(Terms.NONE, (sum, one) -> sum.plus(one, 1.0 / datum.size()));
      part.forEach(
          station ->
              all.compute(
                  station,
                  (any, own) -> datum.isEmpty() ? null : own.plus(new Linear(mean, 0), -1)));
    }
    return all;
  }

  Linear azimuth(int station, Quantity quantity) {
    return azimuths
        .computeIfAbsent(station, any -> new TreeMap<>())
        .computeIfAbsent(
            quantity.key(), any -> Linear.of(model.unknown(Stage.COMMON), quantity.value()));
  }

  /** By the keys of their quantities. */
  public Map<String, Linear> azimuths(int station) {
    return azimuths.getOrDefault(station, Map.of());
  }

  /** The personal equation, which is positive when the observer is late. */
  Linear personal(String observer) {
    return observer.isEmpty()
        ? Linear.ZERO
        : observers.computeIfAbsent(
            observer,
            any -> {
              int unknown = model.unknown(Stage.COMMON);
              model.add(Observation.plausible(unknown, LARGEST_PERSONAL_EQUATION));
              return Linear.of(unknown, 0);
            });
  }

  public Map<String, Linear> observers() {
    return observers;
  }

  Constant constant(Quantity quantity, ReducedNight night) {
    Constant found =
        constants.computeIfAbsent(
            new Name(quantity.parameter().scope(), quantity.owner(night.input()), quantity.key()),
            any -> {
              int unknown = model.unknown(Stage.COMMON);
              int prior =
                  Prior.of(quantity, night.state(), false, snapshot.options())
                      .map(
                          own ->
                              model.add(
                                  Observation.of(unknown, 0, own),
                                  own.family(),
                                  Subject.ofValue(night.input().source(), quantity.key())))
                      .orElse(-1);
              return new Constant(
                  quantity.parameter(),
                  Linear.of(unknown, quantity.parameter().value()),
                  prior,
                  new ArrayList<>());
            });
    found.nights().add(night);
    return found;
  }

  public Map<Name, Constant> constants() {
    return constants;
  }
}
