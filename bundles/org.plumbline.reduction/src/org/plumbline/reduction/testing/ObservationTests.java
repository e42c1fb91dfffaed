package org.plumbline.reduction.testing;

import static java.lang.Math.sqrt;

import java.util.function.IntPredicate;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.stochastic.Fit;

/** Baarda's w-test of each observation of an adjustment. */
public final class ObservationTests {
  private final Adjustment adjustment;
  private final double[] residuals;
  private final double[] adjustedVariances;

  public ObservationTests(Adjustment adjustment) {
    this.adjustment = adjustment;
    residuals = new double[adjustment.model().observations()];
    adjustedVariances = new double[residuals.length];
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = adjustment.residual(i);
      adjustedVariances[i] = adjustment.adjustedVariance(i);
    }
  }

  public Adjustment adjustment() {
    return adjustment;
  }

  /** The square of the test value; 0 for an observation that is left out or not checked. */
  public double statistic(int observation) {
    double weight = adjustment.weight(observation);
    double redundancy = 1 - weight * adjustedVariances[observation];
    return redundancy > TestStatistic.ROUNDING
        ? weight * residuals[observation] * residuals[observation] / redundancy
        : 0;
  }

  /** The weighted square of the residual. */
  public double square(int observation) {
    return adjustment.weight(observation) * residuals[observation] * residuals[observation];
  }

  /** The sum of the weighted squares, and the redundancy, of all observations but some. */
  public Fit fit(IntPredicate counts) {
    double squares = 0;
    double freedom = 0;
    for (int i = 0; i < residuals.length; i++) {
      if (adjustment.weight(i) > 0 && counts.test(i)) {
        squares += square(i);
        freedom += 1 - adjustment.weight(i) * adjustedVariances[i];
      }
    }
    return new Fit(squares, freedom);
  }

  /**
   * An observation's test, in its own unit. That of a random effect is the test of its group's own
   * result.
   *
   * @param weight the one that it would have; it is needed for an observation that is left out
   */
  public Residual of(int observation, double weight) {
    double sigma = adjustment.model().sigma(observation);
    double residual = residuals[observation] * sigma;
    if (adjustment.weight(observation) == 0) {
      double variance = 1 / weight + adjustedVariances[observation];
      return new Residual(residual, 1 / (weight * variance), residual, sigma * sqrt(variance));
    }
    double share = 1 - adjustment.weight(observation) * adjustedVariances[observation];
    double scale = adjustment.weight(observation) / adjustment.comparisonWeight(observation);
    return share > TestStatistic.ROUNDING && share * scale > Tested.LEAST_REDUNDANCY
        ? new Residual(
            residual * scale,
            share * scale,
            residual / share,
            sigma / sqrt(adjustment.weight(observation) * share))
        : new Residual(residual, 0, Double.NaN, Double.NaN);
  }
}
