package org.plumbline.reduction.result;

import java.util.Map;

/**
 * A result's variance by the error model alone, and its sensitivities.
 *
 * @param timing variance from the clock readings
 * @param pointing variance from sighting and reading
 * @param stars variance from the stars' places
 * @param timingGain the variance if each clock reading had an error of 1 radian
 * @param pointingGain the same for each sighting
 * @param sensitivities the result's derivative by each quantity that was not estimated with it, by
 *     the quantity's key
 */
public record Budget(
    double timing,
    double pointing,
    double stars,
    double timingGain,
    double pointingGain,
    Map<String, Double> sensitivities) {
  public double variance() {
    return timing + pointing + stars;
  }
}
