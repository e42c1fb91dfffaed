package org.plumbline.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.plumbline.reduction.solver.Equations;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.solver.Stage;

/**
 * A model with the blocks of a campaign and random numbers in them, kept both as the solver's model
 * and as full rows. Its first unknown occurs only in observations of weight 0.
 */
final class RandomModel {
  private static final int MOST_UNKNOWNS = 200;

  private final Random random;
  private final Model.Builder builder = new Model.Builder();
  private final List<double[]> rows = new ArrayList<>();
  private final List<Double> observed = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private final List<List<Integer>> stars = new ArrayList<>();
  private final List<Integer> priors = new ArrayList<>();
  private final List<Integer> fixed = new ArrayList<>();
  private final Set<Integer> free = new HashSet<>();
  private final Model model;

  RandomModel(long seed) {
    random = new Random(new Random(seed).nextLong());
    int unobserved = builder.unknown(Stage.values()[random.nextInt(Stage.FIXED.ordinal())]);
    IntStream.range(0, 3).forEach(any -> fixed.add(builder.unknown(Stage.FIXED)));
    if (random.nextBoolean()) {
      free.add(fixed.get(random.nextInt(fixed.size())));
    }
    int instrument = withPrior(Stage.COMMON);
    List<Integer> stations =
        Stream.generate(() -> builder.unknown(Stage.COMMON)).limit(2 + random.nextInt(2)).toList();
    for (int station : stations) {
      for (int night = random.nextInt(2); night < 2; night++) {
        addNight(List.of(station, instrument));
      }
    }
    for (int i = 1; i < stations.size(); i++) {
      add(List.of(stations.get(i - 1), stations.get(i)), 1, 1, false);
    }
    add(List.of(unobserved, instrument, stations.get(0)), 2, 0, false);
    model = builder.build();
  }

  private void addNight(List<Integer> common) {
    var ofNight = new ArrayList<>(common);
    ofNight.add(builder.unknown(Stage.NIGHT_RESULT));
    ofNight.add(withPrior(Stage.NIGHT_EFFECT));
    ofNight.add(withPrior(Stage.NIGHT));
    for (int set = random.nextInt(2); set < 3; set++) {
      var ofSet = new ArrayList<>(ofNight);
      ofSet.add(builder.unknown(Stage.SET));
      ofSet.add(withPrior(Stage.SET_EFFECT));
      for (int star = 0; star < 3; star++) {
        var ofStar = new ArrayList<>(ofSet);
        ofStar.add(withPrior(Stage.STAR));
        ofStar.add(fixed.get((star + set) % fixed.size()));
        // The first star keeps all its pointings, so that the set is always determined.
        double weight = star > 0 && random.nextInt(6) == 0 ? 0 : 0.5 + random.nextDouble();
        stars.add(add(ofStar, 3 + random.nextInt(3), weight, star > 0 && random.nextBoolean()));
      }
    }
  }

  private int withPrior(Stage stage) {
    int unknown = builder.unknown(stage);
    priors.addAll(add(List.of(unknown), 1, 0.5 + random.nextDouble(), false));
    return unknown;
  }

  /** Adds a block, with its unknowns in any order, and returns its observations. */
  private List<Integer> add(List<Integer> unknowns, int count, double weight, boolean uneven) {
    var order = new ArrayList<>(unknowns);
    Collections.shuffle(order, random);
    int width = order.size() + 1;
    double[] block = new double[count * width];
    double[] sigmas = new double[count];
    for (int row = 0; row < count; row++) {
      sigmas[row] = 0.3 + 2 * random.nextDouble();
      double[] full = new double[MOST_UNKNOWNS];
      for (int column = 0; column < order.size(); column++) {
        block[row * width + column] = order.size() == 1 ? 1 : random.nextGaussian();
        full[order.get(column)] = block[row * width + column] / sigmas[row];
      }
      block[row * width + order.size()] = 3 * random.nextGaussian();
      rows.add(full);
      observed.add(block[row * width + order.size()] / sigmas[row]);
      weights.add(uneven ? weight * random.nextInt(3) : weight);
    }
    int first =
        builder.add(new Equations(order.stream().mapToInt(i -> i).toArray(), block, sigmas));
    return IntStream.range(first, first + count).boxed().toList();
  }

  Model model() {
    return model;
  }

  double[] weights() {
    return weights.stream().mapToDouble(weight -> weight).toArray();
  }

  /** The observations of each star. */
  List<List<Integer>> stars() {
    return stars;
  }

  List<Integer> priors() {
    return priors;
  }

  /** The fixed unknowns that are set free. */
  Set<Integer> free() {
    return free;
  }

  /** The fixed unknowns that stay 0. */
  List<Integer> held() {
    return fixed.stream().filter(unknown -> !free.contains(unknown)).toList();
  }

  /** The unknown of each column of the dense solution. */
  List<Integer> estimated() {
    return IntStream.range(1, model.unknowns()).boxed().filter(i -> !held().contains(i)).toList();
  }

  /** Columns of the design matrix, for observations with a standard deviation of 1. */
  RealMatrix columns(List<Integer> unknowns) {
    return MatrixUtils.createRealMatrix(
        rows.stream()
            .map(row -> unknowns.stream().mapToDouble(unknown -> row[unknown]).toArray())
            .toArray(double[][]::new));
  }

  DenseSolution solve(double[] otherWeights) {
    return DenseSolution.of(
        columns(estimated()),
        otherWeights,
        new ArrayRealVector(observed.stream().mapToDouble(value -> value).toArray()));
  }
}
