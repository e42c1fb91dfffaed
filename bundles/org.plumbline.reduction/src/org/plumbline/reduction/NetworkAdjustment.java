package org.plumbline.reduction;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.astro.notation.Words;
import org.plumbline.method.Unit;
import org.plumbline.model.book.Fault;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.result.Covariance;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Fit;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.snapshot.Option;
import org.plumbline.reduction.snapshot.Snapshot;
import org.plumbline.reduction.snapshot.StationInput;

/** Adjusts longitudes, transmission times and personal equations together. It works in seconds. */
final class NetworkAdjustment {
  private static final double NEGLIGIBLE = 1e-6;

  private final List<StationInput> stations;
  private final List<Tie> ties;
  private final List<Fault> faults;
  private final NetworkGraph graph;
  private final TieWeights weights;
  private final Map<Integer, Integer> longitudes = new LinkedHashMap<>();
  private final Map<List<Integer>, Integer> transmissions = new HashMap<>();
  private final Map<String, Integer> observers = new LinkedHashMap<>();
  private final Set<String> separable = new HashSet<>();
  private final Set<String> floating = new HashSet<>();

  /**
   * For each floating station, what moves its part onto the book's longitudes; NaN if it has none.
   */
  private final Map<Integer, Double> shifts = new HashMap<>();

  private int size;
  private NetworkSolution solution;
  private Fit fit;

  NetworkAdjustment(Snapshot snapshot, List<Tie> ties, List<Fault> faults) {
    this.stations = snapshot.stations();
    this.ties = ties;
    this.faults = faults;
    graph = new NetworkGraph(stations, ties);
    weights = new TieWeights(snapshot.option(Option.CLOCK_ERROR_S));
    graph.stations().forEach(station -> longitudes.put(station, size++));
    Tie.byLink(ties)
        .forEach(
            (link, own) -> {
              long directions =
                  own.stream().filter(Tie::isSignal).map(Tie::from).distinct().count();
              if (directions == 2) {
                transmissions.put(link, size++);
              } else if (directions == 1) {
                faults.add(
                    Fault.warning(
                        own.stream().filter(Tie::isSignal).findFirst().orElseThrow().source(),
                        "",
                        "Signals between "
                            + name(link.get(0))
                            + " and "
                            + name(link.get(1))
                            + " go one way only, so their transmission time is taken as 0 and stays in the difference; on a telegraph line it is some 0.01 s. Add signals the other way."));
              }
            });
    ties.stream()
        .flatMap(tie -> Stream.of(tie.fromObserver(), tie.toObserver()))
        .filter(observer -> !observer.isEmpty())
        .forEach(observer -> observers.computeIfAbsent(observer, any -> size++));
    solve();
  }

  static String inseparable(Collection<String> observers) {
    return "The data cannot separate the personal equations of "
        + Words.list(observers)
        + " from the longitudes, so they stay in them; eye-and-ear observers differ by 0.1 s and more. Exchange the observers between stations.";
  }

  private String name(int station) {
    return stations.get(station).name();
  }

  private Map<Integer, Double> coefficients(Tie tie) {
    Map<Integer, Double> row = new TreeMap<>();
    BiConsumer<Integer, Double> add =
        (index, value) ->
            Optional.ofNullable(index).ifPresent(known -> row.merge(known, value, Double::sum));
    add.accept(longitudes.get(tie.to()), 1.0);
    add.accept(longitudes.get(tie.from()), -1.0);
    add.accept(observers.get(tie.toObserver()), -1.0);
    add.accept(observers.get(tie.fromObserver()), 1.0);
    add.accept(tie.isSignal() ? transmissions.get(tie.link()) : null, 1.0);
    return row;
  }

  /** Observed less rough. */
  private double reduced(Tie tie) {
    return NetworkGraph.wrap(tie.seconds() - graph.rough(tie.to()) + graph.rough(tie.from()));
  }

  private double residual(Tie tie) {
    return reduced(tie)
        - coefficients(tie).entrySet().stream()
            .mapToDouble(term -> term.getValue() * solution.value(term.getKey()))
            .sum();
  }

  private void solve() {
    var normals = new Normals(size);
    List<TieWeights.Block> blocks = weights.blocks(ties);
    for (TieWeights.Block block : blocks) {
      List<Map<Integer, Double>> rows = block.ties().stream().map(this::coefficients).toList();
      IntStream.range(0, rows.size())
          .forEach(i -> rows.get(i).put(size, reduced(block.ties().get(i))));
      for (int i = 0; i < rows.size(); i++) {
        for (int j = 0; j < rows.size(); j++) {
          double weight = block.weight(i, j);
          Map<Integer, Double> second = rows.get(j);
          rows.get(i)
              .forEach(
                  (row, a) ->
                      second.forEach((column, b) -> normals.add(row, column, a * b * weight)));
        }
      }
    }
    double[] diagonal = IntStream.range(0, size).mapToDouble(i -> normals.get(i, i)).toArray();
    Set<Integer> held = new HashSet<>();
    graph.floating().forEach(part -> held.add(longitudes.get(part.get(0))));
    graph.stations().stream()
        .filter(station -> stations.get(station).fixed())
        .forEach(station -> held.add(longitudes.get(station)));
    // Personal equations sum to zero: the last one is minus the sum of the others.
    int last = observers.isEmpty() ? -1 : size - 1;
    List<Integer> others = observers.values().stream().filter(index -> index != last).toList();
    if (last >= 0) {
      held.add(last);
      normals.substitute(last, others);
    }
    IntStream.range(0, size)
        .filter(i -> !held.contains(i))
        .forEach(
            i ->
                normals.sweep(i, 1e-9 * (diagonal[i] + (others.contains(i) ? diagonal[last] : 0))));
    solution = new NetworkSolution(normals);
    if (last >= 0) {
      solution.transform(solution.unit(List.of(last), 1), solution.unit(others, 1));
    }
    settlePersonalEquations(
        others.stream()
            .filter(i -> !normals.isSwept(i))
            .map(i -> NetworkSolution.nullVector(normals, i, others, last))
            .toList());
    double squares = 0;
    for (TieWeights.Block block : blocks) {
      double[] residuals = block.ties().stream().mapToDouble(this::residual).toArray();
      for (int i = 0; i < residuals.length; i++) {
        for (int j = 0; j < residuals.length; j++) {
          squares += residuals[i] * residuals[j] * block.weight(i, j);
        }
      }
    }
    fit = new Fit(squares, ties.size() - IntStream.range(0, size).filter(normals::isSwept).count());
    graph.floating().forEach(this::settleDatum);
  }

  /** What the data leave open is chosen so that the personal equations are as small as can be. */
  private void settlePersonalEquations(List<double[]> open) {
    var done = new ArrayList<double[][]>();
    Set<String> mixed = new LinkedHashSet<>();
    for (double[] vector : open) {
      if (longitudes.values().stream().anyMatch(index -> abs(vector[index]) > NEGLIGIBLE)) {
        observers.forEach(
            (observer, index) ->
                Optional.of(observer)
                    .filter(any -> abs(vector[index]) > NEGLIGIBLE)
                    .ifPresent(mixed::add));
      }
      double[] along = vector.clone();
      for (double[][] earlier : done) {
        double share = Design.dot(earlier[1], along);
        Arrays.setAll(along, i -> along[i] - share * earlier[0][i]);
      }
      double norm =
          observers.values().stream().mapToDouble(index -> along[index] * along[index]).sum();
      double[] measure = new double[size];
      observers.values().forEach(index -> measure[index] = along[index] / norm);
      solution.transform(along, measure);
      done.add(new double[][] {along, measure});
    }
    // An observer's value means something if its difference from another's is determined.
    observers.forEach(
        (observer, index) -> {
          if (observers.values().stream()
              .anyMatch(
                  other ->
                      !other.equals(index)
                          && open.stream()
                              .allMatch(
                                  vector -> abs(vector[index] - vector[other]) < NEGLIGIBLE))) {
            separable.add(observer);
          }
        });
    if (!mixed.isEmpty()) {
      faults.add(
          Fault.warning(
              null, "", inseparable(observers.keySet().stream().filter(mixed::contains).toList())));
    }
  }

  /** A part without a datum keeps the mean of the longitudes that the book gives for it. */
  private void settleDatum(List<Integer> part) {
    List<Integer> known =
        part.stream().filter(station -> !Double.isNaN(graph.given(station))).toList();
    List<Integer> datum = known.isEmpty() ? part : known;
    List<Integer> all = part.stream().map(longitudes::get).toList();
    solution.transform(
        solution.unit(all, 1),
        solution.unit(datum.stream().map(longitudes::get).toList(), 1.0 / datum.size()));
    double origin = graph.given(datum.get(0)) - graph.rough(datum.get(0));
    double shift =
        origin
            + datum.stream()
                .mapToDouble(
                    station ->
                        NetworkGraph.wrap(graph.given(station) - graph.rough(station) - origin))
                .average()
                .orElseThrow();
    List<String> names = part.stream().sorted().map(this::name).toList();
    floating.addAll(names);
    part.forEach(station -> shifts.put(station, shift));
    boolean alone = part.size() == longitudes.size();
    faults.add(
        Fault.warning(
            stations.get(part.get(0)).source(),
            Fields.LONGITUDE_FIXED.name(),
            (alone
                    ? "The network of " + Words.list(names) + " is free: no station is fixed"
                    : "The stations "
                        + Words.list(names)
                        + " are not connected to the rest of the network, and none is fixed")
                + ". Their differences hold, but "
                + (known.isEmpty()
                    ? "they have no longitudes"
                    : "their longitudes only keep the mean of the book's values, and give no η")
                + ". Set longitude_fixed for one, or add a link."));
  }

  NetworkResult result(boolean weightsOnly) {
    double scale = weightsOnly && Double.isFinite(fit.ratio()) ? fit.ratio() : fit.scale();
    Map<String, Estimate> adjusted = new LinkedHashMap<>();
    longitudes.forEach(
        (station, index) -> {
          double value =
              graph.rough(station) + solution.value(index) + shifts.getOrDefault(station, 0.0);
          if (!Double.isNaN(value)) {
            adjusted.put(
                name(station),
                estimate(
                    Estimate.LONGITUDE,
                    Unit.DEGREES,
                    NetworkGraph.wrap(value),
                    solution.covariance(index, index),
                    scale));
          }
        });
    var links = new ArrayList<NetworkResult.Link>();
    Map<List<Integer>, Double> excess = new LinkedHashMap<>();
    Tie.byLink(ties)
        .forEach(
            (link, own) -> {
              int a = longitudes.get(link.get(0));
              int b = longitudes.get(link.get(1));
              var estimates =
                  new ArrayList<>(
                      List.of(
                          estimate(
                              "longitude_difference",
                              Unit.SECONDS,
                              NetworkGraph.wrap(
                                  graph.rough(link.get(1))
                                      + solution.value(b)
                                      - graph.rough(link.get(0))
                                      - solution.value(a)),
                              solution.covariance(a, a)
                                  + solution.covariance(b, b)
                                  - 2 * solution.covariance(a, b),
                              scale)));
              Optional.ofNullable(transmissions.get(link))
                  .ifPresent(
                      index ->
                          estimates.add(
                              estimate(
                                  "transmission_time",
                                  Unit.SECONDS,
                                  solution.value(index),
                                  solution.covariance(index, index),
                                  scale)));
              links.add(
                  new NetworkResult.Link(
                      name(link.get(0)), name(link.get(1)), List.copyOf(estimates)));
              double[] shares =
                  NightMeans.shares(
                      own.stream()
                          .mapToDouble(tie -> sqrt(weights.covariance(tie, tie)))
                          .toArray());
              excess.put(
                  link,
                  IntStream.range(0, shares.length)
                      .mapToDouble(
                          i ->
                              shares[i]
                                  * residual(own.get(i))
                                  * (own.get(i).from() == link.get(0) ? 1 : -1))
                      .sum());
            });
    Map<String, Estimate> personal = new LinkedHashMap<>();
    observers.forEach(
        (observer, index) ->
            Optional.of(observer)
                .filter(separable::contains)
                .ifPresent(
                    any ->
                        personal.put(
                            observer,
                            estimate(
                                "personal_equation",
                                Unit.SECONDS,
                                solution.value(index),
                                solution.covariance(index, index),
                                scale))));
    List<NetworkResult.Residual> residuals =
        ties.stream()
            .map(
                tie ->
                    new NetworkResult.Residual(
                        tie.source(),
                        tie.label(),
                        tie.seconds(),
                        residual(tie),
                        sqrt(weights.covariance(tie, tie)) * (weightsOnly ? scale : 1)))
            .toList();
    TieWeights.misfit(residuals, weightsOnly).ifPresent(faults::add);
    int count = longitudes.size();
    var matrix =
        new Covariance(
            longitudes.keySet().stream().map(this::name).toList(),
            row ->
                IntStream.range(0, count)
                    .mapToDouble(column -> solution.covariance(row, column) * scale * scale)
                    .toArray());
    return new NetworkResult(
        adjusted,
        Set.copyOf(floating),
        List.copyOf(links),
        personal,
        residuals,
        graph.loops(excess),
        matrix,
        fit,
        List.copyOf(faults));
  }

  private Estimate estimate(
      String quantity, Unit unit, double seconds, double variance, double scale) {
    double apriori = sqrt(Math.max(0, variance)) * SECOND;
    return new Estimate(
        quantity, "", unit, seconds * SECOND, apriori * scale, apriori, apriori * fit.ratio());
  }
}
