package org.plumbline.reduction.adjust;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;

import java.util.Map;

/**
 * A result's error by the error model alone, and its sensitivities.
 *
 * @param timing variance from the clock readings
 * @param pointing variance from sighting and reading
 * @param stars variance from the stars' places
 * @param timingGain the variance if each clock reading had an error of 1 radian
 * @param pointingGain the same for each sighting
 * @param held by name, the sensitivity to each quantity that was not estimated with the result
 */
public record Budget(
    double timing,
    double pointing,
    double stars,
    double timingGain,
    double pointingGain,
    Map<String, Sensitivity> held) {
  /** Names in {@link #held} beside those of a method's parameters. */
  public static final String TIME = "time";

  public static final String LATITUDE = "latitude";

  /**
   * The derivative of a result by a quantity.
   *
   * @param common for one error in all sets and nights
   * @param independent the root sum of squares, for errors that differ between them
   */
  public record Sensitivity(double common, double independent) {
    public static Sensitivity of(double derivative) {
      return new Sensitivity(derivative, abs(derivative));
    }

    public Sensitivity plus(Sensitivity other) {
      return new Sensitivity(common + other.common, hypot(independent, other.independent));
    }

    public Sensitivity plusSameError(Sensitivity other) {
      return of(common + other.common);
    }
  }

  public double variance() {
    return timing + pointing + stars;
  }
}
