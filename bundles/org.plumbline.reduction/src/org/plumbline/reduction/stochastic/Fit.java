package org.plumbline.reduction.stochastic;

import static java.lang.Math.sqrt;

import org.hipparchus.special.Gamma;

/**
 * How well an adjustment fits.
 *
 * @param squares the weighted sum of squared residuals
 * @param freedom its expectation, the degrees of freedom
 */
public record Fit(double squares, double freedom) {
  public static final Fit NONE = new Fit(0, 0);

  /** Less is the rounding of none. */
  private static final double LEAST_FREEDOM = 0.5;

  /** The a posteriori standard deviation over the a priori one; NaN without redundancy. */
  public double ratio() {
    return freedom < LEAST_FREEDOM ? Double.NaN : sqrt(Math.max(0, squares) / freedom);
  }

  /** The chance of so poor a fit if the error model holds; NaN without redundancy. */
  public double probability() {
    return freedom < LEAST_FREEDOM
        ? Double.NaN
        : Gamma.regularizedGammaQ(freedom / 2, Math.max(0, squares) / 2);
  }

  /**
   * With six degrees of freedom, and residuals within four times the model's, a set would show a
   * wrong star.
   */
  public boolean isSelfChecking() {
    return freedom >= 6 && ratio() < 4;
  }

  public Fit plus(Fit other) {
    return new Fit(squares + other.squares, freedom + other.freedom);
  }
}
