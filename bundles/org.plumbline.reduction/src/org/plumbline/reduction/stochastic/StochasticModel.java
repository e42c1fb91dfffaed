package org.plumbline.reduction.stochastic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Model;

/**
 * The weights of a model's observations: a variance factor for each observation group, and what is
 * left out.
 *
 * @param groups for each block of equations; null where the variance is known
 * @param factors by which the a priori variances are multiplied; 1 for a group that is not listed
 * @param omitted observations without weight
 * @param free considered parameters that are estimated
 */
public record StochasticModel(
    Model model,
    List<ObservationGroup> groups,
    Map<ObservationGroup, Double> factors,
    BitSet omitted,
    Set<Integer> free) {
  public static StochasticModel apriori(
      Model model, List<ObservationGroup> groups, BitSet omitted) {
    return new StochasticModel(model, groups, Map.of(), omitted, Set.of());
  }

  public double factor(ObservationGroup group) {
    return group == null ? 1 : factors.getOrDefault(group, 1.0);
  }

  public StochasticModel with(Map<ObservationGroup, Double> others) {
    return new StochasticModel(model, groups, others, omitted, free);
  }

  /** Small residuals never make a test sharper than the a priori variances do. */
  public StochasticModel forTests() {
    Map<ObservationGroup, Double> larger = new LinkedHashMap<>(factors);
    larger.values().removeIf(factor -> factor <= 1);
    return with(larger);
  }

  /** With further observations left out, and further considered parameters estimated. */
  public StochasticModel without(IntStream observations, IntStream parameters) {
    var out = (BitSet) omitted.clone();
    observations.forEach(out::set);
    Set<Integer> all = new HashSet<>(free);
    parameters.forEach(all::add);
    return new StochasticModel(model, groups, factors, out, all);
  }

  public double[] weights() {
    double[] weights = fullWeights();
    omitted.stream().forEach(observation -> weights[observation] = 0);
    return weights;
  }

  /** The weights as if nothing were left out. */
  public double[] fullWeights() {
    double[] weights = new double[model.observations()];
    ObservationGroup group = null;
    double weight = 1;
    for (int block = 0; block < model.blocks(); block++) {
      if (groups.get(block) != group) {
        group = groups.get(block);
        weight = 1 / factor(group);
      }
      Arrays.fill(weights, model.first(block), model.first(block + 1), weight);
    }
    return weights;
  }

  public Adjustment adjust() {
    return new Adjustment(model, weights(), free);
  }
}
