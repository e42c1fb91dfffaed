package org.plumbline.reduction.adjust;

import java.util.Arrays;

/** Estimates of variances from residuals. */
public final class Variances {
  /** This times the median size is the mean error of a normal distribution. */
  private static final double MEDIAN_TO_SIGMA = 1.4826;

  /** A smaller spread, or one of fewer test values, may be chance. */
  private static final double TOO_HOPEFUL = 1.5;

  private static final int LEAST_TESTS = 10;

  private Variances() {}

  /** How many times too small the error model is, by a measure that blunders do not move. */
  public static double spread(double[] tests) {
    double[] sizes =
        Arrays.stream(tests).filter(Double::isFinite).map(Math::abs).sorted().toArray();
    double spread = sizes.length < LEAST_TESTS ? 1 : MEDIAN_TO_SIGMA * sizes[sizes.length / 2];
    return spread > TOO_HOPEFUL ? spread : 1;
  }
}
