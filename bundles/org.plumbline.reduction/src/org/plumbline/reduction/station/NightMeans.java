package org.plumbline.reduction.station;

import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Adjustment;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Terms;
import org.plumbline.reduction.night.NightResult;

/**
 * Combines nights. Refraction and the like are common to a night, so nights scatter more than their
 * errors say; that excess is estimated over the whole campaign (DerSimonian and Laird 1986).
 */
public final class NightMeans {
  /** A night's value of a quantity. The scale turns an angle on the sky into that quantity. */
  public record Value(NightResult night, Estimate estimate, double scale) {}

  /** A mean with its budget. */
  public record Mean(Estimate estimate, Budget budget) {}

  /** Values disagree if they would scatter so much by chance less often than this. */
  static final double DISAGREEMENT = 0.01;

  private NightMeans() {}

  /**
   * The mean error on the sky that is common to a night, from groups that each share a true value.
   */
  public static double nightError(Collection<List<Value>> groups) {
    double excess = 0;
    double capacity = 0;
    for (List<Value> group : groups) {
      double[] weights =
          group.stream()
              .mapToDouble(value -> Math.pow(value.scale() / value.estimate().sigma(), 2))
              .toArray();
      double total = Arrays.stream(weights).sum();
      double[] errors = group.stream().mapToDouble(value -> value.estimate().sigma()).toArray();
      excess +=
          scatter(group.stream().map(Value::estimate).toList(), errors).squares()
              - expectedSquares(group, errors);
      capacity += total - Arrays.stream(weights).map(weight -> weight * weight).sum() / total;
    }
    return groups.stream().anyMatch(group -> group.size() > 1)
        ? sqrt(Math.max(0, excess / capacity))
        : 0;
  }

  /** n − 1 for independent nights; less where they share stars, whose errors do not scatter. */
  private static double expectedSquares(List<Value> group, double[] errors) {
    double[] shares = shares(errors);
    double variance = budget(group, shares).variance();
    double weights = 0;
    for (int i = 0; i < shares.length; i++) {
      variance +=
          shares[i]
              * shares[i]
              * (errors[i] * errors[i] - Math.pow(group.get(i).estimate().apriori(), 2));
      weights += 1 / (errors[i] * errors[i]);
    }
    return group.size() == 1 ? 0 : group.size() - weights * variance;
  }

  private static Budget budget(List<Value> values, double[] shares) {
    return Budget.mean(
        values.stream().map(value -> value.night().budgets().get(value.estimate().key())).toList(),
        shares);
  }

  public static Mean mean(List<Value> values, double nightError) {
    List<Estimate> estimates = values.stream().map(Value::estimate).toList();
    double[] errors =
        values.stream()
            .mapToDouble(value -> hypot(value.estimate().sigma(), nightError * value.scale()))
            .toArray();
    double[] shares = shares(errors);
    Estimate first = estimates.get(0);
    Budget budget = budget(values, shares);
    double beyondModel = 0;
    double independent = 0;
    for (int i = 0; i < shares.length; i++) {
      beyondModel +=
          shares[i] * shares[i] * (errors[i] * errors[i] - Math.pow(estimates.get(i).apriori(), 2));
      independent += Math.pow(shares[i] * errors[i], 2);
    }
    Fit scatter = scatter(estimates, errors);
    double apriori = values.size() == 1 ? first.apriori() : sqrt(budget.variance());
    // A station whose nights disagree more than the campaign's do gets its own, larger error.
    double sigma =
        Math.max(
            sqrt(apriori * apriori + beyondModel),
            scatter.probability() < DISAGREEMENT ? sqrt(independent) * scatter.ratio() : 0);
    double aposteriori =
        values.size() == 1 ? first.aposteriori() : sqrt(independent) * scatter.ratio();
    return new Mean(
        new Estimate(
            first.quantity(),
            first.mark(),
            first.unit(),
            average(estimates, errors),
            sigma,
            apriori,
            aposteriori),
        budget);
  }

  /** The weights of these mean errors, summing to 1. */
  private static double[] shares(double[] errors) {
    return Adjustment.mean(new double[errors.length], errors).gains(Terms.of(0));
  }

  /**
   * Angles may lie either side of 0° or 180°, so they are adjusted as departures from the first.
   */
  static Adjustment adjust(List<Estimate> estimates, double[] errors) {
    return Adjustment.mean(
        estimates.stream()
            .mapToDouble(estimate -> Angles.signed(estimate.value() - estimates.get(0).value()))
            .toArray(),
        errors);
  }

  static double average(List<Estimate> estimates, double[] errors) {
    double mean = estimates.get(0).value() + adjust(estimates, errors).value(Terms.of(0));
    return estimates.get(0).mark().isEmpty() ? Angles.signed(mean) : Angles.positive(mean);
  }

  static Fit scatter(List<Estimate> estimates, double[] errors) {
    return adjust(estimates, errors).fit();
  }
}
