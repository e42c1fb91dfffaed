package org.plumbline.reduction.stochastic;

import static java.lang.Math.abs;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Model;

/**
 * Helmert's estimation of variance components, which converges to restricted maximum likelihood
 * (Koch 1999, section 3.6). Each estimate is combined with its group's a priori value.
 */
public final class VarianceComponents {
  /** A variance that changes by less than this changes no standard deviation by more than 0.5%. */
  private static final double CONVERGED = 0.01;

  /** The iteration usually ends after three steps; this only bounds its time. */
  private static final int MOST_STEPS = 20;

  private VarianceComponents() {}

  /** Helmert's sums over one group. With e = P v and M = P Q_v P, the score is Σ (e² − M). */
  public static final class Sums {
    private double squares;
    private double redundancy;
    private double score;
    private double information;
    private double largestWeight;

    /** Adds observations with one comparison weight; see {@link Adjustment#comparisonWeight}. */
    public void add(double evidence, double cofactor, double weight) {
      if (weight > 0) {
        squares += evidence / weight;
        redundancy += cofactor / weight;
        score += evidence - cofactor;
        information += cofactor * weight;
        largestWeight = Math.max(largestWeight, weight);
      }
    }

    /**
     * What the estimate is worth beside the prior. Members with under a tenth of the best one's
     * weight count less.
     */
    double freedom() {
      return information > 0
          ? Math.min(redundancy, information / Math.pow(largestWeight / 10, 2))
          : 0;
    }

    /** How the group's residuals fit the variances in use. */
    public Fit fit() {
      return new Fit(squares, redundancy);
    }

    /** The variance factor by the residuals alone, one step from the factor in use. */
    public double observed(double factor) {
      return information > 0 ? Math.max(0, factor + score / information) : factor;
    }
  }

  /** The sums of each group, for an adjustment with the model's weights. */
  public static Map<ObservationGroup, Sums> sums(
      StochasticModel stochastic, Adjustment adjustment) {
    Model model = stochastic.model();
    Map<ObservationGroup, Sums> sums = new LinkedHashMap<>();
    Map<ObservationGroup, Sums> byIdentity = new IdentityHashMap<>();
    for (int block = 0; block < model.blocks(); block++) {
      ObservationGroup group = stochastic.groups().get(block);
      if (group != null) {
        double evidence = 0;
        double weight = 0;
        double comparison = 0;
        for (int i = model.first(block); i < model.first(block + 1); i++) {
          if (adjustment.weight(i) > 0) {
            weight = adjustment.weight(i);
            comparison = comparison > 0 ? comparison : adjustment.comparisonWeight(i);
            double weighted = weight * adjustment.residual(i);
            evidence += weighted * weighted;
          }
        }
        if (!byIdentity.containsKey(group)) {
          byIdentity.put(group, sums.computeIfAbsent(group, any -> new Sums()));
        }
        byIdentity.get(group).add(evidence, weight * adjustment.redundancy(block), comparison);
      }
    }
    return sums;
  }

  /** Iterates from a model and its adjustment. */
  public static Map<ObservationGroup, Double> estimate(StochasticModel start, Adjustment adjusted) {
    StochasticModel current = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      Map<ObservationGroup, Double> factors = new LinkedHashMap<>();
      for (var entry : sums(current, step == 0 ? adjusted : current.adjust()).entrySet()) {
        Sums sums = entry.getValue();
        factors.put(
            entry.getKey(),
            entry.getKey().factor(sums.observed(current.factor(entry.getKey())), sums.freedom()));
      }
      StochasticModel before = current;
      current = current.with(factors);
      if (agree(before, current)) {
        break;
      }
    }
    return current.factors();
  }

  public static boolean agree(StochasticModel first, StochasticModel second) {
    return Stream.concat(first.factors().keySet().stream(), second.factors().keySet().stream())
        .allMatch(group -> abs(first.factor(group) / second.factor(group) - 1) < CONVERGED);
  }

  /**
   * What variance factors add to −2 ln of the posterior density, beside the sum of squares. The
   * prior is an inverse χ² distribution of the variance with which a group's members are compared,
   * so it also holds where a component's a priori value is 0.
   */
  public static double penalty(
      StochasticModel stochastic, Adjustment estimated, Adjustment apriori) {
    if (stochastic.factors().isEmpty()) {
      return 0;
    }
    double sum = estimated.logDeterminant() - apriori.logDeterminant();
    for (double weight : stochastic.weights()) {
      sum -= weight > 0 && weight != 1 ? Math.log(weight) : 0;
    }
    for (var entry : growth(stochastic, estimated, apriori).entrySet()) {
      double growth = entry.getValue();
      sum += entry.getKey().priorFreedom() * (1 / growth - 1 + Math.log(growth));
    }
    return sum;
  }

  /**
   * For each group whose members are compared with a larger variance than a priori, the ratio of
   * the two.
   */
  public static Map<ObservationGroup, Double> growth(
      StochasticModel stochastic, Adjustment estimated, Adjustment apriori) {
    Map<ObservationGroup, Sums> before = sums(stochastic, apriori);
    Map<ObservationGroup, Double> growth = new LinkedHashMap<>();
    sums(stochastic, estimated)
        .forEach(
            (group, sums) ->
                growth.put(group, before.get(group).largestWeight / sums.largestWeight));
    growth.values().removeIf(ratio -> !(ratio > 1));
    return growth;
  }
}
