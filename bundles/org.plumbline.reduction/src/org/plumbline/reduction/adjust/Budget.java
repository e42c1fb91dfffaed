package org.plumbline.reduction.adjust;

import static java.lang.Math.hypot;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where a result's error comes from.
 *
 * @param timing variance from the clock readings
 * @param pointing variance from sighting and reading
 * @param timingGain the variance if each clock reading had an error of 1 radian
 * @param pointingGain the same for each sighting
 * @param stars for each star, the result's shift for an error of m* in each of its two coordinates
 * @param held by name, the sensitivity to each quantity that was not estimated with the result
 */
public record Budget(
    double timing,
    double pointing,
    double timingGain,
    double pointingGain,
    Map<String, Shift> stars,
    Map<String, Sensitivity> held) {
  /** Names in {@link #held} beside those of a method's parameters. */
  public static final String TIME = "time";

  public static final String LATITUDE = "latitude";

  /** A result's shifts for errors in right ascension and declination. */
  public record Shift(double east, double north) {
    public Shift plus(Shift other) {
      return new Shift(east + other.east, north + other.north);
    }

    public double dot(Shift other) {
      return east * other.east + north * other.north;
    }

    public Shift times(double factor) {
      return new Shift(factor * east, factor * north);
    }

    public double variance() {
      return east * east + north * north;
    }
  }

  /**
   * The derivative of a result by a quantity.
   *
   * @param common for one error in all sets and nights
   * @param independent the root sum of squares, for errors that differ between them
   */
  public record Sensitivity(double common, double independent) {
    public Sensitivity plus(Sensitivity other) {
      return new Sensitivity(common + other.common, hypot(independent, other.independent));
    }
  }

  public double starVariance() {
    return stars.values().stream().mapToDouble(Shift::variance).sum();
  }

  public double variance() {
    return timing + pointing + starVariance();
  }

  /** The budget of a weighted mean. A star's place error is common to all parts. */
  public static Budget mean(List<Budget> parts, double[] shares) {
    double timing = 0;
    double pointing = 0;
    double timingGain = 0;
    double pointingGain = 0;
    Map<String, Shift> stars = new TreeMap<>();
    Map<String, Sensitivity> held = new TreeMap<>();
    for (int i = 0; i < parts.size(); i++) {
      double share = shares[i];
      Budget part = parts.get(i);
      timing += share * share * part.timing;
      pointing += share * share * part.pointing;
      timingGain += share * share * part.timingGain;
      pointingGain += share * share * part.pointingGain;
      part.stars.forEach((star, shift) -> stars.merge(star, shift.times(share), Shift::plus));
      part.held.forEach(
          (name, by) ->
              held.merge(
                  name,
                  new Sensitivity(share * by.common, share * by.independent),
                  Sensitivity::plus));
    }
    return new Budget(timing, pointing, timingGain, pointingGain, stars, held);
  }
}
