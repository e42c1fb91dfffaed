package org.plumbline.geoid;

import static java.lang.Math.exp;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the covariances that the deflections allow, by their restricted likelihood and wide priors.
 * Few stations leave the covariance open, and then several stand for it.
 */
final class KernelSearch {
  /** Up to so many stations are taken together; more are taken in groups. */
  static final int FEW = 100;

  private static final int GROUP = 80;
  private static final int GROUPS = 3;
  private static final int MEMBERS = 12;
  private static final int MOST_TRIALS = 400;

  /** The lattice, as logarithms of its ratios: of L, of θ, and of the local share. */
  private static final double[] STEPS = {0.25, 0.2, 0.5};

  /**
   * The middles of the priors: θ as in hills, and the local share between stations 1 km apart,
   * which grows with the root of their spacing.
   */
  private static final double USUAL_SLOPE = 3 * ARCSECOND;

  private static final double USUAL_LOCAL = 0.3 * ARCSECOND;
  private static final double WIDEST = 50_000;

  /** The priors' widths, in logarithms. */
  private static final double[] WIDTHS = {1, 1.2, 1.2};

  /** A deviance this much above the least has a twentieth of its weight. */
  private static final double UNLIKELY = 6;

  /** A place on the lattice. */
  private record Node(int length, int slope, int local) {
    Stream<Node> neighbours() {
      return IntStream.of(-1, 1)
          .boxed()
          .flatMap(
              step ->
                  Stream.of(
                      new Node(length + step, slope, local),
                      new Node(length, slope + step, local),
                      new Node(length, slope, local + step),
                      new Node(length + step, slope + step, local)));
    }
  }

  private final List<Observed> groups;
  private final double usualLength;
  private final double spacing;
  private final boolean fixed;
  private final Map<Node, Double> deviances = new LinkedHashMap<>();

  private KernelSearch(List<Observed> groups, double spacing, double length) {
    this.groups = groups;
    this.spacing = spacing;
    fixed = !Double.isNaN(length);
    usualLength = fixed ? length : 2 * spacing;
  }

  /**
   * Kernels of equal weight, the likeliest first. The length is in metres, or NaN if it is open.
   */
  static List<Kernel> of(List<Datum> data, Layout layout, double length) {
    List<Datum> deflections = data.stream().filter(datum -> !datum.isHeight()).toList();
    boolean few = layout.spots().size() <= FEW;
    var search =
        new KernelSearch(
            few ? List.of(Observed.of(deflections)) : groups(deflections, layout),
            layout.spacing(),
            length);
    search.explore();
    List<Node> nodes =
        search.deviances.keySet().stream()
            .sorted(Comparator.comparing(search.deviances::get))
            .toList();
    return (few ? search.sample(nodes) : nodes.subList(0, 1)).stream().map(search::kernel).toList();
  }

  /** Clusters of neighbours tell the short waves, and one group from all over the long ones. */
  private static List<Observed> groups(List<Datum> deflections, Layout layout) {
    List<Spot> ordered = layout.around(layout.end(), Integer.MAX_VALUE);
    Stream<List<Spot>> clusters =
        IntStream.range(0, GROUPS)
            .mapToObj(
                i ->
                    layout.around(ordered.get((2 * i + 1) * ordered.size() / (2 * GROUPS)), GROUP));
    List<Spot> spread =
        IntStream.range(0, GROUP).mapToObj(i -> ordered.get(i * ordered.size() / GROUP)).toList();
    return Stream.concat(clusters, Stream.of(spread))
        .map(Set::copyOf)
        .map(
            group ->
                Observed.of(
                    deflections.stream().filter(datum -> group.contains(datum.spot())).toList()))
        .toList();
  }

  private Kernel kernel(Node node) {
    return new Kernel(
        usualLength * exp(STEPS[0] * node.length()),
        USUAL_SLOPE * exp(STEPS[1] * node.slope()),
        spacing / 2,
        USUAL_LOCAL * sqrt(Math.min(spacing, WIDEST) / 1000) * exp(STEPS[2] * node.local()));
  }

  private double deviance(Node node) {
    return groups.stream()
            .mapToDouble(group -> new Collocation(group, kernel(node)).deviance())
            .sum()
        + Math.pow(STEPS[0] * node.length() / WIDTHS[0], 2)
        + Math.pow(STEPS[1] * node.slope() / WIDTHS[1], 2)
        + Math.pow(STEPS[2] * node.local() / WIDTHS[2], 2);
  }

  /** Always goes on from the best node that is left, until that is unlikely. */
  private void explore() {
    var open = new PriorityQueue<Node>(Comparator.comparing(deviances::get));
    Stream<Node> next =
        IntStream.of(-3, 0, 3)
            .boxed()
            .flatMap(length -> Stream.of(new Node(length, 0, -4), new Node(length, 0, 1)));
    while (true) {
      List<Node> fresh =
          next.filter(node -> !deviances.containsKey(node) && (!fixed || node.length() == 0))
              .toList();
      double[] found = fresh.parallelStream().mapToDouble(this::deviance).toArray();
      IntStream.range(0, found.length).forEach(i -> deviances.put(fresh.get(i), found[i]));
      open.addAll(fresh);
      Node best = open.poll();
      if (best == null
          || deviances.size() > MOST_TRIALS
          || deviances.get(best) > Collections.min(deviances.values()) + UNLIKELY) {
        return;
      }
      next = best.neighbours();
    }
  }

  /** The best node, and others at even steps of the summed weight. */
  private List<Node> sample(List<Node> nodes) {
    double least = deviances.get(nodes.get(0));
    ToDoubleFunction<Node> weight = node -> exp((least - deviances.get(node)) / 2);
    double step = nodes.stream().mapToDouble(weight).sum() / (MEMBERS - 1);
    var members = new ArrayList<>(nodes.subList(0, 1));
    double sum = 0;
    for (Node node :
        nodes.stream()
            .sorted(
                Comparator.comparingInt(Node::slope)
                    .thenComparingInt(Node::length)
                    .thenComparingInt(Node::local))
            .toList()) {
      sum += weight.applyAsDouble(node);
      while (sum > (members.size() - 0.5) * step) {
        members.add(node);
      }
    }
    return members;
  }
}
